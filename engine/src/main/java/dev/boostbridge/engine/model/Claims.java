package dev.boostbridge.engine.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which cases of a tree belong to one binary, and under which CTest entries. Binaries may share a tree. */
public final class Claims {
    private final List<Claim> all;
    private final BitSet byDefault;
    private final BitSet onRequest;
    private final Map<Unit, List<Claim>> byCase = new HashMap<>();

    /**
     * Both sets hold indices of cases.
     *
     * @param byDefault those that are reported when nothing is selected
     * @param onRequest those that are reported only when they are asked for
     */
    public Claims(List<Claim> all, BitSet byDefault, BitSet onRequest) {
        this.all = all;
        this.byDefault = byDefault;
        this.onRequest = onRequest;
        for (Claim claim : all) {
            for (Unit unit : claim.cases()) {
                byCase.computeIfAbsent(unit, key -> new ArrayList<>(1)).add(claim);
            }
        }
    }

    /** For a binary that CTest does not know. */
    public static Claims wholeOf(TestTree tree) {
        BitSet everything = new BitSet();
        everything.set(0, tree.units().size());
        return new Claims(List.of(), everything, new BitSet());
    }

    public List<Claim> all() {
        return all;
    }

    public Stream<CTestEntry> entries() {
        return all.stream().map(Claim::entry);
    }

    public BitSet byDefault() {
        return byDefault;
    }

    public BitSet onRequest() {
        return onRequest;
    }

    public boolean isDefault(Unit unit) {
        return byDefault.get(unit.index());
    }

    public long defaultCases(TestTree tree) {
        return tree.cases().stream().filter(this::isDefault).count();
    }

    public boolean isOnRequest(Unit unit) {
        return onRequest.get(unit.index());
    }

    public List<Claim> of(Unit unit) {
        return byCase.getOrDefault(unit, List.of());
    }

    /** The entry whose rules the case runs under. Only enabled entries with equal rules share a case. */
    public Optional<Claim> leading(Unit unit) {
        List<Claim> claims = of(unit);
        for (Claim claim : claims) {
            if (!claim.entry().isDisabled()) {
                return Optional.of(claim);
            }
        }
        return claims.isEmpty() ? Optional.empty() : Optional.of(claims.get(0));
    }

    public boolean isDisabled(Unit unit) {
        Optional<Claim> leading = leading(unit);
        return leading.isPresent() && leading.get().entry().isDisabled();
    }

    /** The most generous of its entries' limits. */
    public Optional<Duration> timeoutOf(Unit unit) {
        Optional<Duration> longest = Optional.empty();
        for (Claim claim : of(unit).isEmpty() ? all : of(unit)) {
            Optional<Duration> own = claim.entry().timeout();
            if (claim.entry().isDisabled()) {
                continue;
            }
            if (own.isEmpty()) {
                return own;
            }
            longest = longest.isPresent() && longest.get().compareTo(own.get()) > 0 ? longest : own;
        }
        return longest;
    }
}
