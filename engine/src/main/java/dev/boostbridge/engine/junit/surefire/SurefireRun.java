package dev.boostbridge.engine.junit.surefire;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.ConsoleView;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.junit.eclipse.Mirrors;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.XmlReports;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.session.Audience;
import dev.boostbridge.engine.session.Display;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.session.Session;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Maven's side of a run under Surefire. It has the session, whose cases run in Surefire's JVMs, and finishes their reports. */
public final class SurefireRun {
    private static final Duration WAIT_FOR_FORKS = Duration.ofSeconds(10);
    private static final Duration POLL = Duration.ofMillis(100);

    private final Project project;
    private final List<Term> terms;
    private final Switches switches;
    private final Display display;
    private final Handoff handoff;
    private final ReportFinisher finisher;
    private final Session session;
    private final Shutdown.Hold untilEnded;
    private final Map<String, String> classesByBinary = new LinkedHashMap<>();
    private volatile Optional<Session.Delegation> delegation = Optional.empty();
    private boolean hasEnded;

    /** Surefire's parameters, as it will see them. */
    public interface Switches {
        Path testClasses();

        /** How often it asks for a failed test again. */
        int reruns();

        /** Whether a pattern that matches nothing fails the build. */
        boolean mustMatch();

        /** Whether its goal succeeds though tests have failed. */
        boolean toleratesFailures();

        /** The tags that it is to run. */
        List<String> groups();

        /** The file that it writes for a class. */
        Path reportOf(String className);

        /** Whether its JVMs are to show their commands and decisions too. */
        boolean isDebugging();
    }

    /** The Java tests that it runs beside the cases. */
    public interface OtherTests {
        boolean isEmpty();

        boolean matches(Term term);

        /** What the terms ask of the cases. */
        Query query(List<Term> terms);
    }

    /** Begins the session. Maven's modules share {@code start}, and so are one run. */
    public SurefireRun(Project configured, List<Term> terms, long start, Switches switches, Display display) {
        // The engine makes all attempts itself, and Surefire's reruns are told of them.
        project = switches.reruns() > configured.settings().get(Setting.RETRIES)
                ? configured.with(configured
                        .configuration()
                        .withProperty(Setting.RETRIES.key(), Integer.toString(switches.reruns())))
                : configured;
        this.terms = terms;
        this.switches = switches;
        this.display = display;
        handoff = Handoff.create(project);
        finisher = new ReportFinisher(new Repository(project.baseDirectory()), switches.reruns() == 0, display);
        // A CI system's command counts only at the start of a line, and Maven may have left one open.
        Audience audience = new Audience(
                new Results(finisher),
                display,
                line -> display.console().line("\n" + line),
                project.baseDirectory(),
                false);
        session = Session.begin(List.of(project), Query.of(terms), audience, new Cancellation(), start);
        untilEnded = Shutdown.atExit(this::endWithMaven);
    }

    /** Leaves Surefire no case, not even of an earlier build. */
    public static void skip(Project project, Switches switches) {
        Handoff.create(project);
        new MarkerClasses(switches.testClasses()).keepOnly(List.of());
    }

    /** Builds, lists and selects, and returns the classes that stand for the selected binaries. */
    public List<String> prepare(OtherTests others) {
        ProjectSelection selected = select(new Workspace(project, display), others.query(terms), others);
        Session.Delegation toForks = session.delegate(selected);
        delegation = Optional.of(toForks);
        handoff.save(new Handoff.Run(toForks.journal(), switches.reruns(), switches.isDebugging()), selected);
        Stream.concat(
                        selected.plans().stream().map(Plan::binary),
                        selected.selection().broken().stream().map(BrokenBinary::binary))
                .forEach(binary -> classesByBinary.put(binary.id(), JavaNames.marker(binary, project.settings())));
        List<String> classes = List.copyOf(classesByBinary.values());
        new MarkerClasses(switches.testClasses()).keepOnly(classes);
        return classes;
    }

