package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.CaseResult;
import java.util.List;

/**
 * How a case came to its verdict.
 *
 * @param failed its earlier attempts, if it was tried again
 * @param rounds how often the whole selection ran with it, and {@code failedRounds} how often it failed there
 * @param seed of the order in which it failed; empty unless the run was shuffled
 * @param failedAfterOthers whether other cases had run in the process in which it first failed
 */
public record Tries(List<CaseResult> failed, int rounds, int failedRounds, String seed, boolean failedAfterOthers) {
    public static final Tries ONE = new Tries(List.of(), 1, 0, "", false);

    public Tries withFailed(List<CaseResult> attempts) {
        return new Tries(attempts, rounds, failedRounds, seed, failedAfterOthers);
    }

    public Tries inRounds(int all, int failures) {
        return new Tries(failed, all, failures, seed, failedAfterOthers);
    }
}
