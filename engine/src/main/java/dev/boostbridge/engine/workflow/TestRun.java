package dev.boostbridge.engine.workflow;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.Progress;
import dev.boostbridge.engine.coverage.Coverage;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.RunRecord;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One run, from the build to the end of its reports, in all modules. Whatever stops it, the views and the journals hear that too. */
public final class TestRun {
    private final Map<String, Workspace> modules;
    private final Query query;
    private final boolean namesModules;
    private final Cancellation cancellation;
    private final Map<String, RunRecord> records = new LinkedHashMap<>();

    /** Takes at least one module, each under its name. */
    public TestRun(Map<String, Workspace> modules, Query query, boolean namesModules, Cancellation cancellation) {
        this.modules = modules;
        this.query = query;
        this.namesModules = namesModules;
        this.cancellation = cancellation;
    }

    /** Tells {@code afterBuild} what there is, before the first case. */
    public Totals perform(Consumer<Event> views, Consumer<Workflow> afterBuild) {
        Totals totals = new Totals();
        Consumer<Event> all = totals.andThen(views);
        return Shutdown.delayedFor(() -> {
            Event.RunStarted started = new Event.RunStarted(System.currentTimeMillis());
            modules.forEach((name, workspace) -> records.put(name, RunRecord.begin(workspace, started)));
            all.accept(started);
            try {
                Workflow workflow = Workflow.select(modules, query, namesModules, cancellation);
                afterBuild.accept(workflow);
                for (ModuleSelection module : workflow.modules()) {
                    run(module, requireNonNull(records.get(module.name())), all);
                }
            } catch (BridgeException e) {
                if (!cancellation.isCancelled() || cancellation.stop().equals(Optional.of(Stop.FAIL_FAST))) {
                    records.values().forEach(record -> record.accept(Event.Aborted.by(e)));
                    all.accept(Event.Aborted.by(e));
                }
            }
            Event.RunEnded ended = RunRecord.endOf(cancellation);
            try {
                all.accept(ended);
            } finally {
                // After the views, so that the files which they write count as the run's own.
                records.values().forEach(record -> record.end(ended));
            }
            return totals;
        });
    }

    private void run(ModuleSelection module, RunRecord record, Consumer<Event> views) {
        Workspace workspace = module.workspace();
        Selection selection = module.selection();
        Consumer<Event> all = record.andThen(views);
        workspace.tellOfBroken(module.name(), selection, all);
        if (selection.plans().isEmpty()) {
            return;
        }
        if (namesModules) {
            workspace.notices().info("In module " + module.name());
        }
        Optional<Coverage> coverage = workspace.settings().get(Setting.COVERAGE)
                ? Optional.of(Coverage.begin(workspace.project(), selection.plans(), workspace.notices()))
                : Optional.empty();
        record.noteInputs(workspace, selection.inventory(), selection.plans());
        try (Progress progress = new Progress(false, workspace.notices())) {
            workspace.run(module.name(), selection.inventory(), selection.plans(), all.andThen(progress), cancellation);
        }
        coverage.filter(measured -> !Shutdown.hasBegun())
                .map(Coverage::report)
                .orElse(Map.of())
                .forEach((file, hits) -> all.accept(new Event.Covered(file, hits)));
    }
}
