package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Boost's {@code --run_test} grammar, with Boost's meaning. Tests compare it with real binaries. */
public final class BoostFilter {
    private BoostFilter() {}

    /** The cases that Boost runs under these filters. */
    public static Set<Unit> enabledCases(TestTree tree, List<String> filters) {
        List<Unit> enabling = new ArrayList<>();
        List<Unit> disabling = new ArrayList<>();
        boolean hasSelector = false;
        for (String filter : pieces(String.join(":", filters), ":")) {
            boolean isRelative = filter.startsWith("!") || filter.startsWith("+");
            hasSelector |= !isRelative;
            (filter.startsWith("!") ? disabling : enabling)
                    .addAll(units(tree, isRelative ? filter.substring(1) : filter));
        }
        Set<Unit> enabled = tree.withPrerequisites(
                enabling.stream().flatMap(unit -> unit.cases().stream()).toList());
        if (!hasSelector) {
            tree.cases().stream().filter(Unit::enabled).forEach(enabled::add);
        }
        disabling.forEach(unit -> unit.cases().forEach(enabled::remove));
        return enabled;
    }

    /** The units that one filter names. */
    static List<Unit> units(TestTree tree, String filter) {
        if (filter.startsWith("@")) {
            return tree.units().stream()
                    .filter(unit -> unit.ownLabels().contains(filter.substring(1)))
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
