package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Passes one round's events on: at once in the last round, and in the others only if something fails. */
final class Round implements RunListener {
    private final RunListener listener;
    private final Map<String, Durations> history;
    private final boolean isLast;
    private final String mark;
    private final Queue<Runnable> withheld = new ConcurrentLinkedQueue<>();
    private volatile boolean failed;

    Round(int number, int rounds, RunListener listener, Map<String, Durations> history) {
        this.listener = listener;
        this.history = history;
        this.isLast = number == rounds;
        this.mark = rounds == 1 ? "" : "\n  in round " + number;
    }

    boolean failed() {
        return failed;
    }

    void release() {
        withheld.forEach(Runnable::run);
    }

    @Override
    public void binaryStarted(Plan plan) {
        tell(() -> listener.binaryStarted(plan));
    }

    @Override
    public void caseStarted(Plan plan, Unit unit) {
        if (isLast) {
            listener.caseStarted(plan, unit);
        }
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        Durations durations = history.get(plan.module().id());
        if (durations != null) {
            durations.record(result);
        }
        if (result.verdict().failsTheBuild()) {
            failed = true;
        }
        tell(() -> {
            if (!isLast && result.verdict() != Verdict.SKIPPED) {
                listener.caseStarted(plan, result.unit());
            }
            listener.caseFinished(plan, result.mapFaults(this::marked));
        });
    }

    @Override
    public void binaryFinished(Plan plan, List<Fault> problems, String output) {
        if (!problems.isEmpty()) {
            failed = true;
        }
        tell(() -> listener.binaryFinished(
                plan, problems.stream().map(this::marked).toList(), output));
    }

    private Fault marked(Fault fault) {
        return fault.withMessage(fault.message() + mark);
    }

    private void tell(Runnable event) {
        if (isLast) {
            event.run();
        } else {
            withheld.add(event);
        }
    }
}
