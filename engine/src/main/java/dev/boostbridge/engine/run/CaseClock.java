package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Times the case that a process ends in, since Boost logs no time for it. */
final class CaseClock {
    private final LongSupplier now;
    private final LongSupplier lastLogged;
    private final long processStart;
    private @Nullable Unit running;
    private long start;
    private OptionalLong end = OptionalLong.empty();

    /** Takes the time, and that of the log's last change, in milliseconds. */
    CaseClock(LongSupplier now, LongSupplier lastLogged) {
        this.now = now;
        this.lastLogged = lastLogged;
        processStart = now.getAsLong();
    }

    void start(Unit unit) {
        running = unit;
        start = now.getAsLong();
    }

    /** The process has ended, or is to be ended. What the bridge does from then on is not the case's time. */
    void stop() {
        if (end.isEmpty()) {
            end = OptionalLong.of(now.getAsLong());
        }
    }

    CaseResult timed(CaseResult result) {
        if (end.isEmpty()
                || !result.failed()
                || !result.time().isZero()
                || !result.unit().equals(running)) {
            return result;
        }
        // The bridge may have been behind with the log, but the case had begun by its last line.
        long begun = Math.max(processStart, Math.min(start, lastLogged.getAsLong()));
        return result.withTime(Duration.ofMillis(Math.max(0, end.getAsLong() - begun)));
    }
}
