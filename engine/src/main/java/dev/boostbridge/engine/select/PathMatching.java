package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Finds the units that a name, a path, a wildcard or a label selects. */
final class PathMatching {
    private PathMatching() {}

    /** The units whose whole path is this text, letter for letter. */
    static List<Match> exact(String text, List<TestModule> modules) {
        return modules.stream()
                .flatMap(module -> module.tree().find(text).stream())
                .map(unit -> new Match(unit, true))
                .toList();
    }

    static List<Match> find(String text, List<TestModule> modules) {
        List<Unit> units = modules.stream()
                .flatMap(module -> module.tree().units().stream())
                .filter(unit -> !unit.isMaster())
                .toList();
        if (text.startsWith("@")) {
            NamePattern label = new NamePattern(text.substring(1));
            return units.stream()
                    .filter(unit -> unit.ownLabels().stream().anyMatch(label::matches))
                    .map(unit -> new Match(unit, false))
                    .toList();
        }
        List<NamePattern> levels = Stream.of(text.replaceAll("^/|/$", "").split("/", -1))
                .map(NamePattern::new)
                .toList();
        boolean starIsWildcard = text.contains("*") && !text.matches("(?s).*[<(\\[].*\\*.*[>)\\]].*");
        List<Unit> named = starIsWildcard
                ? List.of()
                : ending(units, levels, (level, name) -> level.spells(name) || level.names(name));
        if (named.isEmpty() && !starIsWildcard && text.contains("/")) {
            // In a lambda's text a slash is a division.
            named = spelledAcrossLevels(units, text);
        }
        if (named.isEmpty()) {
            boolean namesLast = !text.substring(text.lastIndexOf('/') + 1).contains("*");
            return ending(units, levels, NamePattern::matches).stream()
                    .map(unit -> new Match(unit, namesLast))
                    .toList();
        }
        List<Unit> whole = named.stream()
                .filter(unit -> unit.lineage().size() == levels.size())
                .toList();
        return (whole.isEmpty() ? named : whole)
                .stream().map(unit -> new Match(unit, true)).toList();
    }

    private static List<Unit> ending(
            List<Unit> units, List<NamePattern> levels, BiPredicate<NamePattern, String> fits) {
        List<Unit> found = new ArrayList<>();
        for (Unit unit : units) {
            Unit level = unit;
            int index = levels.size() - 1;
            while (index >= 0 && !level.isMaster() && fits.test(levels.get(index), level.name())) {
                level = level.suite();
                index--;
            }
            if (index < 0) {
                found.add(unit);
            }
        }
        return found;
    }

    private static List<Unit> spelledAcrossLevels(List<Unit> units, String text) {
        NamePattern all = new NamePattern(text);
        return text.matches("[\\w/ ]*")
                ? List.of()
                : units.stream()
                        .filter(unit -> all.spells(unit.name()) || all.spells(unit.path()))
                        .toList();
    }
}
