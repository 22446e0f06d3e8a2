package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.CaseResult;
import java.util.List;
import java.util.Optional;

/**
 * How a case came to its verdict.
 *
 * @param failed its earlier attempts, if it was tried again; of several rounds, those of the one that gave the verdict
 * @param rounds how often the whole selection ran with it, and {@code failedRounds} how often it failed there
 * @param inAllRounds nothing for a run without rounds
 * @param seed of the order in which it failed; empty unless the run was shuffled
 * @param failedAfterOthers whether other cases had run in the process in which it first failed
 */
public record Tries(
        List<CaseResult> failed,
        int rounds,
        int failedRounds,
        Optional<Runs> inAllRounds,
        String seed,
        boolean failedAfterOthers) {
    public static final Tries ONE = inOneRound(List.of(), "", false);

    public static Tries inOneRound(List<CaseResult> failed, String seed, boolean failedAfterOthers) {
        return new Tries(failed, 1, 0, Optional.empty(), seed, failedAfterOthers);
    }

    public Tries withFailed(List<CaseResult> attempts) {
        return new Tries(attempts, rounds, failedRounds, inAllRounds, seed, failedAfterOthers);
    }

    public Tries inRounds(int all, int failures, Runs runs) {
        return new Tries(failed, all, failures, Optional.of(runs), seed, failedAfterOthers);
    }

    Runs runsUpTo(CaseResult last) {
        if (inAllRounds.isPresent()) {
            return inAllRounds.get();
        }
        Runs runs = Runs.of(last);
        for (CaseResult attempt : failed) {
            runs = runs.plus(Runs.of(attempt));
        }
        // The journals of release 0.2.0 have counted only the rounds.
        return rounds <= 1
                ? runs
                : new Runs(rounds + failed.size(), failedRounds + failed.size(), runs.total(), runs.longest());
    }
}
