package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.session.Audience;
import dev.boostbridge.engine.session.Display;
import dev.boostbridge.engine.session.EarlierOutputs;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The session of one module, which spans all its executions. It ends once, by Maven's own thread or at Ctrl-C. */
final class ModuleSession {
    private final Project project;
    private final MavenBuild build;
    private final Display display;
    private final Account account;
    private final EarlierOutputs earlierOutputs;
    private final Session session;
    private final Shutdown.Hold untilEnded;
    private Consumer<Event> finisher = event -> {};
    private Optional<Offer> offer = Optional.empty();
    private boolean isUsed;
    private boolean hasEnded;

    ModuleSession(Project project, Query query, long start, MavenBuild build, Account account, Display display) {
        this.project = project;
        this.build = build;
        this.account = account;
        this.display = display;
        // A bad value has to stop the run before any case starts.
        earlierOutputs = EarlierOutputs.of(project, Optional.of(project.baseDirectory()));
        // A CI system's command counts only at the start of a line, and Maven may have left one open.
        Audience audience = new Audience(
                        event -> finisher.accept(event),
                        display,
                        line -> display.console().line("\n" + line),
                        display.console().call(),
                        Optional.empty(),
                        false)
                .sharing(build.outputs());
        session = Session.begin(List.of(project), query, audience, new Cancellation(), start);
        untilEnded = Shutdown.atExit(() -> end(Optional.empty()));
    }

    synchronized boolean hasEnded() {
        return hasEnded;
    }

    /** Returns the journal for the forks. */
    synchronized Journal delegate(
            ProjectSelection selected, SurefireRun.Switches switches, Handoff handoff, String markerPackage) {
        if (!isUsed) {
            earlierOutputs.withdraw();
        }
        isUsed = true;
        ReportFinisher reports =
                new ReportFinisher(new Repository(project.baseDirectory()), switches.reruns() == 0, display);
        finisher = new Results(reports);
        Session.Delegation delegation = session.delegate(selected, handoff.spareJournal());
        offer = Optional.of(new Offer(project, switches, delegation, handoff, markerPackage, reports));
        return delegation.journal();
    }

    /** After Ctrl-C, Maven's own thread has to wait here: once it goes on, it closes the jars that this code is loaded from. */
    synchronized void takeBack(boolean surefireHasFailed) {
        if (Shutdown.hasBegun()) {
            end(Optional.empty());
            return;
        }
        Optional<Offer> ended = offer;
        offer = Optional.empty();
        ended.ifPresent(given -> given.takeBack(account, surefireHasFailed, display));
        finisher = event -> {};
    }

    /** Ends the session unless that is done, and then returns its totals. */
    synchronized Optional<Totals> end(Optional<BridgeException> cause) {
        if (hasEnded) {
            return Optional.empty();
        }
        hasEnded = true;
        try (untilEnded) {
            Totals totals = session.endAfter(() -> {
                offer.ifPresent(given -> given.takeBack(account, true, display));
                if (cause.isPresent()) {
                    throw cause.get();
                }
            });
            if (Shutdown.hasBegun()) {
                offer.ifPresent(given -> given.reportInSurefiresPlace(display));
            }
            build.record(project, session.journalOf(project), display);
            return Optional.of(totals);
        }
    }

    /** A build that has ended before its tests leaves no record. */
    synchronized void discardIfUnused() {
        if (!isUsed && !hasEnded && !Shutdown.hasBegun()) {
            hasEnded = true;
            untilEnded.close();
            session.discard();
        }
    }
}
