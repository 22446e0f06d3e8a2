package dev.boostbridge.engine.run;

import dev.boostbridge.engine.event.BinaryListener;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Makes one result of many rounds: for each case its first failure, or else its last verdict, and how often it failed. */
final class Rounds implements BinaryListener {
    private final Consumer<Event> events;
    private final Map<PlannedBinary, Map<Unit, Tally>> tallies = new LinkedHashMap<>();
    private final Map<PlannedBinary, String> outputs = new HashMap<>();
    private final Set<PlannedBinary> withProblems = new HashSet<>();
    private final long start = Clock.now();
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
    public void on(Event.CaseFinished event) {
        count(event.binary(), event.result(), event.tries(), 1);
    }

    @Override
    public void on(Event.CaseCorrected event) {
        count(event.binary(), event.result(), Tries.ONE, 0);
    }

    @Override
    public void on(Event.ProblemFound event) {
        hasFailed = true;
        if (!withProblems.contains(event.binary())) {
            events.accept(event);
        }
    }

    @Override
    public void on(Event.BatchFinished event) {
        // Only the first round's, since a later one would clear a problem.
        if (!outputs.containsKey(event.binary())) {
            events.accept(event);
        }
    }

    @Override
    public void on(Event.BinaryFinished event) {
        if (!withProblems.contains(event.binary())) {
            outputs.put(event.binary(), event.output());
            if (!event.problems().isEmpty()) {
                withProblems.add(event.binary());
            }
        }
    }

    @Override
    public void on(Event.Planned event) {}

    @Override
    public void on(Event.BinaryStarted event) {}

    @Override
    public void on(Event.CaseStarted event) {}

    @Override
    public void on(Event.CasePrinted event) {}

    @Override
    public void on(Event.AttemptFailed event) {}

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
            events.accept(new Event.AttemptFailed(binary, result, Clock.now()));
        }
    }

    void conclude() {
        long now = Clock.now();
        tallies.forEach((binary, cases) -> {
            events.accept(new Event.BinaryStarted(binary, start));
            cases.values()
                    .forEach(tally -> events.accept(new Event.CaseFinished(
                            binary, tally.result, tally.tries.inRounds(tally.rounds, tally.failures), now)));
            events.accept(new Event.BinaryFinished(binary, List.of(), outputs.getOrDefault(binary, ""), now));
        });
    }
}
