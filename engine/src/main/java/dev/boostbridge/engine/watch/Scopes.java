package dev.boostbridge.engine.watch;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.executable.HelperLibraries;
import dev.boostbridge.engine.impact.Effort;
import dev.boostbridge.engine.impact.NamedFiles;
import dev.boostbridge.engine.impact.NamedPath;
import dev.boostbridge.engine.impact.ProjectFiles;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.workspace.BuildFiles;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Collects what is to be watched. What an earlier build has read stays watched, since one that fails may not say. */
final class Scopes {
    private static final String CACHE = "CMakeCache.txt";

    private final Map<String, Inventory> inventories = new HashMap<>();
    private final Map<String, Set<Path>> furtherByProject = new HashMap<>();
    private final Map<String, Set<Path>> oldMatchesByProject = new HashMap<>();
    private final Set<String> sources = new HashSet<>();
    private final Set<Path> withErrors = ConcurrentHashMap.newKeySet();

    void learn(Project project, Inventory inventory) {
        inventories.put(project.name(), inventory);
    }

    /** A compiler that fails does not say what it has read, but for the places of its errors. Any thread may tell them. */
    void learn(BridgeException failure) {
        failure.faults()
                .forEach(fault -> fault.location().path().map(Folders::real).ifPresent(withErrors::add));
    }

    WatchedFiles.Scope of(Project project) {
        Inventory inventory = inventories.getOrDefault(project.name(), Inventory.EMPTY);
        Set<Path> further = furtherByProject.computeIfAbsent(project.name(), name -> new HashSet<>());
        BuildFiles buildFiles = new Workspace(project, Notices.NONE).buildFiles(inventory);
        for (Path file : buildFiles.read()) {
            further.add(file);
            sources.add(file.toString());
        }
        withErrors.stream().filter(file -> !buildFiles.isProduct(file)).forEach(further::add);
        BuildLayout layout = buildFiles.layout();
        layout.cmakeDirectory().ifPresent(directory -> further.add(directory.resolve(CACHE)));
        HelperLibraries libraries = new HelperLibraries(layout.helpers(), Effort.DECIDING.helpers());
        for (Binary binary : inventory.binaries()) {
            List<Path> loaded = libraries.reachedBy(binary, List.of()).files();
            loaded.stream().filter(file -> !buildFiles.isProduct(file)).forEach(further::add);
            if (!project.builds()) {
                further.addAll(binary.files());
                further.addAll(loaded);
            }
        }
        Set<Path> oldMatches = oldMatchesOf(project, buildFiles);
        List<CTestEntry> fixtures = inventory.commandsNeededBy(inventory.modules().stream()
                .filter(module -> !module.isCommands())
                .toList());
        return new WatchedFiles.Scope(
                project,
                layout,
                further,
                files -> Stream.concat(
                        namedIn(inventory, fixtures, files).filter(named -> !buildFiles.isProduct(named.path())),
                        buildFiles.globbed().stream()
                                .filter(file -> !oldMatches.contains(file))
                                .map(NamedPath::of)));
    }

    /** What CMake's globs have found all along. Only a new match matters to them, and an old one may be a case's log. */
    private Set<Path> oldMatchesOf(Project project, BuildFiles buildFiles) {
        Set<Path> now = new HashSet<>(buildFiles.globbed());
        Set<Path> old = oldMatchesByProject.getOrDefault(project.name(), Set.of());
        if (!old.isEmpty()) {
            now.retainAll(old);
        }
        oldMatchesByProject.put(project.name(), now);
        return now;
    }

    private static Stream<NamedPath> namedIn(Inventory inventory, List<CTestEntry> fixtures, ProjectFiles files) {
        return Stream.of(
                        inventory.binaries().stream()
                                .map(binary -> NamedFiles.of(binary.launch()).values()),
                        fixtures.stream()
                                .map(entry -> NamedFiles.outsideOf(files, entry).values()),
                        inventory.modules().stream().map(NamedFiles::requiredBy))
                .flatMap(lists -> lists)
                .<NamedPath>flatMap(Collection::stream)
                .distinct();
    }

    Agenda.Role roleOf(String file) {
        return new Agenda.Role(
                sources.contains(file),
                file.endsWith(CACHE) || (Host.canSpell(file) && ExecutableFile.isMachineCode(Path.of(file))));
    }
}
