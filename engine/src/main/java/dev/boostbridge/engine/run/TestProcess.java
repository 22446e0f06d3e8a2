package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.finding.FindingJudge;
import dev.boostbridge.engine.finding.Instruments;
import dev.boostbridge.engine.finding.ReportFiles;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Child;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.verdict.Judge;
import dev.boostbridge.engine.verdict.Outcome;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** One process of a binary: starts it, feeds its evidence to the judges, and watches the clock. */
final class TestProcess implements Closeable {
    // Each look at the files slows the process that writes them. Its end is noticed at once.
    private static final Duration PAUSE = Duration.ofMillis(4);

    private final RunContext context;
    private final TestModule module;
    private final List<String> filter;
    private final FindingJudge findings;
    private final Optional<BiConsumer<Unit, String>> live;
    private final Evidence evidence;
    private final Watchdog watchdog;
    private final CaseClock clock;
    private Hang hang = Hang.UNKNOWN;

    /** @param live takes what a case prints as it prints it */
    TestProcess(
            RunContext context,
            TestModule module,
            EvidenceSource source,
            List<Unit> wanted,
            List<String> filter,
            Judge.Listener listener,
            Optional<BiConsumer<Unit, String>> live)
            throws IOException {
        this.context = context;
        this.module = module;
        this.live = live;
        this.filter = filter;
        Predicate<Unit> filterIsSure = RunFilter.surelyChooses(module.tree(), filter);
        List<Unit> cases =
                new ArrayList<>(module.tree().hasDependencies() ? module.tree().withPrerequisites(wanted) : wanted);
        cases.sort(Comparator.comparingInt(Unit::index));
        findings = new FindingJudge(context.weighing(module), cases, listener);
        evidence = source.open(new Evidence.Subject(module, cases, filterIsSure), new Verdicts(), context);
        clock = new CaseClock(System::currentTimeMillis, evidence.own().log().toFile()::lastModified);
        watchdog = new Watchdog(context, module, cases);
    }

    /** A further process, whose verdicts are only noted. */
    static TestProcess aside(
            RunContext context,
            TestModule module,
            EvidenceSource source,
            List<Unit> cases,
            Map<Unit, CaseResult> results)
            throws IOException {
        return new TestProcess(
                context,
                module,
                source,
                cases,
                RunFilter.arguments(module.tree(), cases),
                result -> results.put(result.unit(), result),
                Optional.empty());
    }

    FindingJudge.Ruling run() throws IOException {
        ReportFiles reports = context.withReportFiles(evidence.command(filter));
        try (Child child = context.supervisor().startTest(reports.command(), evidence.streams())) {
            boolean wasCancelled = follow(child);
            clock.stop();
            int code = child.end();
            reports.collectInto(evidence.streams());
            Outcome outcome = evidence.end(wasCancelled ? OptionalInt.empty() : OptionalInt.of(code));
            return findings.end(hang.addTo(outcome), () -> findingsInLongOutput(outcome));
        }
    }

    /** A long output is read again only where there is cause to expect a report. */
    private List<Fault> findingsInLongOutput(Outcome outcome) {
        return context.isStrict()
                        || !outcome.exit().isBoosts()
                        || !module.binary().launch().wrapper().isEmpty()
                ? context.weighing(module).findingsInLong(evidence.own().printed())
                : List.of();
    }

    /** Whether the XML log, which goes to the standard streams, has come to its end. */
    boolean keptItsStreams() throws IOException {
        return OutputFile.tail(evidence.streams()).contains("</TestLog>");
    }

    /** What CTest would have read from this process, if that can be told. */
    Optional<String> plainConsole(Options options) throws IOException {
        return evidence.plainConsole(options);
    }

    /** Returns whether the run was cancelled first. */
    private boolean follow(Child child) throws IOException {
        FileEvidence own = evidence.own();
        while (child.isAlive()) {
            if (context.cancellation().isCancelled()) {
                return !interrupt(child, context.cancellation().stop().orElseThrow());
            }
            // Boost writes the plain log first, so all that is printed by now is from cases which the log has entered.
            long printed = live.isPresent() ? own.printed().size() : 0;
            boolean hadLine = evidence.read();
            if (watchdog.timeOut(evidence.followed(), !hadLine) && child.isAlive()) {
                clock.stop();
                hang = context.settings().get(Setting.BACKTRACE) ? Hang.of(child, module, context) : Hang.UNKNOWN;
                stop(child);
            } else if (!hadLine) {
                own.judge().runningCase().ifPresent(unit -> showLive(unit, printed));
                child.waitFor(PAUSE);
            }
        }
        return false;
    }

    /** Ends a case that may be hanging as a time-out would, to show how far it has come. Returns whether there was one. */
    private boolean interrupt(Child child, Stop why) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
        while (evidence.read() && System.nanoTime() - deadline < 0) {
            // The log may be ahead.
        }
        Judge judge = evidence.own().judge();
        if (!why.failsRunningCase() || judge.runningCase().isEmpty()) {
            return false;
        }
        clock.stop();
        judge.timeOut(Fault.of(Fault.Cause.INTERRUPTED, why.reason() + " while it ran"));
        stop(child);
        return true;
    }

    private void showLive(Unit unit, long end) {
        FileEvidence own = evidence.own();
        live.ifPresent(shown -> {
            for (String text = own.takeLive(end); !text.isEmpty(); text = own.takeLive(end)) {
                shown.accept(unit, text);
            }
        });
    }

    private void stop(Child child) {
        Launch launch = module.binary().launch();
        // TSan would report each call that Boost's signal handler makes.
        if (launch.wrapper().isEmpty()
                && Options.catchesSignals(launch)
                && !Instruments.has(module.binary(), "thread")) {
            child.stopAfterLastWords();
        }
        child.end();
    }

    @Override
    public void close() throws IOException {
        evidence.close();
    }

    /** Before a case's verdict goes on, shows the rest of its output, and adds its time and where it hung. */
    private final class Verdicts implements Judge.Listener {
        @Override
        public void started(Unit unit) {
            clock.start(unit);
            findings.started(unit);
        }

        @Override
        public void capturedLog(Unit unit) {
            findings.capturedLog(unit);
        }

        @Override
        public void judged(CaseResult result) {
            showLive(result.unit(), evidence.own().judge().outputTaken());
            findings.judged(clock.timed(result).mapFaults(hang::addTo));
        }
    }
}
