package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
        for (Unit child : unit.children()) {
            switchOnAll(child, on, enabling);
        }
    }

    private static void switchOn(Unit unit, Set<Unit> on, Deque<Unit> enabling) {
        on.add(unit);
        for (Unit dependency : unit.dependencies()) {
            if (!on.contains(dependency)) {
                enabling.add(dependency);
            }
        }
    }

    /** The units that one filter names. */
    private static List<Unit> units(TestTree tree, String filter) {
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
            List<Unit> children = new ArrayList<>();
            for (Unit suite : units) {
                children.addAll(childrenNamed(suite, names));
            }
            units = children;
        }
        return units;
    }

    private static List<Unit> childrenNamed(Unit suite, List<String> names) {
        // An exact name is looked up, not searched for, since thousands of CTest entries may each name one case.
        if (names.size() == 1 && !names.get(0).contains("*")) {
            Unit child = suite.child(names.get(0));
            return child == null ? List.of() : List.of(child);
        }
        return suite.children().stream()
                .filter(unit -> names.stream().anyMatch(name -> fits(name, unit.name())))
                .toList();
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

    /** Whether the filters only name units, with no label and no exclusion. */
    public static boolean onlyNames(List<String> filters) {
        for (String filter : pieces(String.join(":", filters), ":")) {
            if (filter.startsWith("!") || filter.startsWith("@") || filter.startsWith("+@")) {
                return false;
            }
        }
        return true;
    }

    private static List<String> pieces(String text, String separator) {
        List<String> pieces = new ArrayList<>();
        for (String piece : text.split(separator, -1)) {
            if (!piece.isEmpty()) {
                pieces.add(piece);
            }
        }
        return pieces;
    }
}
