package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.PlainConsole;
import dev.boostbridge.engine.boost.Ranks;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.process.Child;
import dev.boostbridge.engine.process.OutputFile;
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
import java.util.function.BiConsumer;

/** One process of a binary: starts it, feeds its evidence to the judges, and watches the clock. */
final class TestProcess implements Closeable {
    // Each look at the files slows the process that writes them. Its end is noticed at once.
    private static final Duration PAUSE = Duration.ofMillis(4);

    private final RunContext context;
    private final TestModule module;
    private final List<Unit> cases;
    private final Judge.Listener listener;
    private final Optional<BiConsumer<Unit, String>> live;
    private final Evidence own;
    private final Optional<RankEvidence> ranks;
    private final Watchdog watchdog;

    /** @param live takes what a case prints as it prints it */
    TestProcess(
            RunContext context,
            TestModule module,
            List<Unit> wanted,
            Judge.Listener listener,
            Optional<BiConsumer<Unit, String>> live)
            throws IOException {
        this.context = context;
        this.module = module;
        this.listener = listener;
        this.live = live;
        cases = new ArrayList<>(module.tree().hasDependencies() ? module.tree().withPrerequisites(wanted) : wanted);
        cases.sort(Comparator.comparingInt(Unit::index));
        own = new Evidence(
                context.supervisor().newName(""),
                module,
                cases,
                live.isEmpty() ? listener : new LiveListener(),
                context);
        ranks = Ranks.areStartedBy(module.binary().launch().wrapper())
                ? Optional.of(new RankEvidence(module, cases, listener, context))
                : Optional.empty();
        watchdog = new Watchdog(context, module, cases);
    }

    Outcome run(List<String> filter) throws IOException {
        Command command = ranks.map(found -> found.command(filter)).orElseGet(() -> own.command(filter));
        try (Child child = context.supervisor().start(command, own.output())) {
            boolean wasCancelled = follow(child);
            int code = child.end();
            context.supervisor().requireOpen();
            OptionalInt exit = wasCancelled ? OptionalInt.empty() : OptionalInt.of(code);
            return ranks.isEmpty() || ranks.get().all().isEmpty()
                    ? own.end(exit)
                    : ranks.get().end(exit, OutputFile.tail(own.output()));
        }
    }

    /** What CTest would have read from this process, if that can be told. */
    Optional<String> plainConsole(Options options) throws IOException {
        return ranks.isEmpty() && PlainConsole.canImitate(options)
                ? Optional.of(own.plainConsole(options))
                : Optional.empty();
    }

    /** Returns whether the run was cancelled first. */
    private boolean follow(Child child) throws IOException {
        List<Evidence> alone = List.of(own);
        while (child.isAlive()) {
            if (context.cancellation().isCancelled()) {
                return true;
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
