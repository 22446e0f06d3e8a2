package dev.boostbridge.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the final results of a run, for whoever judges them as a whole. */
public final class Results implements RunListener {
    private final Map<Unit, CaseResult> cases = new LinkedHashMap<>();
    private final List<Fault> problems = new ArrayList<>();
    private String output = "";

    /** In the order in which they finished. */
    public synchronized List<CaseResult> cases() {
        return List.copyOf(cases.values());
    }

    public synchronized List<Fault> problems() {
        return List.copyOf(problems);
    }

    public synchronized String output() {
        return output;
    }

    @Override
    public synchronized void caseFinished(Plan plan, CaseResult result) {
        cases.put(result.unit(), result);
    }

    @Override
    public synchronized void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        cases.merge(result.unit(), result, (first, corrected) -> corrected.withOutput(first.output()));
    }

    @Override
    public synchronized void binaryFinished(Plan plan, List<Fault> found, String printed) {
        problems.addAll(found);
        output += printed;
    }
}
