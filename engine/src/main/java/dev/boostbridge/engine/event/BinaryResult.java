package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How one binary has ended.
 *
 * @param position among the binaries of the run, in the order of their plans
 * @param cases each with its final verdict, in the order in which they finished
 * @param firstVerdicts of the cases that were corrected
 * @param output what it printed outside its cases
 */
public record BinaryResult(
        PlannedBinary binary,
        int position,
        List<Event.CaseFinished> cases,
        Map<Unit, Verdict> firstVerdicts,
        List<Fault> problems,
        String output,
        List<Event.BatchFinished> batches,
        long start,
        long end) {
    public List<CaseResult> results() {
        return cases.stream().map(Event.CaseFinished::result).toList();
    }

    public long count(Verdict verdict) {
        return cases.stream()
                .filter(finished -> finished.result().verdict() == verdict)
                .count();
    }

    public long flaky() {
        return cases.stream().filter(Event.CaseFinished::isFlaky).count();
    }

    /** A problem without a place of its own stands at the binary's first case. */
    public Location placeOfProblems() {
        return Stream.concat(
                        problems.stream().map(Fault::location),
                        binary.cases().stream().map(Unit::location))
                .filter(Location::isKnown)
                .findFirst()
                .orElse(Location.UNKNOWN);
    }
}
