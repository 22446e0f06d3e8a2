package dev.boostbridge.maven;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.console.ConsoleView;
import dev.boostbridge.engine.coverage.Coverage;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.junit.surefire.ReportFinisher;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.report.HtmlPage;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.XmlReports;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.RunRecord;
import dev.boostbridge.engine.workspace.Workspace;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.maven.execution.MavenSession;

/**
 * The plugin's part in a run under Surefire. It begins the journal that the engine writes to, and at the end folds that
 * into the reports. It holds on to no tree, since Maven lives on while the cases run.
 */
final class SurefireRun {
    private static final Duration WAIT_FOR_FORKS = Duration.ofSeconds(10);

    private final MavenSession session;
    private final SurefireSwitches switches;
    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final Journal journal;
    private final RunRecord record;
    private final Shutdown.Hold untilEnded;
    private final AtomicBoolean hasEnded = new AtomicBoolean();
    private Optional<Coverage> coverage = Optional.empty();

    SurefireRun(Workspace workspace, MavenSession session, SurefireSwitches switches) {
        this.session = session;
        this.switches = switches;
        this.project = workspace.project();
        this.settings = workspace.settings();
        this.notices = workspace.notices();
        Event.RunStarted started =
                new Event.RunStarted(session.getStartTime().toInstant().toEpochMilli());
        journal = Journal.of(project.workDirectory(), Journal.nameOfRun(started.at()));
        record = RunRecord.begin(workspace, started);
        untilEnded = Shutdown.atExit(this::endWithMaven);
    }

    Journal journal() {
        return journal;
    }

    void prepare(String module, Workspace workspace, Selection selection) {
        workspace.tellOfBroken(module, selection, record);
        if (settings.get(Setting.COVERAGE) && !selection.plans().isEmpty()) {
            coverage = Optional.of(Coverage.begin(project, selection.plans(), notices));
        }
        record.noteInputs(workspace, selection.inventory(), selection.plans());
    }

    void abort(BridgeException cause) {
        record.accept(Event.Aborted.by(cause));
        end(Map.of());
    }

    /** @param markers the class of each binary */
    void end(Map<String, String> markers) {
        if (Shutdown.hasBegun() || hasEnded.getAndSet(true)) {
            return;
        }
        untilEnded.close();
        long start = System.nanoTime();
        Repository repository = new Repository(project.baseDirectory());
        ReportFinisher finisher = new ReportFinisher(repository, switches.reruns() == 0, notices);
        record.end(RunRecord.endOf(new Cancellation()));
        Replay.tell(
                List.of(journal),
                new Results(finisher)
                        .andThen(HtmlPage.ifAskedFor(settings, project.baseDirectory(), repository, notices)));
        markers.forEach((id, marker) -> finisher.finish(switches.reportOf(marker), id));
        notices.debug(() -> "Finished the reports in " + (System.nanoTime() - start) / 1_000_000 + " ms");
        coverage.ifPresent(Coverage::report);
    }

    /** Surefire writes nothing once Maven is interrupted, so the journal gives the failures and the reports. */
    private void endWithMaven() {
        if (hasEnded.getAndSet(true)) {
            return;
        }
        long deadline = System.nanoTime() + WAIT_FOR_FORKS.toNanos();
        while (openBinaries() > 0 && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        if (Shutdown.signalNumber() == 0) {
            // Maven has ended before the test phase.
            record.discard();
            return;
        }
        record.end(RunRecord.endOf(new Cancellation()));
        Repository repository = new Repository(project.baseDirectory());
        Replay.tell(
                List.of(journal),
                new ConsoleView(MavenConsole.create(session), settings)
                        .andThen(new Results(new XmlReports(
                                requireNonNull(switches.reportOf("any").getParent()), repository)))
                        .andThen(HtmlPage.ifAskedFor(settings, project.baseDirectory(), repository, notices)));
    }

    private int openBinaries() {
        AtomicInteger open = new AtomicInteger();
        journal.read(event ->
                open.addAndGet(event instanceof Event.Planned ? 1 : event instanceof Event.BinaryFinished ? -1 : 0));
        return open.get();
    }
}
