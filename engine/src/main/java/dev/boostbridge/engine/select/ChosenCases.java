package dev.boostbridge.engine.select;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.source.Sources;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The units that a user has chosen, and the plans that follow from them. */
public final class ChosenCases {
    private final Sources sources;
    private final Set<Unit> cases = new HashSet<>();
    private final Set<Unit> switchedOn = new HashSet<>();

    public ChosenCases(Sources sources) {
        this.sources = sources;
    }

    public void add(Match match) {
        Unit unit = match.unit();
        cases.addAll(unit.cases());
        if (match.isNamed() && !unit.isMaster()) {
            switchOn(unit, unit);
        }
    }

    /** Naming a disabled suite runs what it disables, but not what is disabled in its own right. */
    private void switchOn(Unit unit, Unit named) {
        boolean isOwnSwitch = !unit.equals(named)
                && (named.enabled() || (!unit.location().equals(named.location()) && sources.disablesItself(unit)));
        if (!isOwnSwitch) {
            switchedOn.add(unit);
            unit.children().forEach(child -> switchOn(child, named));
        }
    }

    void clear() {
        cases.clear();
    }

    void remove(Match match) {
        match.unit().cases().forEach(cases::remove);
    }

    /** Narrows the choice by Boost's filters, and adds the prerequisites. */
    public Plan plan(TestModule module, Settings settings) {
        TestTree tree = module.tree();
        Predicate<Unit> isChosen = cases::contains;
        Predicate<Unit> isOn = unit -> unit.enabled() || switchedOn.contains(unit);
        Predicate<Unit> isAllowed = unit -> true;
        for (List<String> filters : List.of(
                new Options(module.binary().launch().options()).filters(),
                settings.filter().stream().toList())) {
            if (!filters.isEmpty()) {
                Set<Unit> enabled = BoostFilter.enabledCases(tree, filters);
                isChosen = isChosen.and(enabled::contains);
                isOn = isOn.or(enabled::contains);
                isAllowed = isAllowed.and(enabled::contains);
            }
        }
        Set<Unit> switchedOff = new HashSet<>();
        module.binary()
                .disabledFilters()
                .forEach(filter -> BoostFilter.pieces(filter, ":")
                        .forEach(piece ->
                                BoostFilter.units(tree, piece).forEach(unit -> switchedOff.addAll(unit.cases()))));
        switchedOff.removeAll(switchedOn);
        Plan plan = Prerequisites.plan(
                module, tree.cases().stream().filter(isChosen).toList(), isOn.and(isAllowed), switchedOff);
        return settings.shard().map(shard -> Shards.partOf(plan, shard)).orElse(plan);
    }
}
