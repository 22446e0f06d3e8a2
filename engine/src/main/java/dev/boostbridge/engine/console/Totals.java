package dev.boostbridge.engine.console;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Verdict;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts a run's final verdicts. */
public final class Totals implements RunListener {
    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private int problems;

    @Override
    public synchronized void caseFinished(Plan plan, CaseResult result) {
        counts.merge(result.verdict(), 1, Integer::sum);
    }

    @Override
    public synchronized void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        counts.merge(earlier, -1, Integer::sum);
        caseFinished(plan, result);
    }

    @Override
    public synchronized void binaryFinished(Plan plan, List<Fault> found, String output) {
        problems += found.size();
    }

    public synchronized void addProblem() {
        problems++;
    }

    public synchronized int count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    public synchronized int problems() {
        return problems;
    }

    public synchronized boolean failed() {
        return problems + count(Verdict.FAILED) + count(Verdict.ERROR) > 0;
    }

    @Override
    public synchronized String toString() {
        return "Boost.Test: " + count(Verdict.PASSED) + " passed, " + count(Verdict.FAILED) + " failed, "
                + count(Verdict.ERROR) + " in error, " + count(Verdict.SKIPPED) + " skipped"
                + (problems == 0
                        ? ""
                        : "; " + problems + (problems == 1 ? " problem" : " problems") + " outside the cases");
    }
}
