package dev.boostbridge.engine.history;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Listener;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Adds the events of one run to a history. They may break off anywhere, and may be added more than once. */
public final class HistoryFold implements Listener {
    private final History history;
    private final Set<PlannedBinary> failed = new HashSet<>();
    private final Set<PlannedBinary> stopped = new HashSet<>();
    private final Map<String, WholeRun> unchecked = new HashMap<>();
    private final Map<Unit, PlannedBinary> running = new HashMap<>();
    private long lead;
    private long start;
    private long latest;
    private boolean hasEnded;

    public HistoryFold(History history) {
        this.history = history;
    }

    public boolean hasEnded() {
        return hasEnded;
    }

    /** After the last event. A case that is still running then may be why its run was killed, as a replay shows too. */
    public void settle() {
        running.forEach(
                (unit, binary) -> history.of(binary.id()).update(unit.path(), known -> known.judged(true, latest)));
    }

    @Override
    public void on(Event.RunStarted event) {
        lead = event.lead();
        start = event.at() + lead;
        latest = start;
    }

    @Override
    public void on(Event.AttemptFailed event) {
        update(event, event.result().unit(), known -> known.judged(true, timeOf(event.at())));
    }

    @Override
    public void on(Event.CaseFinished event) {
        judge(event);
    }

    @Override
    public void on(Event.CaseCorrected event) {
        judge(event.asVerdict());
    }

    @Override
    public void on(Event.ProblemFound event) {
        failed.add(event.binary());
        event.against().forEach(unit -> update(event, unit, known -> known.withProblem(timeOf(event.at()))));
    }

    @Override
    public void on(Event.BatchFinished event) {
        event.cases().forEach(unit -> update(event, unit, known -> known.inBatch(timeOf(event.start()))));
    }

    @Override
    public void on(Event.BinaryFinished event) {
        PlannedBinary planned = event.binary();
        BinaryHistory binary = history.of(planned.id());
        // A process that was ended after its last case has not shown what its teardown does.
        if (stopped.contains(planned)
                || planned.cases().stream()
                        .anyMatch(unit -> binary.of(unit.path()).batchAt() < start)) {
            return;
        }
        WholeRun run = new WholeRun(planned.caseSet(), start, Facts.NONE, 0, !failed.contains(planned));
        binary.add(run);
        unchecked.put(planned.id(), run);
        if (planned.isWholeTree()) {
            binary.forgetPassesUnseenSince(start);
        }
    }

    @Override
    public void on(Event.InputsChecked event) {
        unchecked.forEach((id, run) ->
                history.of(id).add(run.with(event.binaries().getOrDefault(id, Facts.NONE), event.files())));
        unchecked.clear();
        event.created().forEach(history::noteOutput);
        event.rewritten().forEach((file, mark) -> {
            if (history.outputs().containsKey(file)) {
                history.noteOutput(file, mark);
            }
        });
    }

    @Override
    public void on(Event.RunEnded event) {
        hasEnded = true;
    }

    @Override
    public void on(Event.Planned event) {}

    @Override
    public void on(Event.BinaryStarted event) {
        latest = timeOf(event.at());
    }

    @Override
    public void on(Event.CaseStarted event) {
        running.put(event.unit(), event.binary());
    }

    @Override
    public void on(Event.CasePrinted event) {}

    @Override
    public void on(Event.Noted event) {}

    @Override
    public void on(Event.Covered event) {}

    @Override
    public void on(Event.Aborted event) {}

    private void judge(Event.CaseFinished event) {
        CaseResult result = event.result();
        running.remove(result.unit());
        if (result.isSkippedFor(Skip.Cause.STOPPED) || result.has(Fault.Cause.INTERRUPTED)) {
            stopped.add(event.binary());
        }
        if (result.failed()) {
            failed.add(event.binary());
        }
        if (!result.isSkippedFor(Skip.Cause.STOPPED)) {
            update(
                    event,
                    result.unit(),
                    known -> known.judged(result.failed(), timeOf(event.at())).timed(Times.micros(result.time())));
        }
    }

    /** Another JVM of the run may have begun after the clock went back. */
    private long timeOf(long at) {
        long time = Math.max(start, at + lead);
        latest = Math.max(latest, time);
        return time;
    }

    private void update(Event.OfBinary event, Unit unit, UnaryOperator<CaseHistory> change) {
        history.of(event.binary().id()).update(unit.path(), change);
    }
}
