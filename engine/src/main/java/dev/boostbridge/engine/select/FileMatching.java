package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Likeness;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.source.Cursor;
import dev.boostbridge.engine.source.LineDirectives;
import dev.boostbridge.engine.source.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;

/** Finds the units that {@code FILE} and {@code FILE:LINE} select. */
final class FileMatching {
    private static final int FILES_SHOWN = 20;

    private final SourceLookup scope;

    FileMatching(SourceLookup scope) {
        this.scope = scope;
    }

    /** For a text that may as well be a misspelt name, so that it is no error if nothing is registered under it. */
    List<Match> findIfListed(Term.Place place, List<TestModule> modules) {
        String file = scope.existingFile(place.file()).map(Path::toString).orElse(place.file());
        boolean isListed = filesOf(modules).stream().anyMatch(other -> isSame(other, file) || endsWith(other, file));
        return isListed ? find(place, modules) : List.of();
    }

    List<Match> find(Term.Place place, List<TestModule> modules) {
        Set<String> listed = filesOf(modules);
        String file = resolve(place.file(), listed);
        Optional<Path> path = new Location(file, 1).path();
        Set<String> spellings =
                listed.stream().filter(other -> isSame(other, file)).collect(toSet());
        if (spellings.isEmpty() && file.endsWith(".in")) {
            // CMake's configure_file keeps the line numbers, so a line of the template is the same line of the
            // generated source.
            String generated = new Location(file, 1).fileName().replaceFirst("\\.in$", "");
            List<String> candidates =
                    listed.stream().filter(other -> endsWith(other, generated)).toList();
            if (candidates.size() == 1) {
                return find(new Term.Place(candidates.get(0), place.line()), modules);
            }
        }
        List<Match> matches = new ArrayList<>();
        for (TestModule module : modules) {
            List<Unit> found = module.isCommands() ? List.of() : unitsAt(place, module, file, spellings);
            found.forEach(
                    unit -> matches.add(new Match(module, unit, place.line().isPresent() && !unit.isMaster())));
            // Only a file that the listing does not name is checked here, since the others were when the binary was
            // listed.
            if (!found.isEmpty() && spellings.isEmpty()) {
                path.ifPresent(source -> warnIfNewer(source, module.binary()));
            }
        }
        if (matches.isEmpty()) {
            throw spellings.isEmpty()
                    ? unknown(place.file(), listed)
                    : new BridgeException(
                            "The test at " + file + ":" + place.line().orElse(1)
                                    + " is in no binary's list of tests. Rebuild the binary, or check the conditions under which that test is compiled and registered.");
        }
        return matches;
    }

    private static Set<String> filesOf(List<TestModule> modules) {
        Set<String> listed = new TreeSet<>();
        modules.forEach(module -> listed.addAll(module.tree().files().values()));
        listed.remove("");
        return listed;
    }

    /**
     * Of the units that are registered under a file, those that it stands for. A source may open a suite whose cases
     * are elsewhere, but a data file that has only suites can mean nothing else.
     */
    static List<Unit> ownUnits(String file, List<Unit> listedHere) {
        List<Unit> cases = listedHere.stream().filter(Unit::isCase).toList();
        return cases.isEmpty() && !SourceTree.isSource(file) ? listedHere : cases;
    }

    private List<Unit> unitsAt(Term.Place place, TestModule module, String file, Set<String> spellings) {
        List<Unit> listedHere = module.tree().units().stream()
                .filter(unit -> spellings.contains(unit.location().file()))
                .toList();
        Optional<Path> path = new Location(file, 1).path();
        // Line 0 stands for the whole file.
        if (!listedHere.isEmpty()
                && (place.line().isEmpty()
                        || listedHere.stream().noneMatch(unit -> unit.location().isKnown()))) {
            return ownUnits(file, listedHere);
        }
        if (path.isEmpty() && !listedHere.isEmpty() && SourceTree.isSource(file)) {
            throw new BridgeException("The source " + place.file() + " of " + module.id()
                    + " was not found, so its lines are unknown. Give its full path, or add its folder to "
                    + scope.wording().key("sourceDirectories") + ".");
        }
        if (!listedHere.isEmpty()
                && !SourceTree.isSource(file)
                && !scope.sources().isCode(file)) {
            return lastUnitsUpTo(place.line().orElse(0), ownUnits(file, listedHere));
        }
        return path.map(found -> unitsInSource(found, place.line(), module)).orElse(List.of());
    }

