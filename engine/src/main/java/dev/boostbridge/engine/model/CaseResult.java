package dev.boostbridge.engine.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The verdict on one case.
 *
 * @param warnings what a person should see, though it does not bear on the verdict
 * @param time as Boost measured it, or the bridge if the process ended within the case; zero where unknown
 */
public record CaseResult(
        Unit unit, List<Fault> faults, List<Fault> warnings, Optional<Skip> skip, String output, Duration time) {
    public static CaseResult skipped(Unit unit, Skip.Cause cause, String reason) {
        return ran(unit, List.of(), "", Duration.ZERO).skippedBecause(cause, reason);
    }

    /** A case that has not passed, for reasons that are not its own checks. */
    public static CaseResult error(Unit unit, List<Fault> faults) {
        return ran(unit, faults, "", Duration.ZERO)
                .mapFaults(fault -> fault.cause().isAssertion() ? fault.withCause(Fault.Cause.NEVER_RAN) : fault);
    }

    /** A case that ran: it passed if there are no faults. */
    public static CaseResult ran(Unit unit, List<Fault> faults, String output, Duration time) {
        return new CaseResult(unit, faults, List.of(), Optional.empty(), output, time);
    }

    public Verdict verdict() {
        if (faults.isEmpty()) {
            return skip.isPresent() ? Verdict.SKIPPED : Verdict.PASSED;
        }
        for (Fault fault : faults) {
            if (!fault.cause().isAssertion()) {
                return Verdict.ERROR;
            }
        }
        return Verdict.FAILED;
    }

    public boolean failed() {
        return !faults.isEmpty();
    }

    public boolean has(Fault.Cause cause) {
        return failed() && faults.stream().anyMatch(fault -> fault.cause() == cause);
    }

    public boolean isSkippedFor(Skip.Cause cause) {
        return skip.isPresent() && skip.get().cause() == cause;
    }

    /** Why it was skipped; empty otherwise. */
    public String reason() {
        return skip.isPresent() ? skip.get().reason() : "";
    }

    public CaseResult mapFaults(UnaryOperator<Fault> change) {
        return failed() ? withFaults(faults.stream().map(change).toList()) : this;
    }

    public CaseResult withOutput(String newOutput) {
        return new CaseResult(unit, faults, warnings, skip, newOutput, time);
    }

    public CaseResult withTime(Duration newTime) {
        return new CaseResult(unit, faults, warnings, skip, output, newTime);
    }

    public CaseResult withWarnings(List<Fault> newWarnings) {
        return new CaseResult(unit, faults, newWarnings, skip, output, time);
    }

    /** Without its output, and with only the faults that decide its place and its verdict. */
    public CaseResult brief() {
        List<Fault> deciding = Stream.concat(
                        faults.stream().limit(1),
                        faults.stream()
                                .filter(fault -> !fault.cause().isAssertion())
                                .limit(1))
                .distinct()
                .toList();
        return new CaseResult(unit, deciding, List.of(), skip, "", time);
    }

    /** The same run of the case, judged anew. */
    public CaseResult withFaults(List<Fault> newFaults) {
        return ran(unit, newFaults, output, time).withWarnings(warnings);
    }

    /** Its findings stay in view, as warnings. */
    public CaseResult skippedBecause(Skip.Cause cause, String reason) {
        List<Fault> shown = Stream.concat(Fault.findingsAmong(faults).stream(), warnings.stream())
                .toList();
        return new CaseResult(unit, List.of(), shown, Optional.of(new Skip(cause, reason)), output, time);
    }

    /** Adds a line to the first fault. */
    public CaseResult withNote(String note) {
        return mapFaults(fault -> fault.equals(faults.get(0)) ? fault.withNote(note) : fault);
    }

    /** The first fault's place, or else the case's declaration. */
    public Location place() {
        return faults.isEmpty() ? unit.location() : faults.get(0).location().or(unit.location());
    }
}
