package dev.boostbridge.engine.watch;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Clock;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.project.Projects;
import dev.boostbridge.engine.session.Display;
import dev.boostbridge.engine.session.Goals;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.store.KeptFiles;
import dev.boostbridge.engine.store.Store;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Runs what has changed after each save. A run has a thread of its own, so that a save or a key can end it. */
public final class Watch {
    private static final Duration POLL = Duration.ofMillis(50);
    // An editor saves in several steps, and a linker writes in many.
    private static final Duration QUIET = Duration.ofMillis(100);
    private static final int WAITS_FOR_QUIET = 20;

    private final Projects finder;
    private final Display display;
    private final Agenda agenda;
    private final Scopes scopes = new Scopes();
    private final WatchedFiles files;
    private volatile List<Project> projects;

    /** @param only what a run takes, unless a key says otherwise */
    public Watch(Projects finder, List<String> patterns, Setting.Only only, Display display) {
        this.finder = finder;
        this.display = display;
        this.projects = finder.find(Notices.NONE);
        Set<String> outputs = new HashSet<>();
        projects.forEach(project -> outputs.addAll(
                new Store(project.workDirectory()).history().outputs().keySet()));
        this.agenda = new Agenda(patterns, only, new Saves(outputs), display, Clock::now);
        this.files = new WatchedFiles(new KeptFiles(projects.get(0).workDirectory()).index());
    }

    /** Returns the exit code. */
    public int run() {
        try (files;
                Keys keys = new Keys(display.hasStatusLine() && display.json().isEmpty())) {
            follow(Long.MAX_VALUE);
            while (!agenda.isOver() && !display.isClosed() && !Shutdown.hasBegun()) {
                supervise(keys);
                if (!agenda.isDue() && !Shutdown.hasBegun()) {
                    files.warnIfTooMany(display);
                    display.info(
                            keys.areRead()
                                    ? "Waiting for changes. Keys: a runs all, f the failed, p sets the pattern, q quits."
                                    : "Waiting for changes. Ctrl-C ends this.");
                    // That line may go to a log among the project's files, which is no save.
                    Thread.sleep(QUIET.toMillis());
                    judge(files.look());
                }
                agenda.endRun();
                await(keys);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return display.isClosed() ? Totals.CLOSED_OUTPUT : Totals.PASSED;
    }

    private void supervise(Keys keys) throws InterruptedException {
        long start = System.currentTimeMillis();
        Agenda.Run run = agenda.beginRun(projects.stream().anyMatch(Project::builds));
        // The run waits between its build and its cases, until this thread has looked at what the build has read.
        CompletableFuture<List<ProjectSelection>> built = new CompletableFuture<>();
        CompletableFuture<Boolean> looked = new CompletableFuture<>();
        Thread worker = new Thread(
                () -> perform(run, all -> {
                    built.complete(all);
                    looked.join();
                    all.forEach(selected -> new Glance(selected, display).take(run.cancellation()));
                }),
                "boost-test-run");
        worker.start();
        while (worker.isAlive()) {
            if (built.isDone() && !looked.isDone()) {
                built.join().forEach(selected -> scopes.learn(selected.project(), selected.inventory()));
                endBuild(start);
                looked.complete(true);
            }
            listen(keys);
        }
        if (!looked.isDone()) {
            endBuild(start);
        }
    }

    private void perform(Agenda.Run run, Consumer<List<ProjectSelection>> afterBuild) {
        display.json().ifPresent(JsonView::building);
        try {
            String only = run.only()
                    .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                    .orElse("");
            projects = finder.withProperty(Setting.ONLY.key(), only).find(display);
            Totals unused =
                    new Goals(projects, run.patterns(), display).run(run.cancellation(), afterBuild, scopes::learn);
        } catch (BridgeException e) {
            projects.forEach(project -> Goals.withdrawEarlierOutputs(
                    display.here(), project.configuration().properties(), e));
            int unused = display.abort(e);
        }
    }

    private void endBuild(long start) {
        judge(files.look());
        judge(follow(start));
        agenda.endBuild();
    }

    private void await(Keys keys) throws InterruptedException {
        while (!agenda.isDue() && !display.isClosed()) {
            listen(keys);
        }
        for (int waits = 0; waits < WAITS_FOR_QUIET && !agenda.isOver(); waits++) {
            Thread.sleep(QUIET.toMillis());
            if (!judge(files.look())) {
                break;
            }
        }
    }

    private void listen(Keys keys) throws InterruptedException {
        judge(files.poll(POLL));
        keys.poll()
                .ifPresent(key -> agenda.press(key, () -> {
                    display.prompt("Pattern (none for all cases): ");
                    return keys.readLine();
                }));
    }

    private List<WatchedFiles.Change> follow(long since) {
        return files.follow(projects.stream().map(scopes::of).toList(), since);
    }

    private boolean judge(List<WatchedFiles.Change> changes) {
        return agenda.judge(changes, scopes::roleOf);
    }
}
