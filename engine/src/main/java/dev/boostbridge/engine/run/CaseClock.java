package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Times the case that a process ends in, since Boost logs no time for it. */
final class CaseClock {
    private final LongSupplier nanos;
    private @Nullable Unit running;
    private long start;
    private OptionalLong end = OptionalLong.empty();

    CaseClock(LongSupplier nanos) {
        this.nanos = nanos;
    }

    void start(Unit unit) {
        running = unit;
        start = nanos.getAsLong();
    }

    /** The process has ended, or is to be ended. What the bridge does from then on is not the case's time. */
    void stop() {
        if (end.isEmpty()) {
            end = OptionalLong.of(nanos.getAsLong());
        }
    }

    CaseResult timed(CaseResult result) {
        return end.isPresent()
                        && result.failed()
                        && result.time().isZero()
                        && result.unit().equals(running)
                ? result.withTime(Duration.ofNanos(Math.max(0, end.getAsLong() - start)))
                : result;
    }
}
