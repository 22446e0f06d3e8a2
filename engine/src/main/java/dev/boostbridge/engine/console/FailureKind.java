package dev.boostbridge.engine.console;

import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import java.util.List;

/**
 * What the cases that fail alike have in common: samples, types, the victims of one fixture, or the callers of one bug.
 *
 * @param hasStacks whether their stacks prove that it is one bug
 * @param isCrash without a stack, crashes in the same words may still be different bugs
 */
public record FailureKind(List<?> traits, boolean hasStacks, boolean isCrash) {
    /** For a case that has failed or has warnings. */
    public static FailureKind of(PlannedBinary binary, CaseResult result) {
        List<Fault> faults = result.failed() ? result.faults() : result.warnings();
        Fault first = faults.get(0);
        if (faults.stream().allMatch(fault -> fault.identity().isPresent())) {
            return new FailureKind(
                    List.of(
                            result.failed(),
                            faults.stream().map(Fault::identity).distinct().toList()),
                    true,
                    false);
        }
        boolean isCrash = faults.size() == 1 && first.cause().isCrash();
        Object place = first.cause() == Fault.Cause.NEVER_RAN || isCrash
                ? first.message()
                : List.of(first.location(), result.unit().location());
        return new FailureKind(List.of(binary, first.cause(), place), false, isCrash);
    }
}