    private ProjectSelection select(Workspace workspace, Query query, OtherTests others) {
        boolean mayBeJavaOnly = !query.startsFromEverything()
                && query.inclusions().stream()
                        .allMatch(term -> others.matches(term) && !term.text().equals("*"));
        Inventory inventory = mayBeJavaOnly ? listLeniently(workspace, query) : workspace.inventory(query);
        if (Mirrors.isEclipseProject(project)) {
            Mirrors.write(workspace, inventory);
        }
        ProjectSelection selected = ProjectSelection.of(workspace, inventory, query);
        if (switches.mustMatch()) {
            Misses.of(List.of(selected.selection()), others::matches).report(display);
        }
        selected.sayIfNothingIsDue();
        if (!selected.plans().isEmpty() && others.isEmpty()) {
            switches.groups()
                    .forEach(tag -> Misses.ofTag(tag, selected.selection())
                            .ifPresent(miss -> display.warn("In groups: " + miss)));
        }
        return selected;
    }

    /** A C++ suite may have the name of a Java test, so the binaries are asked. But they need not work for a Java test to run. */
    private Inventory listLeniently(Workspace workspace, Query query) {
        String consequence = "\n-Dtest matches Java tests, so these run without it.";
        try {
            Inventory inventory = workspace.inventory(query);
            inventory.broken().forEach(broken -> display.warn(broken.message() + consequence));
            return new Inventory(inventory.modules(), List.of(), inventory.cmakeDirectory());
        } catch (BridgeException e) {
            if (project.builds()) {
                throw e; // The Java tests may load what failed to build.
            }
            display.warn(e.getMessage() + consequence);
            return Inventory.EMPTY;
        }
    }

    /** For a run that Surefire will not get to. */
    public void abort(BridgeException cause) {
        classesByBinary.clear();
        endAfter(() -> {
            throw cause;
        });
    }

    /** Surefire has given its verdict. This throws for a failure that it has not seen, such as that of gcovr. */
    public void end(boolean surefireHasFailed) {
        endAfter(() -> takeBack(surefireHasFailed)).ifPresent(totals -> {
            if (totals.abort().isPresent()) {
                throw new BridgeException(totals.whyItFailed());
            }
            // Surefire takes a case that is named "null", for one, for a flake when it has failed every time.
            if (!surefireHasFailed
                    && !switches.toleratesFailures()
                    && totals.count(Verdict.FAILED) + totals.count(Verdict.ERROR) > 0) {
                throw new BridgeException(
                        totals + ", yet Surefire has passed. \"mvn boost-test:run\" shows the failures.");
            }
        });
    }

    private void endWithMaven() {
        if (Shutdown.signalNumber() == 0) {
            // Maven has ended before the test phase.
            session.discard();
        } else {
            endAfter(() -> takeBack(true));
        }
    }

    /**
     * Ends the session unless that is done, and then returns its totals. After Ctrl-C, Maven's own thread has to wait
     * here too: once it goes on, it closes the jars that this code is loaded from.
     */
    private synchronized Optional<Totals> endAfter(Runnable work) {
        if (hasEnded) {
            return Optional.empty();
        }
        hasEnded = true;
        long start = System.nanoTime();
        try (untilEnded) {
            Totals totals = session.endAfter(work);
            if (Shutdown.hasBegun()) {
                delegation.ifPresent(toForks -> reportInSurefiresPlace(toForks.journal()));
            } else {
                classesByBinary.forEach((id, className) -> finisher.finish(switches.reportOf(className), id));
                display.debug(() -> "Finished the reports in " + (System.nanoTime() - start) / 1_000_000 + " ms");
            }
            return Optional.of(totals);
        }
    }

    private void takeBack(boolean mayHaveDied) {
        delegation.ifPresent(toForks -> {
            long deadline = System.nanoTime() + WAIT_FOR_FORKS.toNanos();
            while (Shutdown.hasBegun() && hasOpenBinaries(toForks.journal()) && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(POLL.toNanos());
            }
            toForks.takeBack(mayHaveDied);
        });
    }

    private static boolean hasOpenBinaries(Journal journal) {
        AtomicInteger open = new AtomicInteger();
        journal.read(event ->
                open.addAndGet(event instanceof Event.Planned ? 1 : event instanceof Event.BinaryFinished ? -1 : 0));
        return open.get() > 0;
    }

    /** Surefire writes nothing once Maven is interrupted. */
    private void reportInSurefiresPlace(Journal journal) {
        XmlReports reports = new XmlReports(
                requireNonNull(switches.reportOf("any").getParent()), new Repository(project.baseDirectory()));
        Replay.tell(
                List.of(journal), new ConsoleView(display.console(), project.settings()).andThen(new Results(reports)));
    }
}
