package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.groupingBy;

import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.source.Cursor;
import dev.boostbridge.engine.source.SourceTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the units that a folder selects: those of all files in it, at any depth. */
final class FolderMatching {
    private final SourceLookup lookup;

    FolderMatching(SourceLookup lookup) {
        this.lookup = lookup;
    }

    List<Match> find(String typed, List<TestModule> modules) {
        return lookup.folder(typed).stream()
                .flatMap(folder -> modules.stream()
                        .filter(module -> !module.isCommands())
                        .flatMap(module ->
                                unitsIn(folder, module.tree()).stream().map(unit -> new Match(module, unit, false))))
                .toList();
    }

    private Set<Unit> unitsIn(Path folder, TestTree tree) {
        Set<Unit> inside = new LinkedHashSet<>();
        List<Unit> outside = new ArrayList<>();
        tree.units().stream()
                .filter(unit -> !unit.location().file().isEmpty())
                .collect(groupingBy(unit -> unit.location().file()))
                .forEach((file, units) -> (lookup.finder().liesIn(folder, file) ? inside : outside)
                        .addAll(FileMatching.ownUnits(file, units)));
        if (!outside.isEmpty() && Files.isDirectory(folder)) {
            List<Path> unlisted = lookup.finder().filesIn(folder).stream()
                    .filter(file -> !tree.files().containsValue(file.toString()))
                    .toList();
            inside.addAll(generatedFrom(unlisted, outside));
            inside.addAll(runningFunctionsOf(unlisted, outside, tree));
        }
        return inside;
    }

    /** CMake makes {@code shop.cpp} in the build directory from {@code shop.cpp.in}. */
    private static List<Unit> generatedFrom(List<Path> files, List<Unit> units) {
        List<String> templates = files.stream()
                .map(file -> new Location(file.toString(), 1).fileName())
                .filter(name -> name.endsWith(".in"))
                .toList();
        return units.stream()
                .filter(unit -> templates.contains(unit.location().fileName() + ".in"))
                .toList();
    }

    private List<Unit> runningFunctionsOf(List<Path> files, List<Unit> units, TestTree tree) {
        List<Path> sources = files.stream()
                .filter(file -> SourceTree.isSource(file.toString()))
                .toList();
        return sources.isEmpty() || units.stream().noneMatch(lookup.sources()::isRegisteredByHand)
                ? List.of()
                : sources.stream()
                        .map(file -> new Cursor(lookup.sources(), tree, file, List.of(), unit -> 0))
                        .flatMap(cursor -> cursor.registeredElsewhere().stream())
                        .toList();
    }
}
