package dev.boostbridge.cli;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.impact.FileFacts;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.watch.Saves;
import dev.boostbridge.engine.watch.WatchedFiles;
import dev.boostbridge.engine.workflow.TestRun;
import dev.boostbridge.engine.workflow.Views;
import dev.boostbridge.engine.workflow.Workflow;
import dev.boostbridge.engine.workspace.BuildFiles;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs what has changed after each save. A round has a thread of its own, so that a save or a key can end it. */
final class Watch {
    private static final Duration GLANCE = Duration.ofMillis(50);
    // An editor saves in several steps, and a linker writes in many.
    private static final Duration QUIET = Duration.ofMillis(100);

    private final Arguments arguments;
    private final Path here;
    private final Terminal terminal;
    private final WatchedFiles files = new WatchedFiles();
    private final Saves saves;
    private final Map<String, Set<Path>> furtherByModule = new HashMap<>();
    private final Map<String, Inventory> inventories = new HashMap<>();
    private final Set<String> sources = new HashSet<>();
    private Map<String, Workspace> modules = Map.of();
    private Cancellation cancellation = new Cancellation();
    private Saves.Phase phase = Saves.Phase.WAITING;
    private long roundStart;
    private long phaseStart;
    private int round;
    private boolean isDue;
    private boolean isDueAfterBuild;
    private boolean isOver;
    private Optional<String> onlyOnce = Optional.empty();

    Watch(Arguments arguments, Path here, Terminal terminal) {
        this.arguments = arguments;
        this.here = here;
        this.terminal = terminal;
        this.saves = new Saves(terminal);
    }

