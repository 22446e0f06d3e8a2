package dev.boostbridge.engine.ctest;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Claims;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One way in which entries start an executable, with the cases that they run in it. */
final class Variant {
    private final TestModule listed;
    private final List<Claim> claims = new ArrayList<>();
    private final Map<Unit, CTestEntry> runners = new HashMap<>();
    private final BitSet byDefault = new BitSet();
    private final BitSet onRequest = new BitSet();
    private boolean logsPassedChecks;

    Variant(TestModule listed) {
        this.listed = listed;
    }

    TestTree tree() {
        return listed.tree();
    }

    Binary binary() {
        return listed.binary();
    }

    /** A case is reported once in a variant, so it cannot be there under two sets of rules. */
    boolean hasRoomFor(CTestEntry entry, List<Unit> cases) {
        for (Unit unit : entry.isDisabled() ? List.<Unit>of() : cases) {
            CTestEntry runner = runners.get(unit);
            if (runner != null
                    && (!runner.hasRulesOf(entry) || !entry.expectation().isNone())) {
                return false;
            }
        }
        return true;
    }

    void add(EntryLaunch start, List<Unit> cases) {
        claims.add(new Claim(start.entry(), cases));
        logsPassedChecks |= start.optionsFor(binary()).logsPassedChecks();
        for (Unit unit : cases) {
            byDefault.set(unit.index());
            if (!start.entry().isDisabled()) {
                runners.put(unit, start.entry());
            }
        }
        if (start.optionsFor(binary()).filters().isEmpty()) {
            tree().cases().stream().filter(unit -> !unit.enabled()).forEach(unit -> byDefault.set(unit.index()));
        }
    }

    /** Whether it has an entry that simply runs, whose settings would suit other cases too. */
    boolean isOrdinary() {
        return claims.stream()
                .map(Claim::entry)
                .anyMatch(entry -> !entry.isDisabled()
                        && entry.expectation().isNone()
                        && !entry.constraints().isFixture());
    }

    boolean hasEntries() {
        return !claims.isEmpty();
    }

    Stream<Unit> cases() {
        return byDefault.stream().mapToObj(tree().units()::get);
    }

    void addUnclaimed(List<Unit> cases, boolean isDefault) {
        cases.forEach(unit -> (isDefault ? byDefault : onRequest).set(unit.index()));
        if (isDefault) {
            tree().withPrerequisites(cases).forEach(unit -> byDefault.set(unit.index()));
        }
    }

    /** The first variant is named after its executable. Each further one adds the name of its first entry. */
    TestModule toModule(boolean isFirst) {
        Binary binary = isFirst || claims.isEmpty()
                ? binary()
                : binary().withId(binary().id() + "_" + claims.get(0).entry().name());
        Launch launch = logsPassedChecks ? binary.launch().withOption("--log_level=all") : binary.launch();
        return new TestModule(
                binary.withLaunch(launch),
                tree(),
                listed.sourcePaths(),
                new Claims(claims, byDefault, onRequest),
                false);
    }
}
