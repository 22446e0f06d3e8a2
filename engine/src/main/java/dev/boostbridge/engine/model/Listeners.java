package dev.boostbridge.engine.model;

import java.util.List;

/** Gives one run to several listeners, so that they cannot disagree. */
public record Listeners(List<RunListener> all) implements RunListener {
    public static RunListener of(RunListener... listeners) {
        return new Listeners(List.of(listeners));
    }

    @Override
    public void binaryStarted(Plan plan) {
        for (RunListener listener : all) {
            listener.binaryStarted(plan);
        }
    }

    @Override
    public void caseStarted(Plan plan, Unit unit) {
        for (RunListener listener : all) {
            listener.caseStarted(plan, unit);
        }
    }

    @Override
    public void casePrinted(Plan plan, Unit unit, String text) {
        for (RunListener listener : all) {
            listener.casePrinted(plan, unit, text);
        }
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        for (RunListener listener : all) {
            listener.caseFinished(plan, result);
        }
    }

    @Override
    public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        for (RunListener listener : all) {
            listener.caseCorrected(plan, earlier, result);
        }
    }

    @Override
    public void binaryFinished(Plan plan, List<Fault> problems, String output) {
        for (RunListener listener : all) {
            listener.binaryFinished(plan, problems, output);
        }
    }
}
