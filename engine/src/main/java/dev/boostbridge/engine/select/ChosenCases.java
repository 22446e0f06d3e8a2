package dev.boostbridge.engine.select;

import dev.boostbridge.engine.boost.BoostFilter;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Claims;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.source.Sources;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cases of one binary that a user has chosen, and the plan that follows from them. */
final class ChosenCases {
    private final TestModule module;
    private final BitSet cases = new BitSet();
    private final BitSet switchedOn = new BitSet();

    ChosenCases(TestModule module) {
        this.module = module;
    }

    void addAll(BitSet more) {
        cases.or(more);
    }

    /** Naming a disabled suite runs its cases, except those that have a {@code disabled} decorator of their own. */
    void switchOn(Unit unit, Unit named, Sources sources) {
        boolean isOwnSwitch = !unit.equals(named)
                && (named.enabled() || (!unit.location().equals(named.location()) && sources.disablesItself(unit)));
        if (!isOwnSwitch) {
            switchedOn.set(unit.index());
            unit.children().forEach(child -> switchOn(child, named, sources));
        }
    }

    Stream<CTestEntry> entries() {
        return module.claims().all().stream()
                .filter(claim -> claim.cases().stream().anyMatch(unit -> cases.get(unit.index())))
                .map(Claim::entry);
    }

    /** Narrows the choice by Boost's filters, and adds the prerequisites. */
    Plan plan(Settings settings) {
        TestTree tree = module.tree();
        Claims claims = module.claims();
        List<Unit> chosen = new ArrayList<>();
        for (int index = cases.nextSetBit(0); index >= 0; index = cases.nextSetBit(index + 1)) {
            if (tree.units().get(index).isCase()) {
                chosen.add(tree.units().get(index));
            }
        }
        // An entry may exclude a prerequisite, and Boost then skips its dependents.
        boolean mayLeaveEntries = cases.intersects(claims.onRequest());
        Predicate<Unit> isOn = unit -> (unit.enabled() && (claims.isDefault(unit) || mayLeaveEntries))
                || switchedOn.get(unit.index())
                || !claims.of(unit).isEmpty();
        List<String> given = settings.given(Setting.FILTER).stream().toList();
        for (List<String> filters : List.of(new Options(module.binary().launch().options()).filters(), given)) {
            if (!filters.isEmpty()) {
                Set<Unit> enabled = BoostFilter.enabledCases(tree, filters);
                chosen.retainAll(enabled);
                isOn = enabled::contains;
            }
        }
        return Prerequisites.plan(
                module, chosen, isOn, unit -> claims.isDisabled(unit) && !switchedOn.get(unit.index()));
    }
}
