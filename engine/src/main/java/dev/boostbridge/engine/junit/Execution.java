package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.Progress;
import dev.boostbridge.engine.coverage.Coverage;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.junit.intellij.NoticesBetweenTests;
import dev.boostbridge.engine.junit.intellij.OneTimerView;
import dev.boostbridge.engine.junit.surefire.Handoff;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.report.Annotations;
import dev.boostbridge.engine.report.HtmlPage;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.workspace.RunRecord;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** Runs what discovery has left in the tree. */
final class Execution {
    private final RootDescriptor root;
    private final EngineExecutionListener listener;
    private final Cancellation cancellation;
    private final Predicate<TestDescriptor> hasFailedBefore;

    Execution(
            RootDescriptor root,
            EngineExecutionListener listener,
            Cancellation cancellation,
            Predicate<TestDescriptor> hasFailedBefore) {
        this.hasFailedBefore = hasFailedBefore;
        this.root = root;
        this.listener = listener;
        this.cancellation = cancellation;
    }

    void run() {
        Optional<RootDescriptor.Discovered> discovered = root.discovered();
        Repository repository = new Repository(discovered
                .map(found -> found.workspace().project().baseDirectory())
                .orElse(Path.of("").toAbsolutePath()));
        JUnitView events = new JUnitView(
                root,
                listener,
                new Failures(root.tool(), repository, discovered.flatMap(RootDescriptor.Discovered::mirrors)),
                discovered
                        .flatMap(RootDescriptor.Discovered::run)
                        .map(Handoff.Run::reruns)
                        .orElse(0));
        Optional<NoticesBetweenTests> held = discovered
                .map(found -> found.workspace().notices())
                .filter(NoticesBetweenTests.class::isInstance)
                .map(NoticesBetweenTests.class::cast);
        held.ifPresent(NoticesBetweenTests::hold);
        listener.executionStarted(root);
        List<Plan> plans = new ArrayList<>();
        // A binary keeps its own order, since a case may fail only after others.
        List<TestDescriptor> children = new ArrayList<>(root.getChildren());
        if (root.tool() == CallingTool.ECLIPSE) {
            children.sort(Comparator.comparing(
                    child -> child.getDescendants().stream().noneMatch(hasFailedBefore)));
        }
        for (TestDescriptor child : children) {
            Optional<Plan> plan = child instanceof BinaryDescriptor binary ? binary.remainingPlan() : Optional.empty();
            plan.ifPresentOrElse(plans::add, () -> events.reportKnown(child));
        }
        try {
            if (discovered.isPresent() && !plans.isEmpty()) {
                runPaced(discovered.get(), plans, events, repository);
            }
            listener.executionFinished(root, TestExecutionResult.successful());
        } catch (BridgeException e) {
            listener.executionFinished(root, TestExecutionResult.failed(e));
        } finally {
            held.ifPresent(NoticesBetweenTests::release);
        }
    }

    private void runPaced(
            RootDescriptor.Discovered discovered, List<Plan> plans, JUnitView events, Repository repository) {
        if (root.tool() == CallingTool.INTELLIJ
                && discovered.workspace().settings().get(Setting.JOBS) > 1) {
            try (OneTimerView retelling = OneTimerView.to(events, cancellation)) {
                run(discovered, plans, retelling, repository);
            }
        } else {
            run(discovered, plans, events, repository);
        }
    }

    private void run(
            RootDescriptor.Discovered discovered, List<Plan> plans, Consumer<Event> events, Repository repository) {
        Workspace workspace = discovered.workspace();
        Shutdown.Hold hold = Shutdown.hold(() -> {});
        try (hold;
                Progress progress = new Progress(root.tool() != CallingTool.INTELLIJ, workspace.notices())) {
            Consumer<Event> views = events.andThen(progress);
            if (Annotations.areWanted()) {
                // A command counts only at the start of a line, and Maven may have left one open.
                views = views.andThen(
                        new Results(new Annotations(repository, line -> StandardError.STREAM.println("\n" + line))));
            }
            Optional<Handoff.Run> run = discovered.run();
            if (run.isEmpty()) {
                runAlone(discovered, plans, views, repository);
                return;
            }
            // The plugin begins and ends the run, which spans all of Surefire's forks.
            try (JournalWriter journal = new JournalWriter(run.get().journal(), workspace.notices())) {
                workspace.run(
                        run.get().module(),
                        discovered.selection().inventory(),
                        plans,
                        journal.andThen(views),
                        cancellation);
            }
        }
    }

    private void runAlone(
            RootDescriptor.Discovered discovered, List<Plan> plans, Consumer<Event> views, Repository repository) {
        Workspace workspace = discovered.workspace();
        Project project = workspace.project();
        String module = String.valueOf(project.baseDirectory().getFileName());
        Optional<Coverage> coverage = workspace.settings().get(Setting.COVERAGE)
                ? Optional.of(Coverage.begin(project, plans, workspace.notices()))
                : Optional.empty();
        Consumer<Event> page =
                HtmlPage.ifAskedFor(workspace.settings(), project.baseDirectory(), repository, workspace.notices());
        Event.RunStarted started = new Event.RunStarted(System.currentTimeMillis());
        RunRecord record = RunRecord.begin(workspace, started);
        page.accept(started);
        record.noteInputs(workspace, discovered.selection().inventory(), plans);
        workspace.tellOfBroken(module, discovered.selection(), record.andThen(page));
        workspace.run(
                module,
                discovered.selection().inventory(),
                plans,
                record.andThen(views).andThen(page),
                cancellation);
        Event.RunEnded ended = RunRecord.endOf(cancellation);
        page.accept(ended);
        record.end(ended);
        coverage.ifPresent(Coverage::report);
    }
}
