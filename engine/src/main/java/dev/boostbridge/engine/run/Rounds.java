package dev.boostbridge.engine.run;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Makes one result of many rounds: for each case its first failure, or else its last verdict, and how often it failed. */
final class Rounds implements Consumer<Event> {
    private final Consumer<Event> events;
    private final Map<PlannedBinary, Map<Unit, Tally>> tallies = new LinkedHashMap<>();
    private final Map<PlannedBinary, String> outputs = new HashMap<>();
    private final Set<PlannedBinary> withProblems = new HashSet<>();
    private final long start = System.currentTimeMillis();
    private boolean hasFailed;

    private static final class Tally {
        CaseResult result;
        Tries tries;
        int rounds;
        int failures;

        Tally(CaseResult result, Tries tries) {
            this.result = result;
            this.tries = tries;
        }
    }

    Rounds(Consumer<Event> events) {
        this.events = events;
    }

    boolean hasFailed() {
        return hasFailed;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.CaseFinished finished) {
            count(finished.binary(), finished.result(), finished.tries(), 1);
        } else if (event instanceof Event.CaseCorrected corrected) {
            count(corrected.binary(), corrected.result(), Tries.ONE, 0);
        } else if (event instanceof Event.ProblemFound found) {
            hasFailed = true;
            if (!withProblems.contains(found.binary())) {
                events.accept(found);
            }
        } else if (event instanceof Event.BatchFinished batch && !outputs.containsKey(batch.binary())) {
            // Only the first round's, since a later one would clear a problem.
            events.accept(batch);
        } else if (event instanceof Event.BinaryFinished finished && !withProblems.contains(finished.binary())) {
            outputs.put(finished.binary(), finished.output());
            if (!finished.problems().isEmpty()) {
                withProblems.add(finished.binary());
            }
        }
    }

    private void count(PlannedBinary binary, CaseResult result, Tries tries, int rounds) {
        Tally tally = tallies.computeIfAbsent(binary, key -> new LinkedHashMap<>())
                .computeIfAbsent(result.unit(), unit -> new Tally(result, tries));
        if (result.isSkippedFor(Skip.Cause.STOPPED)) {
            return;
        }
        tally.rounds += rounds;
        if (tally.failures == 0 && (result.failed() || tally.tries.failed().isEmpty())) {
            tally.result = result;
            tally.tries = tries;
        }
        if (result.failed() && tally.failures++ == 0) {
            hasFailed = true;
            events.accept(new Event.AttemptFailed(binary, result, System.currentTimeMillis()));
        }
    }

    void conclude() {
        long now = System.currentTimeMillis();
        tallies.forEach((binary, cases) -> {
            events.accept(new Event.BinaryStarted(binary, start));
            cases.values()
                    .forEach(tally -> events.accept(new Event.CaseFinished(
                            binary, tally.result, tally.tries.inRounds(tally.rounds, tally.failures), now)));
            events.accept(new Event.BinaryFinished(binary, List.of(), outputs.getOrDefault(binary, ""), now));
        });
    }
}
