package dev.boostbridge.engine.model;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The verdict on one case.
 *
 * @param reason why it was skipped; empty otherwise
 * @param time as Boost measured it; zero where unknown
 */
public record CaseResult(Unit unit, Verdict verdict, List<Fault> faults, String reason, String output, Duration time) {
    public static CaseResult skipped(Unit unit, String reason) {
        return new CaseResult(unit, Verdict.SKIPPED, List.of(), reason, "", Duration.ZERO);
    }

    public static CaseResult error(Unit unit, List<Fault> faults) {
        return new CaseResult(unit, Verdict.ERROR, faults, "", "", Duration.ZERO);
    }

    /** A case that ran: it passed if there are no faults. */
    public static CaseResult ran(Unit unit, List<Fault> faults, String output, Duration time) {
        Verdict verdict = Verdict.PASSED;
        if (!faults.isEmpty()) {
            verdict = faults.stream().allMatch(fault -> fault.kind().isAssertion()) ? Verdict.FAILED : Verdict.ERROR;
        }
        return new CaseResult(unit, verdict, faults, "", output, time);
    }

    public CaseResult mapFaults(UnaryOperator<Fault> change) {
        return faults.isEmpty()
                ? this
                : new CaseResult(unit, verdict, faults.stream().map(change).toList(), reason, output, time);
    }

    public boolean failed() {
        return verdict.failsTheBuild();
    }

    public CaseResult withOutput(String newOutput) {
        return new CaseResult(unit, verdict, faults, reason, newOutput, time);
    }

    /** The same run of the case, judged anew. */
    public CaseResult withFaults(List<Fault> newFaults) {
        return ran(unit, newFaults, output, time);
    }

    public CaseResult skippedBecause(String why) {
        return new CaseResult(unit, Verdict.SKIPPED, List.of(), why, output, time);
    }

    /** Adds a line to the first fault. */
    public CaseResult withAdvice(String advice) {
        return mapFaults(
                fault -> fault.equals(faults.get(0)) ? fault.withMessage(fault.message() + "\n" + advice) : fault);
    }

    /** The first fault's place, or else the case's declaration. */
    public Location place() {
        return faults.isEmpty() ? unit.location() : faults.get(0).location().or(unit.location());
    }
}
