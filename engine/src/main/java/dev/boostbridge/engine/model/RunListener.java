package dev.boostbridge.engine.model;

import java.util.List;

/** Hears a run as it happens. With several jobs, calls come from several threads. */
public interface RunListener {
    default void binaryStarted(Plan plan) {}

    /** Comes once before {@link #caseFinished}, except for a case that is skipped without being started. */
    default void caseStarted(Plan plan, Unit unit) {}

    /** Comes only with {@code boost.test.live}. The case's result has the same output once more. */
    default void casePrinted(Plan plan, Unit unit, String text) {}

    /** Comes once for each case. A failure is final; a pass or a skip may still be corrected. */
    void caseFinished(Plan plan, CaseResult result);

    /** Later evidence has turned a verdict into a failure or an error. The output is not repeated. */
    void caseCorrected(Plan plan, Verdict earlier, CaseResult result);

    /**
     * Comes after its last case and correction.
     *
     * @param problems what went wrong outside its cases
     * @param output what it printed outside its cases
     */
    void binaryFinished(Plan plan, List<Fault> problems, String output);
}
