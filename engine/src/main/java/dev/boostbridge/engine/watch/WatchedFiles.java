package dev.boostbridge.engine.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.impact.Contents;
import dev.boostbridge.engine.impact.Effort;
import dev.boostbridge.engine.impact.FoundFile;
import dev.boostbridge.engine.impact.NamedPath;
import dev.boostbridge.engine.impact.ProjectFiles;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.model.Manifest;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.PageMark;
import dev.boostbridge.engine.store.KeptFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that a run of {@code watch} may depend on, and which of them have changed. */
public final class WatchedFiles implements AutoCloseable {
    // The system's events only say when to look. They are lost on network drives, and past its limit on folders.
    private static final Duration LOOK_ANYWAY = Duration.ofSeconds(2);
    private static final int IDLE_FOR_EACH_LOOK = 20;

    private final WatchService service;
    private final Set<Path> registered = new HashSet<>();
    private final Set<String> everSeen = new HashSet<>();
    private Contents contents;
    private Manifest last = new Manifest(Map.of());
    private List<Scope> scopes = List.of();
    private long nextLook;
    private boolean areAllSeen = true;

    /**
     * What is watched of one project, beside its own files.
     *
     * @param build its products are watched only if another tool builds them
     * @param further all that the build reads, and what else may lie outside the project
     * @param askedFor what the tests and the build name, which is asked at each look, since a file may be new
     */
    public record Scope(
            Project project,
            BuildLayout build,
            Set<Path> further,
            Function<ProjectFiles, Stream<NamedPath>> askedFor) {}

    /**
     * A file whose contents have changed.
     *
     * @param isNew whether none of its name has been seen before
     * @param mayBeOutput whether a case may have created it, and not git or a compiler
     */
    public record Change(String file, boolean isNew, boolean isGone, boolean mayBeOutput) {}

    /** Begins with what earlier runs have read. */
    public WatchedFiles(Map<String, KeptFiles.Reading> known) {
        contents = new Contents(known, Effort.DECIDING.reading(), System::currentTimeMillis);
        try {
            service = FileSystems.getDefault().newWatchService();
        } catch (IOException e) {
            throw new BridgeException("Cannot watch for changes", e);
        }
    }

    /** Takes these scopes from now on. A file that was not watched so far counts as changed if it is no older than the given time. */
    public List<Change> follow(List<Scope> newScopes, long since) {
        scopes = newScopes;
        return look(since);
    }

    /** Waits a moment. */
    public List<Change> poll(Duration wait) throws InterruptedException {
        boolean isDue = System.nanoTime() - nextLook > 0;
        for (WatchKey key = service.poll(wait.toMillis(), TimeUnit.MILLISECONDS); key != null; key = service.poll()) {
            isDue |= !key.pollEvents().isEmpty();
            if (!key.reset()) {
                registered.remove((Path) key.watchable());
            }
        }
        return isDue ? look() : List.of();
    }

    /** Says so if a save may go unseen. */
    public void warnIfTooMany(Notices notices) {
        if (!areAllSeen) {
            notices.warn(
                    "The project has more than " + ProjectFiles.MOST
                            + " files, so only what the build reads is sure to be watched. Have git ignore what no case needs.");
        }
    }

    public List<Change> look() {
        return look(0);
    }

    private List<Change> look(long since) {
        long start = System.nanoTime();
        Map<String, FoundFile> found = new HashMap<>();
        List<ProjectFiles> projects =
                scopes.stream().map(scope -> collect(scope, found)).toList();
        contents = contents.renewed(found.keySet(), Effort.DECIDING.reading());
        Manifest now = contents.ofAll(found);
        List<Change> changes = new ArrayList<>();
        for (String name : now.changesSince(last)) {
            FoundFile file = found.get(name);
            boolean isNew = everSeen.add(name);
            if (file == null
                    ? !new File(name).exists()
                    : last.checksums().containsKey(name) || file.stamp().changed() >= since) {
                changes.add(new Change(
                        name,
                        isNew && since == 0,
                        file == null,
                        Host.canSpell(name) && projects.stream().allMatch(files -> files.mayBeOutput(Path.of(name)))));
            }
        }
        changes.removeIf(change -> change.mayBeOutput() && isWrittenByTheRuns(Path.of(change.file())));
        last = now;
        areAllSeen = projects.stream().allMatch(ProjectFiles::isComplete);
        long end = System.nanoTime();
        nextLook = end + Math.max(LOOK_ANYWAY.toNanos(), IDLE_FOR_EACH_LOOK * (end - start));
        return changes;
    }

    private ProjectFiles collect(Scope scope, Map<String, FoundFile> found) {
        boolean builds = scope.project().builds();
        ProjectFiles files = builds
                ? ProjectFiles.ofSources(scope.project(), scope.build())
                : ProjectFiles.of(scope.project(), scope.build(), ProjectFiles.MOST);
        Stream.concat(
                        files.all().values().stream(),
                        Stream.concat(
                                        scope.further().stream().map(NamedPath::of),
                                        scope.askedFor().apply(files))
                                .flatMap(named -> named.files(files).orElse(List.of()).stream()))
                .filter(file -> !(builds && scope.build().products().contains(file.path())))
                .filter(file -> !(isEditorsScratch(String.valueOf(file.path().getFileName()))
                        && !files.mayBeTracked(file.path())))
                .forEach(file -> {
                    found.put(file.name(), file);
                    Path folder = file.isFolder() ? file.path() : file.path().getParent();
                    if (folder != null && registered.add(folder)) {
                        register(folder);
                    }
                });
        return files;
    }

    private static boolean isWrittenByTheRuns(Path file) {
        return Folders.isDraft(file) || PageMark.isOn(file);
    }

    /** An editor writes these while the user types, so they are no save. */
    private static boolean isEditorsScratch(String name) {
        return name.endsWith("~")
                || name.startsWith(".#")
                || (name.startsWith("#") && name.endsWith("#"))
                || (name.startsWith(".") && name.matches(".*\\.sw[a-p]"));
    }

    private void register(Path folder) {
        try {
            folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
        } catch (IOException e) {
            // It is looked at anyway, only later.
        }
    }

    @Override
    public void close() {
        try {
            service.close();
        } catch (IOException e) {
            throw new BridgeException("Cannot end the watch", e);
        }
    }
}
