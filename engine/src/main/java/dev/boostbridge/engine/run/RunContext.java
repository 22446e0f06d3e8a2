package dev.boostbridge.engine.run;

import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Child;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Exit;
import dev.boostbridge.engine.os.Supervisor;
import dev.boostbridge.engine.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * What all processes of a round share.
 *
 * @param workDirectory where long output is kept
 */
record RunContext(
        Supervisor supervisor,
        CaseRules rules,
        Path workDirectory,
        Notices notices,
        Sources sources,
        Cancellation cancellation) {
    private static final Duration GLANCE = Duration.ofMillis(20);

    /** A process that ran without the bridge's log and report. */
    record PlainRun(Exit exit, boolean timedOut, Path output, Duration time) {}

    Settings settings() {
        return rules.general();
    }

    RunContext uncancellable() {
        return new RunContext(supervisor, rules, workDirectory, notices, sources, Cancellation.never());
    }

    Optional<Duration> timeout(TestModule module, Unit unit) {
        return rules.timeout(module, unit).or(() -> module.claims().timeoutOf(unit));
    }

    PlainRun run(Command command, Optional<Duration> limit) throws IOException {
        Path output = supervisor.newFile(".out");
        long start = System.nanoTime();
        try (Child child = supervisor.start(command, output)) {
            boolean timedOut = false;
            while (!child.waitFor(GLANCE) && !timedOut && !cancellation.isCancelled()) {
                timedOut = limit.isPresent()
                        && System.nanoTime() - start > limit.get().toNanos();
            }
            return new PlainRun(
                    new Exit(child.end(), ""), timedOut, output, Duration.ofNanos(System.nanoTime() - start));
        }
    }
}