    int run() {
        String only = arguments.properties().getOrDefault(Setting.ONLY.key(), "changed");
        modules = arguments.workspaces(here, Notices.NONE);
        try (files;
                Keys keys = new Keys(terminal.hasStatusLine() && terminal.json().isEmpty())) {
            follow(Long.MAX_VALUE);
            while (!isOver && !terminal.isClosed() && !Shutdown.hasBegun()) {
                arguments.properties().put(Setting.ONLY.key(), onlyOnce.orElse(only));
                supervise(keys);
                if (!isDue && !isOver && !Shutdown.hasBegun()) {
                    terminal.info(
                            keys.areRead()
                                    ? "Waiting for changes. Keys: a runs all, f the failed, p sets the pattern, q quits."
                                    : "Waiting for changes. Ctrl-C ends this.");
                    // What this line causes, in a log for one, still belongs to the round.
                    Thread.sleep(QUIET.toMillis());
                    judge(files.look());
                }
                await(keys);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return terminal.isClosed() ? Totals.CLOSED_OUTPUT : Totals.PASSED;
    }

    private void supervise(Keys keys) throws InterruptedException {
        round++;
        isDue = false;
        isDueAfterBuild = false;
        onlyOnce = Optional.empty();
        cancellation = new Cancellation();
        roundStart = System.currentTimeMillis();
        enter(
                modules.values().stream()
                                .anyMatch(workspace -> workspace.project().builds())
                        ? Saves.Phase.BUILDING
                        : Saves.Phase.TESTING);
        // The round waits between its build and its cases, until this thread has looked at what the build has read.
        CompletableFuture<Workflow> built = new CompletableFuture<>();
        CompletableFuture<Boolean> looked = new CompletableFuture<>();
        Query query = arguments.query(modules);
        Thread worker = new Thread(
                () -> perform(query, workflow -> {
                    built.complete(workflow);
                    looked.join();
                }),
                "boost-test-round");
        worker.start();
        while (worker.isAlive()) {
            if (built.isDone() && !looked.isDone()) {
                built.join()
                        .modules()
                        .forEach(module -> inventories.put(
                                module.name(), module.selection().inventory()));
                endBuild();
                looked.complete(true);
            }
            judge(files.poll(GLANCE));
            press(keys);
        }
        if (!looked.isDone()) {
            endBuild();
        }
    }

    private void perform(Query query, Consumer<Workflow> afterBuild) {
        terminal.json().ifPresent(JsonView::building);
        try {
            Map<String, Workspace> current = arguments.workspaces(here, terminal);
            synchronized (this) {
                modules = current;
            }
            Workspace first = current.values().iterator().next();
            Totals unused = new TestRun(current, query, current.size() > 1, cancellation)
                    .perform(
                            terminal.view(first.settings(), cancellation)
                                    .andThen(Views.askedFor(first, here, terminal.console())),
                            afterBuild);
        } catch (BridgeException e) {
            int unused = terminal.abort(e);
        }
    }

    private void endBuild() {
        judge(files.look());
        judge(follow(roundStart));
        if (isDueAfterBuild) {
            beginAnew();
        }
        enter(Saves.Phase.TESTING);
    }

    private void await(Keys keys) throws InterruptedException {
        enter(isDue ? phase : Saves.Phase.WAITING);
        while (!isDue && !isOver && !terminal.isClosed()) {
            judge(files.poll(GLANCE));
            press(keys);
        }
        for (int waits = 0; waits < 20 && !isOver; waits++) {
            Thread.sleep(QUIET.toMillis());
            if (!judge(files.look())) {
                break;
            }
        }
    }

    private void enter(Saves.Phase next) {
        phase = next;
        phaseStart = System.currentTimeMillis();
    }

    /** What an earlier build has read stays watched, since one that fails may not say. */
    private synchronized List<WatchedFiles.Change> follow(long since) {
        List<WatchedFiles.Scope> scopes = new ArrayList<>();
        modules.forEach((name, workspace) -> {
            Inventory inventory = inventories.getOrDefault(name, Inventory.EMPTY);
            Set<Path> further = furtherByModule.computeIfAbsent(name, key -> new HashSet<>());
            BuildFiles buildFiles = workspace.buildFiles(inventory);
            for (Path file : buildFiles.read()) {
                further.add(file);
                sources.add(file.toString());
            }
            for (Binary binary : inventory.binaries()) {
                FileFacts.namedBy(binary.launch()).stream()
                        .filter(file -> !buildFiles.isProduct(file))
                        .forEach(further::add);
                further.addAll(
                        workspace.project().builds()
                                ? List.of()
                                : Stream.concat(binary.files().stream(), Loader.librariesOf(binary).stream())
                                        .toList());
            }
            scopes.add(new WatchedFiles.Scope(
                    workspace.project(), workspace.project().builds() ? List.of() : inventory.executables(), further));
        });
        return files.follow(scopes, since);
    }

    /** Returns whether any of them is a save. */
    private boolean judge(List<WatchedFiles.Change> changes) {
        Saves.Moment now = new Saves.Moment(round, phase, System.currentTimeMillis() - phaseStart);
        boolean hasSave = false;
        for (WatchedFiles.Change change : changes) {
            boolean isBuilt = phase == Saves.Phase.BUILDING && ExecutableFile.isMachineCode(Path.of(change.file()));
            Saves.Effect effect = isBuilt ? Saves.Effect.NONE : saves.of(change, sources.contains(change.file()), now);
            terminal.debug(() -> change.file() + " has changed; its effect on the round: " + effect);
            isDueAfterBuild |= effect == Saves.Effect.AFTER_THE_BUILD;
            hasSave |= effect == Saves.Effect.AT_ONCE;
        }
        if (hasSave) {
            beginAnew();
        }
        return hasSave;
    }

    private void beginAnew() {
        isDue = true;
        cancellation.cancel(Stop.NEWER_RUN);
    }

    private void press(Keys keys) {
        int key = keys.poll().orElse(0);
        if (key > 0 && "afpq\n".indexOf(key) >= 0) {
            beginAnew();
            isOver = key == 'q';
            onlyOnce = key == 'a' ? Optional.of("") : key == 'f' ? Optional.of("failed") : Optional.empty();
        }
        if (key == 'p') {
            terminal.prompt("Pattern (none for all cases): ");
            String pattern = keys.readLine();
            arguments.patterns().clear();
            arguments.patterns().add(pattern);
            onlyOnce = Optional.of("");
        }
    }
}
