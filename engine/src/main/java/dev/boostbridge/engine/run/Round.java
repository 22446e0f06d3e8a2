package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Passes one round's events on: at once in the last round, and in the others only if something fails. */
final class Round implements RunListener {
    private final RunListener listener;
    private final Runnable onFailure;
    private final boolean isLast;
    private final String mark;
    private final Queue<Runnable> withheld = new ConcurrentLinkedQueue<>();
    private volatile boolean failed;

    Round(int number, int rounds, RunListener listener, Runnable onFailure) {
        this.listener = listener;
        this.onFailure = onFailure;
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
        tell(false, () -> listener.binaryStarted(plan));
    }

    @Override
    public void caseStarted(Plan plan, Unit unit) {
        tell(false, () -> listener.caseStarted(plan, unit));
    }

    @Override
    public void casePrinted(Plan plan, Unit unit, String text) {
        listener.casePrinted(plan, unit, text);
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        tell(result.failed(), () -> listener.caseFinished(plan, result.mapFaults(this::marked)));
    }

    @Override
    public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        tell(true, () -> listener.caseCorrected(plan, earlier, result.mapFaults(this::marked)));
    }

    @Override
    public void binaryFinished(Plan plan, List<Fault> problems, String output) {
        tell(
                !problems.isEmpty(),
                () -> listener.binaryFinished(
                        plan, problems.stream().map(this::marked).toList(), output));
    }

    private Fault marked(Fault fault) {
        return fault.withMessage(fault.message() + mark);
    }

    private void tell(boolean isFailure, Runnable event) {
        if (isFailure) {
            failed = true;
            onFailure.run();
        }
        if (isLast) {
            event.run();
        } else {
            withheld.add(event);
        }
    }
}
