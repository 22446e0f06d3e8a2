package dev.boostbridge.engine.model;

import java.util.List;

/** Hears a run as it happens. With several jobs, calls come from several threads. */
public interface RunListener {
    default void binaryStarted(Plan plan) {}

    /** Comes once before {@link #caseFinished}, except for a skipped case. */
    default void caseStarted(Plan plan, Unit unit) {}

    void caseFinished(Plan plan, CaseResult result);

    /**
     * Comes after its last case.
     *
     * @param problems what went wrong outside its cases
     * @param output what it printed outside its cases
     */
    void binaryFinished(Plan plan, List<Fault> problems, String output);
}
