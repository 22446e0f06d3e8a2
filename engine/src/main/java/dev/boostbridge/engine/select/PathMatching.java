package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.groupingBy;

import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the units that a name, a path, a wildcard or a label selects. */
final class PathMatching {
    private PathMatching() {}

    /** The units whose whole path is this text, letter for letter. */
    static List<Match> exact(String text, List<TestModule> modules) {
        List<Match> matches = new ArrayList<>();
        for (TestModule module : modules) {
            Optional<Unit> unit = module.tree().find(text);
            if (unit.isPresent()) {
                matches.add(new Match(module, unit.get(), true));
            }
        }
        return matches;
    }

    /** The cases of the CTest entries with this name. */
    static List<Match> ofEntry(String name, List<TestModule> modules) {
        return modules.stream()
                .flatMap(module -> module.claims().all().stream()
                        .filter(claim -> claim.entry().name().equals(name))
                        .flatMap(claim -> claim.cases().stream())
                        .map(unit -> new Match(module, unit, true)))
                .toList();
    }

    static List<Match> find(String text, List<TestModule> modules) {
        // Binaries may share a tree.
        Map<Unit, List<TestModule>> byMaster = modules.stream()
                .collect(groupingBy(module -> module.tree().master(), LinkedHashMap::new, Collectors.toList()));
        List<Unit> units = byMaster.values().stream()
                .flatMap(sharing -> sharing.get(0).tree().units().stream())
                .filter(unit -> !unit.isMaster())
                .toList();
        BiFunction<List<Unit>, Boolean, List<Match>> matches = (found, isNamed) -> found.stream()
                .flatMap(unit -> byMaster.getOrDefault(unit.master(), List.of()).stream()
                        .map(module -> new Match(module, unit, isNamed)))
                .toList();
        if (text.startsWith("@")) {
            NamePattern label = new NamePattern(text.substring(1));
            return matches.apply(units, false).stream()
                    .filter(match ->
                            match.module().ownLabelsOf(match.unit()).stream().anyMatch(label::matches))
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
            // A case that is named after a lambda may have a division in its name, so the slash may not separate
            // levels.
            named = spelledAcrossLevels(units, text);
        }
        if (named.isEmpty()) {
            boolean namesLast = !NamePattern.hasWildcards(text.substring(text.lastIndexOf('/') + 1));
            return matches.apply(ending(units, levels, NamePattern::matches), namesLast);
        }
        List<Unit> whole = named.stream()
                .filter(unit -> unit.lineage().size() == levels.size())
                .toList();
        return matches.apply(whole.isEmpty() ? named : whole, true);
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
