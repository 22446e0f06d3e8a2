package dev.boostbridge.cli;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.SourceTree;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.workflow.Workflow;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Waits for a source to be saved. What a build or a test writes is no source, so it starts nothing. */
final class Changes implements AutoCloseable {
    private static final Pattern BUILD_INPUT =
            Pattern.compile("CMakeLists\\.txt|CMake\\w*Presets\\.json|pom\\.xml|.*\\.(cmake|in|inc|def|proto|y|l)");

    // An editor saves in several steps, and a linker writes in many.
    private static final long QUIET_MILLIS = 100;

    private final WatchService service;
    private final Set<Path> ignored = new HashSet<>();
    private final Set<Path> binaries = new HashSet<>();

    Changes() {
        try {
            service = FileSystems.getDefault().newWatchService();
        } catch (IOException e) {
            throw new BridgeException("Cannot watch for changes", e);
        }
    }

    void watch(Workspace workspace) {
        Project project = workspace.project();
        ignored.add(project.buildDirectory());
        ignored.add(project.workDirectory());
        Stream.concat(
                        Stream.of(project.baseDirectory(), project.cmake().sourceDirectory()),
                        project.sourceDirectories().stream())
                .distinct()
                .forEach(this::watchTree);
    }

    /** Where another tool builds them, a new binary is the change. */
    void watchBinariesOf(Workflow workflow) {
        for (Workflow.Share share : workflow.shares()) {
            Inventory inventory = share.workspace().usesCMake()
                    ? Inventory.EMPTY
                    : share.selection().inventory();
            Stream.concat(
                            inventory.modules().stream().map(TestModule::binary),
                            inventory.broken().stream().map(BrokenBinary::binary))
                    .map(Binary::executable)
                    .forEach(executable -> {
                        binaries.add(executable);
                        watchFolder(requireNonNull(executable.getParent()));
                    });
        }
    }

    private void watchTree(Path folder) {
        watchFolder(folder);
        for (File child : requireNonNullElse(folder.toFile().listFiles(File::isDirectory), new File[0])) {
            if (holdsSources(child.toPath())) {
                watchTree(child.toPath());
            }
        }
    }

    private boolean holdsSources(Path folder) {
        return !ignored.contains(folder) && SourceTree.mayHoldSources(folder);
    }

    private void watchFolder(Path folder) {
        try {
            folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
        } catch (NoSuchFileException e) {
            // It has gone again.
        } catch (IOException e) {
            throw new BridgeException("Cannot watch " + folder, e);
        }
    }

    /** Returns at once if something was saved during the last run. */
    void await() {
        try {
            boolean hasChanged = false;
            for (WatchKey key = service.take();
                    key != null;
                    key = hasChanged ? service.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS) : service.take()) {
                for (WatchEvent<?> event : key.pollEvents()) {
                    // An event without a file says that others were lost.
                    hasChanged |=
                            !(event.context() instanceof Path name) || matters(((Path) key.watchable()).resolve(name));
                }
                key.reset();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BridgeException("The watch was interrupted.");
        }
    }

    private boolean matters(Path file) {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file) && holdsSources(file)) {
            watchTree(file);
        }
        return binaries.contains(file)
                || (!name.startsWith(".")
                        && !name.startsWith("CTestTestfile")
                        && (SourceTree.isSource(name)
                                || BUILD_INPUT.matcher(name).matches()));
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
