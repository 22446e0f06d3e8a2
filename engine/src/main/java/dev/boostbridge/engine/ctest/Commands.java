package dev.boostbridge.engine.ctest;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Claims;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The entries that are run as plain commands. Each is one case, under its CTest name, of a binary called {@code ctest}. */
final class Commands {
    private static final String ID = "ctest";

    private final Setting.OtherTests otherTests;
    private final TestTree.Builder tree = new TestTree.Builder(ID);
    private final List<Claim> claims = new ArrayList<>();
    private final BitSet byDefault = new BitSet();
    private final BitSet onRequest = new BitSet();

    Commands(Setting.OtherTests otherTests) {
        this.otherTests = otherTests;
    }

    /** An entry that starts no Boost.Test binary. */
    void addOther(CTestEntry entry) {
        add(entry, "", otherTests == Setting.OtherTests.RUN);
    }

    /** An entry that starts one, but whose cases are not known. */
    void addUnresolved(CTestEntry entry, String why) {
        add(entry, why, true);
    }

    private void add(CTestEntry entry, String remark, boolean isDefault) {
        String name = entry.name();
        for (int number = 2; tree.master().child(name) != null; number++) {
            name = entry.name() + " " + number;
        }
        Unit unit = tree.add(tree.master(), new Unit.Traits(name, false, entry.location(), true, 0, List.of()));
        claims.add(new Claim(entry, List.of(unit), remark));
        (isDefault ? byDefault : onRequest).set(unit.index());
    }

    /**
     * The entries that do not run at all: neither as tests, nor as fixtures or dependencies of others.
     *
     * @param starting those that name a Boost.Test executable. Some of them turn out never to start it, and do not run.
     */
    List<CTestEntry> unrun(List<CTestEntry> starting) {
        List<CTestEntry> others = new ArrayList<>(claims.stream()
                .filter(claim -> onRequest.get(claim.cases().get(0).index()))
                .map(Claim::entry)
                .filter(entry -> !entry.isDisabled())
                .toList());
        List<CTestEntry> all = Stream.concat(
                        starting.stream().filter(entry -> !others.contains(entry)),
                        others.stream().filter(entry -> entry.constraints().isFixture()))
                .toList();
        others.removeAll(others.isEmpty() ? List.of() : CTestEntry.withNeeded(all, others, entry -> true));
        return others;
    }

    Optional<TestModule> toModule(Path buildDirectory) {
        Binary binary = Binary.of(ID, buildDirectory, Launch.in(buildDirectory));
        return claims.isEmpty()
                ? Optional.empty()
                : Optional.of(new TestModule(
                        binary,
                        tree.build(),
                        UnaryOperator.identity(),
                        new Claims(claims, byDefault, onRequest),
                        true));
    }
}
