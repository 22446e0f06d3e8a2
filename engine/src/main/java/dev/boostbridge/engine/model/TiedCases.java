package dev.boostbridge.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Divides cases into the groups that must share a process. */
public final class TiedCases {
    private final Map<Unit, Unit> leaders = new HashMap<>();

    private TiedCases() {}

    /** Groups and their cases keep the given order. Cases are tied by {@code depends_on} and by whole suites. */
    public static List<List<Unit>> groups(List<Unit> cases, Predicate<Unit> staysWhole) {
        return groups(cases, staysWhole, List.of());
    }

    /** The cases of each of the further groups stay together too. */
    public static List<List<Unit>> groups(List<Unit> cases, Predicate<Unit> staysWhole, List<List<Unit>> tied) {
        TiedCases ties = new TiedCases();
        tied.forEach(group -> group.forEach(unit -> ties.join(unit, group.get(0))));
        Map<Unit, Boolean> whole = new HashMap<>();
        Set<Unit> expanded = new HashSet<>();
        for (Unit unit : cases) {
            for (Unit dependency : unit.allDependencies()) {
                ties.join(unit, dependency);
                if (expanded.add(dependency)) {
                    dependency.cases().forEach(prerequisite -> ties.join(prerequisite, dependency));
                }
            }
            for (Unit suite = unit.suite(); !suite.isMaster(); suite = suite.suite()) {
                if (whole.computeIfAbsent(suite, staysWhole::test)) {
                    ties.join(unit, suite);
                }
            }
        }
        Map<Unit, List<Unit>> groups = new LinkedHashMap<>();
        for (Unit unit : cases) {
            groups.computeIfAbsent(ties.leader(unit), leader -> new ArrayList<>(1))
                    .add(unit);
        }
        return new ArrayList<>(groups.values());
    }

    private void join(Unit one, Unit other) {
        Unit first = leader(one);
        Unit second = leader(other);
        if (!first.equals(second)) {
            leaders.put(first, second);
        }
    }

    private Unit leader(Unit unit) {
        Unit leader = unit;
        for (Unit next = leaders.get(leader); next != null; next = leaders.get(leader)) {
            leader = next;
        }
        // The next search from any unit on the way takes one step.
        Unit step = unit;
        while (step != null && !step.equals(leader)) {
            step = leaders.put(step, leader);
        }
        return leader;
    }
}
