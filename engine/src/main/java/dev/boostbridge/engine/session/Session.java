package dev.boostbridge.engine.session;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.console.Progress;
import dev.boostbridge.engine.coverage.Coverage;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.journal.RecordWriter;
import dev.boostbridge.engine.journal.Span;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Clock;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Records;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The life of one run, for the command, the goals, Surefire and IDEs alike: it begins, plans, runs and ends. Whatever
 * stops it, the views and the journals hear that too.
 */
public final class Session {
    private final List<Project> projects;
    private final Query query;
    private final Audience audience;
    private final Cancellation cancellation;
    private final Totals totals = new Totals();
    private final Consumer<Event> views;
    private final Map<String, Recorder> recorders = new LinkedHashMap<>();
    private final Map<String, Coverage> coverages = new HashMap<>();
    private final LostCounters lostCounters = new LostCounters();
    private final RecordFiles ownRecords = new RecordFiles();
    private final Optional<RecordWriter> record;
    private final Map<String, CensusTaker> censuses = new LinkedHashMap<>();

    private Session(List<Project> projects, Query query, Audience audience, Cancellation cancellation) {
        this.projects = projects;
        this.query = query;
        this.audience = audience;
        this.cancellation = cancellation;
        // A bad value has to be refused before the record is begun.
        Consumer<Event> shown = audience.views(projects.get(0));
        record = audience.shared()
                .map(SharedOutputs::records)
                .orElse(ownRecords)
                .writerFor(projects.get(0), audience.notices());
        record.ifPresent(writer ->
                projects.forEach(project -> censuses.put(project.name(), new CensusTaker(project.name(), writer))));
        views = totals.andThen(lostCounters).andThen(this::record).andThen(shown);
    }

    /** Begins a session, does the work in it, and ends it. After Ctrl-C, the JVM waits for that end. */
    public static Totals perform(
            List<Project> projects, Query query, Audience audience, Cancellation cancellation, Consumer<Session> work) {
        return Shutdown.delayedFor(() -> {
            EarlierOutputs.withdrawAll(projects, audience.here());
            Session session = begin(projects, query, audience, cancellation, Clock.now());
            return session.endAfter(() -> work.accept(session));
        });
    }

    /** Takes at least one project. Sessions of one process that begin at the same time are one run. */
    public static Session begin(
            List<Project> projects, Query query, Audience audience, Cancellation cancellation, long at) {
        Event.RunStarted started =
                header(projects.get(0), query, audience.call(), at, leadAfterEarlierRuns(projects, at));
        Session session = new Session(projects, query, audience, cancellation);
        projects.forEach(project ->
                session.recorders.put(project.name(), new Recorder(project, started.id(), audience.notices())));
        session.tellAll(started);
        return session;
    }

    private static long leadAfterEarlierRuns(List<Project> projects, long at) {
        return Span.leadAfter(
                projects.stream()
                        .flatMap(project -> Records.foldersOf(project).stream())
                        .toList(),
                at,
                Clock.now());
    }

    private static Event.RunStarted header(Project project, Query query, List<String> call, long at, long lead) {
        List<String> arguments = new ArrayList<>();
        query.terms().forEach(term -> arguments.add(term.toString()));
        for (Setting<?> setting : Setting.all()) {
            if (project.settings().given(setting).isPresent()) {
                arguments.add(setting.name() + "="
                        + project.configuration().properties().get(setting.key()));
            }
        }
        String part = project.settings().shard().map(Settings.Shard::toString).orElse("");
        return new Event.RunStarted(Journal.nameOfRun(at), at, lead, arguments, part, List.of(), call);
    }

    /** Builds, lists and selects. A launcher has done that in its discovery instead. */
    public List<ProjectSelection> plan() {
        return ProjectSelection.inEach(projects, query, audience.notices(), cancellation);
    }

    /** Runs the cases in this JVM. */
    public void run(ProjectSelection selected) {
        Optional<Coverage> coverage = prepare(selected);
        runCases(selected, recorderOf(selected).andThen(views), audience.announcesFailures(), cancellation);
        coverage.ifPresent(measured -> report(measured, recorderOf(selected)));
    }

    /**
     * Leaves the cases to other JVMs, which {@link #join} the journal. A session may do that several times, in turn.
     *
     * @param spare takes their events if the journal cannot
     */
    public Delegation delegate(ProjectSelection selected, Journal spare) {
        Journal own = recorderOf(selected).journal();
        Journal journal = Files.isWritable(own.file()) ? own : spare;
        long start = journal.file().toFile().length();
        return new Delegation(recorderOf(selected), journal, start, prepare(selected));
    }

    public Journal journalOf(Project project) {
        return requireNonNull(recorders.get(project.name())).journal();
    }

    /** Runs cases for a session of another JVM. That one has the page and the other views of the whole run. */
    public static void join(Journal journal, ProjectSelection selected, Audience audience, Cancellation cancellation) {
        Shutdown.Hold hold = Shutdown.hold(() -> {});
        try (hold;
                JournalWriter writer = new JournalWriter(journal, audience.notices())) {
            runCases(selected, writer.andThen(audience.view()), audience.announcesFailures(), cancellation);
        }
    }

