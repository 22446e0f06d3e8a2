package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.Times;
import java.time.Duration;
import java.util.Optional;

/** Times the step that a process is in: a case, or the stretch between two cases. */
final class Watchdog {
    private final Optional<Duration> limit;
    private long stepStart = System.nanoTime();

    Watchdog(Optional<Duration> limit) {
        this.limit = limit;
    }

    void restart() {
        stepStart = System.nanoTime();
    }

    /**
     * The message for a step that is over its limit.
     *
     * @param isUpToDate whether the log is read to its end. If not, the step may be long over, unless it logs without end.
     */
    Optional<String> expired(boolean inCase, boolean isUpToDate) {
        if (limit.isEmpty()) {
            return Optional.empty();
        }
        Duration allowed = inCase ? limit.get() : limit.get().plus(Settings.SETUP_ALLOWANCE);
        Duration patience = isUpToDate ? allowed : allowed.plus(Settings.SETUP_ALLOWANCE);
        return System.nanoTime() - stepStart > patience.toNanos()
                ? Optional.of("timed out after " + Times.spell(allowed) + ", and the process was ended")
                : Optional.empty();
    }
}
