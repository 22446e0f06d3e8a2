package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Boost's {@code --run_test} grammar, with Boost's meaning. That includes its order of work: filters are
 * taken from the last, and one that names a suite which is already on does nothing.
 */
public final class BoostFilter {
    private BoostFilter() {}

    /** The cases that Boost runs under these filters. */
    public static Set<Unit> enabledCases(TestTree tree, List<String> filters) {
        Deque<Unit> enabling = new ArrayDeque<>();
        List<Unit> disabling = new ArrayList<>();
        boolean hasSelector = false;
        for (String filter : pieces(String.join(":", filters), ":")) {
            boolean isRelative = filter.startsWith("!") || filter.startsWith("+");
            hasSelector |= !isRelative;
            (filter.startsWith("!") ? disabling : enabling)
                    .addAll(units(tree, isRelative ? filter.substring(1) : filter));
        }
        Set<Unit> on = new HashSet<>(
                hasSelector
                        ? List.of()
                        : tree.units().stream().filter(Unit::enabled).toList());
        while (!enabling.isEmpty()) {
            Unit unit = enabling.removeLast();
            if (!on.contains(unit)) {
                switchOnAll(unit, on, enabling);
                for (Unit suite = unit.suite(); !suite.isMaster(); suite = suite.suite()) {
                    switchOn(suite, on, enabling);
                }
            }
        }
        disabling.forEach(unit -> unit.cases().forEach(on::remove));
        on.removeIf(Unit::isSuite);
        return on;
    }

    private static void switchOnAll(Unit unit, Set<Unit> on, Deque<Unit> enabling) {
        switchOn(unit, on, enabling);
        unit.children().forEach(child -> switchOnAll(child, on, enabling));
    }

    private static void switchOn(Unit unit, Set<Unit> on, Deque<Unit> enabling) {
        on.add(unit);
        unit.dependencies().stream()
                .filter(dependency -> !on.contains(dependency))
                .forEach(enabling::add);
    }

    /** The units that one filter names. */
    static List<Unit> units(TestTree tree, String filter) {
        if (filter.startsWith("@")) {
            String label = filter.substring(1);
            return tree.units().stream()
                    .filter(unit -> unit.ownLabels().contains(label)
                            && !unit.suite().labels().contains(label))
                    .toList();
        }
        List<Unit> units = List.of(tree.master());
        for (String level : pieces(filter, "/")) {
            List<String> names = pieces(level, ",");
            units = units.stream()
                    .flatMap(suite -> suite.children().stream())
                    .filter(unit -> names.stream().anyMatch(name -> fits(name, unit.name())))
                    .toList();
        }
        return units;
    }

    private static boolean fits(String pattern, String name) {
        boolean openStart = pattern.startsWith("*");
        boolean openEnd = pattern.length() > 1 && pattern.endsWith("*");
        String text = pattern.substring(openStart ? 1 : 0, pattern.length() - (openEnd ? 1 : 0));
        if (openStart) {
            return openEnd ? name.contains(text) : name.endsWith(text);
        }
        return openEnd ? name.startsWith(text) : name.equals(text);
    }

    static List<String> pieces(String text, String separator) {
        return Stream.of(text.split(separator, -1))
                .filter(piece -> !piece.isEmpty())
                .toList();
    }
}