    /** Does the last work of the run, and ends it, even if that work fails. */
    public Totals endAfter(Runnable work) {
        try {
            work.run();
        } catch (BridgeException e) {
            // Work that was stopped from outside fails for that reason alone.
            if (!cancellation.isCancelled() || cancellation.stop().equals(Optional.of(Stop.FAIL_FAST))) {
                tellAll(Event.Aborted.by(e));
            }
        } catch (RuntimeException e) {
            cutOff();
            throw e;
        } finally {
            end();
        }
        return totals;
    }

    /** For a run that was prepared, but never asked for. */
    public void discard() {
        recorders.values().forEach(Recorder::discard);
        record(ending());
    }

    private void end() {
        Event.RunEnded ended = ending();
        try {
            censuses.values().forEach(CensusTaker::end);
            views.accept(ended);
        } finally {
            ownRecords.close();
            // After the views, so that the files which they write count as the run's own.
            recorders.values().forEach(recorder -> recorder.end(ended));
        }
    }

    private void record(Event event) {
        if (record.isPresent()) {
            record.get().accept(event);
            censuses.values().forEach(census -> census.accept(event));
        }
    }

    private Event.RunEnded ending() {
        return new Event.RunEnded(cancellation.stop(), Shutdown.signalNumber(), Clock.now());
    }

    private Optional<Coverage> prepare(ProjectSelection selected) {
        Provenance.of(selected).forEach(recorderOf(selected).andThen(views));
        selected.workspace()
                .tellOfBroken(selected.selection(), recorderOf(selected).andThen(views));
        Misses.ofUnstarted(selected.plans()).forEach(audience.notices()::warn);
        recorderOf(selected).noteInputs(selected);
        Optional.ofNullable(censuses.get(selected.project().name())).ifPresent(census -> census.add(selected));
        if (selected.plans().isEmpty()) {
            Settings settings = selected.project().settings();
            if (settings.get(Setting.COVERAGE) && settings.given(Setting.ONLY).isPresent()) {
                audience.notices()
                        .warn("No case of " + selected.project().name()
                                + " runs, so its coverage is neither measured nor held to a threshold.");
            }
            return Optional.empty();
        }
        String name = selected.project().name();
        if (selected.project().settings().get(Setting.COVERAGE)) {
            coverages.put(
                    name,
                    Coverage.begin(
                            selected.project(),
                            selected.plans(),
                            Optional.ofNullable(coverages.get(name)),
                            audience.notices()));
        }
        return Optional.ofNullable(coverages.get(name));
    }

    private static void runCases(
            ProjectSelection selected, Consumer<Event> listener, boolean announcesFailures, Cancellation cancellation) {
        if (!selected.plans().isEmpty()) {
            try (Progress progress =
                    new Progress(announcesFailures, selected.workspace().notices())) {
                selected.workspace()
                        .run(
                                selected.inventory(),
                                selected.plans(),
                                selected.whole(),
                                listener.andThen(progress),
                                cancellation);
            }
        }
    }

    private void report(Coverage coverage, Recorder recorder) {
        if (!Shutdown.hasBegun()) {
            coverage.report(lostCounters.in(coverage.projectName()), recorder.andThen(views));
        }
    }

    /** Unless the run has been stopped for a reason that is known. */
    private Optional<Stop> cutOff() {
        if (!cancellation.isCancelled()) {
            cancellation.cancel(Stop.CUT_OFF);
        }
        return cancellation.stop();
    }

    private void tellAll(Event event) {
        recorders.values().forEach(recorder -> recorder.accept(event));
        views.accept(event);
    }

    private Recorder recorderOf(ProjectSelection selected) {
        return requireNonNull(recorders.get(selected.project().name()));
    }

    /** Cases that run in other JVMs. It holds no tree, since this JVM lives on while they run. */
    public final class Delegation {
        private final Recorder recorder;
        private final Journal journal;
        private final long start;
        private final Optional<Coverage> coverage;

        private Delegation(Recorder recorder, Journal journal, long start, Optional<Coverage> coverage) {
            this.recorder = recorder;
            this.journal = journal;
            this.start = start;
            this.coverage = coverage;
        }

        public Journal journal() {
            return journal;
        }

        /** Gives the events since it began, and returns whether none was lost. */
        public boolean read(Consumer<Event> listener) {
            return journal.read(start, listener);
        }

        /** Tells of these cases alone, as of a run. */
        public void replay(Consumer<Event> listener) {
            listener.accept(new Event.RunStarted(totals.start()));
            Ledger ledger = new Ledger(listener, cancellation::stop);
            read(event -> {
                if (event instanceof Event.OfBinary) {
                    ledger.accept(event);
                }
            });
            ledger.settle(Clock.now());
            listener.accept(ending());
        }

        /**
         * Shows the views what those JVMs have written, as if the cases had run here.
         *
         * @param witness hears just what is recorded, without the verdicts that a ledger makes up
         * @param hasDied asked afterwards: whether a JVM has died before it began some of its cases
         */
        public void takeBack(Consumer<Event> witness, BooleanSupplier hasDied) {
            // The ledger asks only when a case has no verdict.
            Ledger ledger = new Ledger(views, Session.this::cutOff);
            boolean isWhole = read(witness.andThen(event -> {
                // The views have heard all else from this session, the binaries without a listing too.
                if (event instanceof Event.OfBinary own && !own.binary().cases().isEmpty()) {
                    ledger.accept(event);
                }
            }));
            ledger.settle(Clock.now());
            if (!isWhole || hasDied.getAsBoolean()) {
                cutOff();
            }
            coverage.ifPresent(measured -> report(measured, recorder));
        }
    }
}