    /**
     * Tries the line both as the editor counts it and as a failure prints it, since {@code #line} makes those differ.
     */
    private List<Unit> unitsInSource(Path file, OptionalInt line, TestModule module) {
        LineDirectives directives = new LineDirectives(file.toString(), scope.sources(), module.sourcePaths());
        Map<List<String>, Boolean> same = new HashMap<>();
        BiPredicate<String, String> isSame =
                (one, other) -> same.computeIfAbsent(List.of(one, other), key -> isSame(one, other));
        Map<Unit, Integer> lines = new LinkedHashMap<>();
        for (Unit unit : module.tree().units()) {
            List<Integer> found =
                    unit.location().isKnown() ? directives.linesReportedAs(unit.location(), isSame) : List.of();
            if (!found.isEmpty()) {
                lines.put(unit, found.get(0));
            }
        }
        Cursor cursor = new Cursor(
                scope.sources(), module.tree(), file, List.copyOf(lines.keySet()), unit -> lines.getOrDefault(unit, 0));
        if (line.isEmpty()) {
            return lines.isEmpty()
                    ? cursor.registeredElsewhere()
                    : lines.keySet().stream().filter(Unit::isCase).toList();
        }
        Set<Integer> meant =
                new LinkedHashSet<>(directives.linesReportedAs(new Location(file.toString(), line.getAsInt()), isSame));
        meant.add(line.getAsInt());
        List<Unit> cases = meant.stream()
                .flatMap(one -> cursor.at(one).stream())
                .filter(Unit::isCase)
                .distinct()
                .toList();
        return cases.isEmpty() ? cursor.at(meant.iterator().next()) : cases;
    }

    /** In a file that cases are generated from, nothing but the listing says where one begins. */
    private static List<Unit> lastUnitsUpTo(int line, List<Unit> units) {
        int start = units.stream()
                .mapToInt(unit -> unit.location().line())
                .filter(first -> first <= line)
                .max()
                .orElse(0);
        return units.stream().filter(unit -> unit.location().line() == start).toList();
    }

    /** The one file that the user means: as a real path if it can be found, or else as a binary spells it. */
    private String resolve(String typed, Set<String> listed) {
        Optional<Path> direct = scope.existingFile(typed);
        if (direct.isPresent()) {
            return direct.get().toString();
        }
        List<String> candidates =
                listed.stream().filter(file -> endsWith(file, typed)).toList();
        if (candidates.isEmpty()) {
            candidates = scope.finder().endingLike(typed).stream()
                    .map(Path::toString)
                    .filter(file -> endsWith(file, typed))
                    .toList();
        }
        String first = candidates.stream().findFirst().orElseThrow(() -> unknown(typed, listed));
        if (!candidates.stream().allMatch(file -> isSame(file, first))) {
            throw new BridgeException(
                    typed + " could be any of these files. Give more of its path:" + indented(candidates));
        }
        return first;
    }

    /** A listed file that was not found on this machine is known by the end of its path. */
    private static boolean isSame(String listed, String file) {
        Optional<Path> one = new Location(listed, 1).path();
        if (one.isEmpty()) {
            return listed.equals(file) || endsWith(file, listed);
        }
        Optional<Path> other = new Location(file, 1).path();
        try {
            return other.isPresent() && Files.isSameFile(one.get(), other.get());
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean endsWith(String path, String ending) {
        return Host.endsWith(path, ending.replaceFirst("^(\\.\\.?[/\\\\])+", ""));
    }

    private void warnIfNewer(Path source, Binary binary) {
        if (source.toFile().lastModified() > binary.executable().toFile().lastModified()) {
            scope.notices()
                    .warn(source + " is newer than " + binary.executable()
                            + ". Rebuild it: the old code runs, and lines may have moved.");
        }
    }

    private static BridgeException unknown(String typed, Set<String> listed) {
        return new BridgeException("No Boost.Test case comes from " + typed + "."
                + (listed.isEmpty()
                        ? ""
                        : " The cases are in:"
                                + indented(Likeness.ranked(typed, listed, file -> new Location(file, 1).fileName()))));
    }

    private static String indented(List<String> files) {
        return files.stream().limit(FILES_SHOWN).map(file -> "\n  " + file).collect(joining())
                + (files.size() > FILES_SHOWN ? "\n  and " + (files.size() - FILES_SHOWN) + " more" : "");
    }
}
