package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.PlainConsole;
import dev.boostbridge.engine.boost.Ranks;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Child;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.verdict.Judge;
import dev.boostbridge.engine.verdict.Outcome;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
    private final Judge.Listener listener;
    private final Optional<BiConsumer<Unit, String>> live;
    private final Evidence own;
    private final Optional<RankEvidence> ranks;
    private final Watchdog watchdog;

    /** @param live takes what a case prints as it prints it */
    TestProcess(
            RunContext context,
            TestModule module,
            boolean logsInline,
            List<Unit> wanted,
            List<String> filter,
            Judge.Listener listener,
            Optional<BiConsumer<Unit, String>> live)
            throws IOException {
        this.context = context;
        this.module = module;
        this.listener = listener;
        this.live = live;
        this.filter = filter;
        Predicate<Unit> filterIsSure = RunFilter.surelyChooses(module.tree(), filter);
        List<Unit> cases =
                new ArrayList<>(module.tree().hasDependencies() ? module.tree().withPrerequisites(wanted) : wanted);
        cases.sort(Comparator.comparingInt(Unit::index));
        own = new Evidence(
                context.supervisor().newName(""),
                module,
                logsInline,
                cases,
                filterIsSure,
                live.isEmpty() ? listener : new LiveListener(),
                context);
        ranks = Ranks.areStartedBy(module.binary().launch().wrapper())
                ? Optional.of(new RankEvidence(module, cases, filterIsSure, listener, context))
                : Optional.empty();
        watchdog = new Watchdog(context, module, cases);
    }

    Outcome run() throws IOException {
        Command command = ranks.map(found -> found.command(filter)).orElseGet(() -> own.command(filter));
        try (Child child = context.supervisor().start(command, own.streams())) {
            boolean wasCancelled = follow(child);
            int code = child.end();

            OptionalInt exit = wasCancelled ? OptionalInt.empty() : OptionalInt.of(code);
            return ranks.isEmpty() || ranks.get().all().isEmpty()
                    ? own.end(exit)
                    : ranks.get().end(exit, OutputFile.tail(own.streams()));
        }
    }

    /** Whether the XML log, which goes to the standard streams, has come to its end. */
    boolean keptItsStreams() throws IOException {
        return OutputFile.tail(own.streams()).contains("</TestLog>");
    }

    /** What CTest would have read from this process, if that can be told. */
    Optional<String> plainConsole(Options options) throws IOException {
        return ranks.isEmpty() && !own.logsInline() && PlainConsole.canImitate(options)
                ? Optional.of(own.plainConsole(options))
                : Optional.empty();
    }

    /** Returns whether the run was cancelled first. */
    private boolean follow(Child child) throws IOException {
        List<Evidence> alone = List.of(own);
        while (child.isAlive()) {
            if (context.cancellation().isCancelled()) {
                return !interrupt(child, context.cancellation().stop().orElseThrow());
            }
            // Boost writes the plain log first, so what was printed by now is that of the cases which the log has
            // entered.
            long printed = live.isPresent() ? own.outputSize() : 0;
            List<Evidence> all = ranks.isEmpty() || ranks.get().all().isEmpty()
                    ? alone
                    : ranks.get().all();
            boolean hadLine = false;
            for (Evidence evidence : all) {
                hadLine |= evidence.read();
            }
            if (watchdog.timeOut(all, !hadLine) && child.isAlive()) {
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
        while (own.read() && System.nanoTime() - deadline < 0) {
            // The log may be ahead.
        }
        if (!why.failsRunningCase() || own.judge().runningCase().isEmpty()) {
            return false;
        }
        own.judge().timeOut(Fault.of(Fault.Cause.INTERRUPTED, why.reason() + " while it ran"));
        stop(child);
        return true;
    }

    private void showLive(Unit unit, long end) {
        live.ifPresent(shown -> {
            for (String text = own.takeLive(end); !text.isEmpty(); text = own.takeLive(end)) {
                shown.accept(unit, text);
            }
        });
    }

    private void stop(Child child) {
        Launch launch = module.binary().launch();
        if (launch.wrapper().isEmpty() && Options.catchesSignals(launch)) {
            child.stopAfterLastWords();
        }
        child.end();
    }

    @Override
    public void close() throws IOException {
        try (own) {
            if (ranks.isPresent()) {
                ranks.get().close();
            }
        }
    }

    /** Shows the rest of a case's output before its verdict. */
    private final class LiveListener implements Judge.Listener {
        @Override
        public void started(Unit unit) {
            listener.started(unit);
        }

        @Override
        public void judged(CaseResult result) {
            showLive(result.unit(), own.judge().outputTaken());
            listener.judged(result);
        }
    }
}
