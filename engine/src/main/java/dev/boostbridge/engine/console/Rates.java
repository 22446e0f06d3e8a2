package dev.boostbridge.engine.console;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Runs;
import dev.boostbridge.engine.event.Tries;

/** Says how often a case has failed. */
public final class Rates {
    private Rates() {}

    /** Empty for a case that has run once, or has never failed by itself. */
    public static String of(Event.CaseFinished event) {
        Tries tries = event.tries();
        Runs runs = event.runs();
        if (runs.failed() == 0 || runs.all() <= 1) {
            return "";
        }
        String inAttempts = "failed in " + runs.failed() + " of " + runs.all() + " attempts";
        if (tries.rounds() > 1) {
            String rounds = tries.failedRounds() + " of " + tries.rounds() + " rounds";
            return runs.failed() == tries.failedRounds()
                    ? "failed in " + rounds
                    : inAttempts + (tries.failedRounds() == 0 ? "" : ", and so in " + rounds);
        }
        if (event.isFlaky()) {
            return (tries.failedAfterOthers() ? "failed after other cases, and passed alone" : "passed")
                    + " in attempt " + runs.all();
        }
        return runs.failed() == runs.all() ? "failed in all " + runs.all() + " attempts" : inAttempts;
    }
}
