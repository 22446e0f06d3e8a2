package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Completes chosen cases with what they depend on, and finds those that cannot run. */
final class Prerequisites {
    private Prerequisites() {}

    static Plan plan(TestModule module, List<Unit> chosen, Predicate<Unit> isOn, Predicate<Unit> isDisabledByCTest) {
        Predicate<Unit> runs = unit -> isOn.test(unit) && !isDisabledByCTest.test(unit);
        Set<Unit> all = new HashSet<>(module.tree().hasDependencies() ? chosen : List.of());
        Map<Unit, List<Unit>> dependents = new HashMap<>();
        Deque<Unit> unvisited = new ArrayDeque<>(module.tree().hasDependencies() ? chosen : List.of());
        while (!unvisited.isEmpty()) {
            Unit unit = unvisited.remove();
            for (Unit prerequisite : runs.test(unit) ? needs(unit, runs) : List.<Unit>of()) {
                dependents
                        .computeIfAbsent(prerequisite, key -> new ArrayList<>())
                        .add(unit);
                if (all.add(prerequisite)) {
                    unvisited.add(prerequisite);
                }
            }
        }
        List<Unit> cases = all.isEmpty()
                ? chosen
                : module.tree().cases().stream().filter(all::contains).toList();
        Map<Unit, String> skipped = new HashMap<>();
        for (Unit unit : cases) {
            if (!runs.test(unit)) {
                skipped.put(unit, isOn.test(unit) ? "disabled in CTest" : "disabled");
                unvisited.add(unit);
            }
        }
        while (!unvisited.isEmpty()) {
            Unit missing = unvisited.remove();
            for (Unit dependent : dependents.getOrDefault(missing, List.of())) {
                if (skipped.putIfAbsent(
                                dependent,
                                "dependency test case \"" + missing + "\" "
                                        + (runs.test(missing) ? "was skipped" : "is disabled"))
                        == null) {
                    unvisited.add(dependent);
                }
            }
        }
        return new Plan(module, cases, skipped);
    }

    /** A suite that is depended on may have disabled cases, as long as it has others. */
    private static List<Unit> needs(Unit unit, Predicate<Unit> runs) {
        List<Unit> needed = new ArrayList<>();
        for (Unit level : unit.lineage()) {
            for (Unit dependency : level.dependencies()) {
                List<Unit> running = dependency.cases().stream().filter(runs).toList();
                needed.addAll(running.isEmpty() ? dependency.cases() : running);
            }
        }
        return needed;
    }
}
