package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import java.time.Duration;

/**
 * The count of a case's attempts, over all retries and rounds. One that was skipped or interrupted says nothing of how
 * often the case fails, so only its time counts.
 */
public record Runs(int all, int failed, Duration total, Duration longest) {
    public static final Runs NONE = new Runs(0, 0, Duration.ZERO, Duration.ZERO);

    public static Runs of(CaseResult attempt) {
        boolean isJudged = attempt.skip().isEmpty() && !wasOnlyInterrupted(attempt);
        return new Runs(isJudged ? 1 : 0, isJudged && attempt.failed() ? 1 : 0, attempt.time(), attempt.time());
    }

    /** Whether a stop from outside is all that is wrong with it. */
    public static boolean wasOnlyInterrupted(CaseResult attempt) {
        return attempt.has(Fault.Cause.INTERRUPTED)
                && attempt.faults().stream().allMatch(fault -> fault.cause() == Fault.Cause.INTERRUPTED);
    }

    public Runs plus(Runs other) {
        return new Runs(
                all + other.all,
                failed + other.failed,
                total.plus(other.total),
                longest.compareTo(other.longest) > 0 ? longest : other.longest);
    }
}
