package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * Cases that go to one machine.
 *
 * @param binary with {@code name}, the first of its cases in the alphabet
 * @param cases by the ids of their binaries
 * @param weight a time, or else a count
 */
record CaseGroup(String binary, String name, Map<String, List<Unit>> cases, long weight) {
    static final Comparator<CaseGroup> BY_NAME =
            Comparator.comparing(CaseGroup::binary).thenComparing(CaseGroup::name);

    static CaseGroup of(String binary, List<Unit> cases, ToLongFunction<Unit> weights) {
        return new CaseGroup(
                binary,
                cases.stream()
                        .map(CaseGroup::nameOf)
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                Map.of(binary, cases),
                cases.stream().mapToLong(weights).sum());
    }

    /** Takes at least one. */
    static CaseGroup joining(List<CaseGroup> groups) {
        CaseGroup first = Collections.min(groups, BY_NAME);
        Map<String, List<Unit>> cases = new HashMap<>();
        groups.forEach(group -> group.cases.forEach((id, units) ->
                cases.computeIfAbsent(id, key -> new ArrayList<>()).addAll(units)));
        return new CaseGroup(
                first.binary,
                first.name,
                cases,
                groups.stream().mapToLong(CaseGroup::weight).sum());
    }

    /** Two cases may have one path, since a name that was set by hand may hold a slash. */
    private static String nameOf(Unit unit) {
        return unit.suite().isMaster() ? unit.name() : nameOf(unit.suite()) + '\0' + unit.name();
    }
}
