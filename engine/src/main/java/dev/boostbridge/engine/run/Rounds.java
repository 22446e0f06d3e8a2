package dev.boostbridge.engine.run;

import dev.boostbridge.engine.event.BinaryListener;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Runs;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Clock;
import java.time.Duration;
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
    private final LaterBatches laterBatches;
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
        Runs runs = Runs.NONE;

        Tally(Event.CaseFinished first) {
            result = first.result();
            tries = first.tries();
        }
    }

    Rounds(Consumer<Event> events) {
        this.events = events;
        this.laterBatches = new LaterBatches(events);
    }

    boolean hasFailed() {
        return hasFailed;
    }

    @Override
    public void on(Event.CaseFinished event) {
        Tally tally = tallyOf(event);
        if (!event.result().isSkippedFor(Skip.Cause.STOPPED)) {
            Runs runs = event.runs();
            boolean isJudged = !Runs.wasOnlyInterrupted(event.result());
            tally.runs = tally.runs.plus(runs);
            tally.rounds += isJudged ? 1 : 0;
            take(event, tally);
            tally.failures += isJudged && event.result().failed() ? 1 : 0;
        }
    }

    @Override
    public void on(Event.CaseCorrected event) {
        Tally tally = tallyOf(event.asVerdict());
        int uncounted = event.earlier() == Verdict.SKIPPED ? 1 : 0;
        tally.runs = tally.runs.plus(new Runs(uncounted, 1, Duration.ZERO, Duration.ZERO));
        take(event.asVerdict(), tally);
        tally.failures++;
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
        if (outputs.containsKey(event.binary())) {
            laterBatches.add(event);
        } else {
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

    private Tally tallyOf(Event.CaseFinished event) {
        return tallies.computeIfAbsent(event.binary(), key -> new LinkedHashMap<>())
                .computeIfAbsent(event.result().unit(), unit -> new Tally(event));
    }

    private void take(Event.CaseFinished event, Tally tally) {
        CaseResult result = event.result();
        if (tally.failures == 0 && (result.failed() || tally.tries.failed().isEmpty())) {
            tally.result = result;
            tally.tries = event.tries();
        }
        if (result.failed() && tally.failures == 0) {
            hasFailed = true;
            events.accept(new Event.AttemptFailed(event.binary(), result, Clock.now()));
        }
    }

    void conclude() {
        long now = Clock.now();
        laterBatches.end();
        tallies.forEach((binary, cases) -> {
            events.accept(new Event.BinaryStarted(binary, start));
            cases.values()
                    .forEach(tally -> events.accept(new Event.CaseFinished(
                            binary,
                            tally.result,
                            tally.tries.inRounds(tally.rounds, tally.failures, tally.runs),
                            now)));
            events.accept(new Event.BinaryFinished(binary, List.of(), outputs.getOrDefault(binary, ""), now));
        });
    }
}
