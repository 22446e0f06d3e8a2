package dev.boostbridge.engine.select;

import static java.util.Objects.requireNonNullElse;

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
        Map<Unit, List<Unit>> dependenciesHolding = new HashMap<>();
        Deque<Unit> unvisited = new ArrayDeque<>(module.tree().hasDependencies() ? chosen : List.of());
        while (!unvisited.isEmpty()) {
            Unit unit = unvisited.remove();
            for (Unit dependency : runs.test(unit) ? unit.allDependencies() : List.<Unit>of()) {
                for (Unit needed : dependents.containsKey(dependency) ? List.<Unit>of() : neededOf(dependency, runs)) {
                    dependenciesHolding
                            .computeIfAbsent(needed, key -> new ArrayList<>(1))
                            .add(dependency);
                    if (all.add(needed)) {
                        unvisited.add(needed);
                    }
                }
                dependents.computeIfAbsent(dependency, key -> new ArrayList<>()).add(unit);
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
            String reason =
                    "dependency test case \"" + missing + "\" " + (runs.test(missing) ? "was skipped" : "is disabled");
            for (Unit dependency : dependenciesHolding.getOrDefault(missing, List.of())) {
                for (Unit dependent : requireNonNullElse(dependents.remove(dependency), List.<Unit>of())) {
                    if (skipped.putIfAbsent(dependent, reason) == null) {
                        unvisited.add(dependent);
                    }
                }
            }
        }
        return new Plan(module, cases, skipped);
    }

    /** A suite that is depended on may have disabled cases, as long as it has others. */
    private static List<Unit> neededOf(Unit dependency, Predicate<Unit> runs) {
        List<Unit> running = dependency.cases().stream().filter(runs).toList();
        return running.isEmpty() ? dependency.cases() : running;
    }
}
