package dev.boostbridge.engine.junit.surefire;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.console.ConsoleView;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.XmlReports;
import dev.boostbridge.engine.session.Display;
import dev.boostbridge.engine.session.Session;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** The cases that one execution of Surefire has been given, from its start until its verdicts are taken back. */
final class Offer {
    private static final Duration WAIT_FOR_FORKS = Duration.ofSeconds(10);
    private static final Duration POLL = Duration.ofMillis(100);

    private final Project project;
    private final SurefireRun.Switches switches;
    private final Session.Delegation delegation;
    private final Handoff handoff;
    private final String markerPackage;
    private final ReportFinisher finisher;

    Offer(
            Project project,
            SurefireRun.Switches switches,
            Session.Delegation delegation,
            Handoff handoff,
            String markerPackage,
            ReportFinisher finisher) {
        this.project = project;
        this.switches = switches;
        this.delegation = delegation;
        this.handoff = handoff;
        this.markerPackage = markerPackage;
        this.finisher = finisher;
    }

    /** Tells the session and the account what the forks have recorded, and finishes the reports. */
    void takeBack(Account account, boolean surefireHasFailed, Display display) {
        long deadline = System.nanoTime() + WAIT_FOR_FORKS.toNanos();
        while (Shutdown.hasBegun() && hasOpenBinaries() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        long start = System.nanoTime();
        handoff.declined().forEach(account::waive);
        int failures = account.failures();
        try {
            delegation.takeBack(
                    account, () -> surefireHasFailed && account.failures() == failures && !account.isSettled());
        } finally {
            if (!Shutdown.hasBegun()) {
                finisher.binaries().forEach(id -> finisher.finish(switches.reportOf(markerPackage + "." + id), id));
                display.debug(() -> "Finished the reports in " + (System.nanoTime() - start) / 1_000_000 + " ms");
            }
            if (switches.removesClasses()) {
                handoff.unlessShared(new MarkerClasses(switches.testClasses())::removeAll);
            }
        }
    }

    private boolean hasOpenBinaries() {
        AtomicInteger open = new AtomicInteger();
        delegation.read(event ->
                open.addAndGet(event instanceof Event.Planned ? 1 : event instanceof Event.BinaryFinished ? -1 : 0));
        return open.get() > 0;
    }

    /** Surefire writes nothing once Maven is interrupted. */
    void reportInSurefiresPlace(Display display) {
        XmlReports reports = new XmlReports(
                requireNonNull(switches.reportOf("any").getParent()), new Repository(project.baseDirectory()));
        delegation.replay(new ConsoleView(display.console(), project.settings()).andThen(new Results(reports)));
    }
}
