package dev.boostbridge.engine.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.impact.ProjectFiles;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.FileStamp;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The files that a run of {@code watch} may depend on, and which of them have changed. */
public final class WatchedFiles implements AutoCloseable {
    // The system's events only say when to look. They are lost on network drives, and past its limit on folders.
    private static final Duration LOOK_ANYWAY = Duration.ofSeconds(2);
    private static final int IDLE_FOR_EACH_LOOK = 20;

    private final WatchService service;
    private final Set<String> registered = new HashSet<>();
    private final Set<String> everSeen = new HashSet<>();
    private Map<String, FileStamp> stamps = Map.of();
    private List<Scope> scopes = List.of();
    private long nextLook;

    /**
     * What is watched of one project, beside its own files.
     *
     * @param executables those that another tool builds
     * @param further all that the build reads, and what else may lie outside the project
     */
    public record Scope(Project project, List<Path> executables, Set<Path> further) {}

    /** A file is new if none of its name has been seen before. */
    public record Change(String file, boolean isNew, boolean isGone) {}

    public WatchedFiles() {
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
                registered.remove(key.watchable().toString());
            }
        }
        return isDue ? look() : List.of();
    }

    public List<Change> look() {
        return look(0);
    }

    private List<Change> look(long since) {
        long start = System.nanoTime();
        Map<String, FileStamp> now = new HashMap<>();
        scopes.forEach(scope -> collect(scope, now));
        List<Change> changes = new ArrayList<>();
        now.forEach((file, stamp) -> {
            boolean isNew = everSeen.add(file);
            if (stamps.containsKey(file) ? !stamp.equals(stamps.get(file)) : stamp.changed() >= since) {
                changes.add(new Change(file, isNew && since == 0, false));
            }
        });
        stamps.keySet().stream()
                .filter(file -> !now.containsKey(file) && !new File(file).exists())
                .forEach(file -> changes.add(new Change(file, false, true)));
        stamps = now;
        long end = System.nanoTime();
        nextLook = end + Math.max(LOOK_ANYWAY.toNanos(), IDLE_FOR_EACH_LOOK * (end - start));
        return changes;
    }

    private void collect(Scope scope, Map<String, FileStamp> found) {
        ProjectFiles files = ProjectFiles.of(scope.project(), scope.executables());
        Deque<String> unvisited = new ArrayDeque<>(files.all());
        scope.further().forEach(file -> unvisited.add(file.toString()));
        Set<String> folders = new HashSet<>();
        while (!unvisited.isEmpty()) {
            String name = unvisited.remove();
            Optional<FileStamp> stamp = FileStamp.of(name);
            if (stamp.isPresent() && !stamp.get().isFolder()) {
                found.put(name, stamp.get());
                folders.add(new File(name).getParent());
            } else if (stamp.isPresent()
                    && !files.folders().contains(name)
                    && !scope.further().contains(Path.of(name))) {
                unvisited.addAll(files.within(name));
            }
        }
        folders.addAll(files.folders());
        folders.stream().filter(registered::add).forEach(this::register);
    }

    private void register(String folder) {
        try {
            Path.of(folder).register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
        } catch (IOException | InvalidPathException e) {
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
