package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import java.util.List;

/** One piece of evidence about a case. */
sealed interface Observation {
    /** The log enters it. */
    record Entered() implements Observation {}

    /** The log leaves it, or says why it does not run. */
    record Concluded(CaseResult result) implements Observation {}

    /** The log has failures under its name, though not between its first line and its last. */
    record FailedElsewhere(List<Fault> faults) implements Observation {}

    /** The report has this verdict for it. */
    record Reported(CaseResult result) implements Observation {}

    /** The process ended while the log was in it. */
    record Died(CaseResult result) implements Observation {}
}
