package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.source.Cursor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the units that {@code file.cpp} and {@code file.cpp:LINE} select. */
final class FileMatching {
    private static final int FILES_SHOWN = 20;

    private final SourceLookup scope;

    FileMatching(SourceLookup scope) {
        this.scope = scope;
    }

    List<Match> find(Term.Place place, List<TestModule> modules) {
        Set<String> listed = new TreeSet<>();
        modules.forEach(module ->
                module.tree().units().forEach(unit -> listed.add(unit.location().file())));
        listed.remove("");
        String file = resolve(place.file(), listed);
        Optional<Path> path = new Location(file, 1).path();
        Set<String> spellings =
                listed.stream().filter(other -> isSame(other, file)).collect(toSet());
        List<Match> matches = new ArrayList<>();
        for (TestModule module : modules) {
            List<Unit> inFile = module.tree().units().stream()
                    .filter(unit -> spellings.contains(unit.location().file()))
                    .toList();
            List<Unit> found = unitsAt(place, module, path, inFile);
            found.forEach(unit -> matches.add(new Match(unit, place.line().isPresent() && !unit.isMaster())));
            if (!found.isEmpty()) {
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

    private List<Unit> unitsAt(Term.Place place, TestModule module, Optional<Path> path, List<Unit> inFile) {
        if (place.line().isEmpty() && !inFile.isEmpty()) {
            return inFile.stream().filter(Unit::isCase).toList();
        }
        if (path.isEmpty() && !inFile.isEmpty()) {
            throw new BridgeException(
                    "The source " + place.file() + " of " + module.id()
                            + " was not found, so its lines are unknown. Give its full path, or add its folder to <sourceDirectories>.");
        }
        return path.map(file -> new Cursor(scope.sources(), module.tree(), file, inFile))
                .map(cursor ->
                        place.line().isPresent() ? cursor.at(place.line().getAsInt()) : cursor.registeredElsewhere())
                .orElse(List.of());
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
        String whole = "/" + path.replace('\\', '/');
        String end = "/" + ending.replace('\\', '/').replaceFirst("^(\\.\\.?/)+", "");
        return whole.regionMatches(Host.WINDOWS, whole.length() - end.length(), end, 0, end.length());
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
                                + indented(Suggestions.byLikeness(
                                        typed, listed, file -> new Location(file, 1).fileName()))));
    }

    private static String indented(List<String> files) {
        return files.stream().limit(FILES_SHOWN).map(file -> "\n  " + file).collect(joining())
                + (files.size() > FILES_SHOWN ? "\n  and " + (files.size() - FILES_SHOWN) + " more" : "");
    }
}
