package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.console.Progress;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.Listeners;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Stages;
import dev.boostbridge.engine.report.Annotations;
import dev.boostbridge.engine.report.Coverage;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.ResultFiles;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** Runs what discovery has left in the tree. */
final class Execution {
    private final RootDescriptor root;
    private final EngineExecutionListener listener;
    private final Cancellation cancellation;

    private final Predicate<TestDescriptor> goesFirst;

    Execution(
            RootDescriptor root,
            EngineExecutionListener listener,
            Cancellation cancellation,
            Predicate<TestDescriptor> goesFirst) {
        this.goesFirst = goesFirst;
        this.root = root;
        this.listener = listener;
        this.cancellation = cancellation;
    }

    void run() {
        Optional<RootDescriptor.Discovered> discovered = root.discovered();
        Repository repository = new Repository(discovered
                .map(found -> found.workspace().project().baseDirectory())
                .orElse(Path.of("").toAbsolutePath()));
        Events events = new Events(
                root,
                listener,
                new Failures(root.tool(), repository, discovered.flatMap(RootDescriptor.Discovered::mirrors)));
        events.open(root);
        List<Plan> plans = new ArrayList<>();
        for (TestDescriptor child : List.copyOf(root.getChildren())) {
            Optional<Plan> plan = child instanceof BinaryDescriptor binary ? binary.remainingPlan() : Optional.empty();
            plan.ifPresentOrElse(plans::add, () -> events.reportProblems(child));
        }
        try {
            if (discovered.isPresent() && !plans.isEmpty()) {
                run(discovered.get(), plans, events, repository);
            }
            events.close(root, TestExecutionResult.successful());
        } catch (BridgeException e) {
            events.close(root, TestExecutionResult.failed(e));
        }
    }

    private void run(RootDescriptor.Discovered discovered, List<Plan> plans, Events events, Repository repository) {
        Workspace workspace = discovered.workspace();
        // Under the plugin, coverage spans all of Surefire's forks.
        Optional<Coverage> coverage = workspace.settings().get(Setting.COVERAGE)
                        && discovered.results().isEmpty()
                ? Optional.of(Coverage.begin(workspace.project(), plans, workspace.notices()))
                : Optional.empty();
        try (Progress progress = new Progress(plans, true, workspace.notices())) {
            List<RunListener> listeners = new ArrayList<>();
            discovered
                    .results()
                    .ifPresent(folder -> listeners.add(new ResultFiles(folder, repository, workspace.notices())));
            listeners.addAll(List.of(events, progress));
            if (Annotations.areWanted()) {
                // A command counts only at the start of a line, and Maven may have left one open.
                listeners.add(new Annotations(repository, line -> StandardError.STREAM.println("\n" + line)));
            }
            Stages.of(plans, plan -> unit -> goesFirst.test(events.binary(plan).descriptorOf(unit)))
                    .run(
                            new Listeners(listeners),
                            (stage, all) -> workspace.run(discovered.inventory(), stage, all, cancellation));
        }
        coverage.ifPresent(Coverage::report);
    }
}
