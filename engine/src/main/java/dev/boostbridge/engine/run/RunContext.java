package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.process.Child;
import dev.boostbridge.engine.process.Exit;
import dev.boostbridge.engine.process.Supervisor;
import dev.boostbridge.engine.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * What all processes of a run share.
 *
 * @param workDirectory where long output and the durations are kept
 */
record RunContext(
        Supervisor supervisor,
        Settings settings,
        Path workDirectory,
        Notices notices,
        Sources sources,
        Cancellation cancellation) {
    private static final Duration GLANCE = Duration.ofMillis(20);

    /** A process that ran without the bridge's log and report. */
    record PlainRun(Exit exit, boolean timedOut, Path output, Duration time) {}

    RunContext uncancellable() {
        return new RunContext(supervisor, settings, workDirectory, notices, sources, new Cancellation());
    }

    Optional<Duration> timeout(TestModule module, Unit unit) {
        return settings.given(Setting.TIMEOUT).or(() -> module.claims().timeoutOf(unit));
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
            int code = child.end();
            supervisor.requireOpen();
            return new PlainRun(new Exit(code, ""), timedOut, output, Duration.ofNanos(System.nanoTime() - start));
        }
    }
}
