package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One round of one binary. It tells the listener of each planned case exactly once, whichever process ran it. */
final class BinaryRun {
    private final Plan plan;
    private final RunListener listener;
    private final Set<Unit> owed;
    private final Set<Unit> started = ConcurrentHashMap.newKeySet();
    private final Map<Unit, Verdict> notPassed = new ConcurrentHashMap<>();
    private final Set<Fault> problems = new LinkedHashSet<>();
    private final StringBuilder output = new StringBuilder();
    private int openBatches;
    private boolean begun;

    BinaryRun(Plan plan, RunListener listener) {
        this.plan = plan;
        this.listener = listener;
        this.owed = ConcurrentHashMap.newKeySet(plan.cases().size());
        owed.addAll(plan.cases());
    }

    Plan plan() {
        return plan;
    }

    synchronized void beginBatch() {
        openBatches++;
        if (!begun) {
            begun = true;
            listener.binaryStarted(plan);
            for (Unit unit : plan.cases()) {
                String reason = plan.skipped().get(unit);
                if (reason != null) {
                    finish(CaseResult.skipped(unit, reason));
                }
            }
        }
    }

    synchronized void endBatch() {
        if (--openBatches == 0 && owed.isEmpty()) {
            listener.binaryFinished(plan, List.copyOf(problems), output.toString());
        }
    }

    boolean owes(Unit unit) {
        return owed.contains(unit);
    }

    boolean hasError(Unit unit) {
        return notPassed.get(unit) == Verdict.ERROR;
    }

    /** Why the case must be skipped, if a prerequisite has not passed in an earlier process. */
    Optional<String> obstacle(Unit unit) {
        for (Unit prerequisite : unit.prerequisites()) {
            Verdict verdict = notPassed.get(prerequisite);
            if (verdict != null) {
                return Optional.of("dependency test case \"" + prerequisite + "\" "
                        + (verdict == Verdict.SKIPPED ? "was skipped" : "has failed"));
            }
        }
        return Optional.empty();
    }

    void start(Unit unit) {
        if (owes(unit) && started.add(unit)) {
            listener.caseStarted(plan, unit);
        }
    }

    void finish(CaseResult settled) {
        Unit unit = settled.unit();
        CaseResult result =
                settled.mapFaults(fault -> fault.located(plan.module().sourcePaths(), unit.location()));
        if (result.verdict() != Verdict.PASSED) {
            notPassed.put(unit, result.verdict());
        }
        if (result.verdict() != Verdict.SKIPPED) {
            start(unit);
        }
        if (owed.remove(unit)) {
            started.remove(unit);
            listener.caseFinished(plan, result);
        } else {
            result.faults()
                    .forEach(fault -> problem(fault.withMessage(
                            unit + " failed when it was run again as a prerequisite: " + fault.message())));
        }
    }

    synchronized void problem(Fault fault) {
        if (problems.size() < Limits.FAILURES_SHOWN) {
            problems.add(fault.located(plan.module().sourcePaths(), Location.UNKNOWN));
        }
    }

    synchronized void printed(String text) {
        int room = Limits.OUTPUT_BYTES - output.length();
        if (room > 0) {
            output.append(
                    text.length() < room
                            ? text
                            : text.substring(0, room) + "\n[... further output outside the cases is cut ...]\n");
        }
    }
}
