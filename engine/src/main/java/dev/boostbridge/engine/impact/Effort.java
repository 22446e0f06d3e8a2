package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Plan;
import java.time.Duration;
import java.util.List;

/**
 * How much a run may spend on learning its inputs. Whatever it leaves undone makes later runs do more, never less.
 *
 * @param files in a larger project it proves nothing
 * @param helpers nor if the loader would have to be asked about more programs and libraries
 * @param reading see {@link Contents}
 */
public record Effort(int files, int helpers, Duration reading) {
    /** For {@code only=changed}. */
    public static final Effort DECIDING = new Effort(ProjectFiles.MOST, Integer.MAX_VALUE, Duration.ofSeconds(30));

    static final Effort WHOLE_BINARIES = new Effort(ProjectFiles.MOST, 200, Duration.ofSeconds(2));
    static final Effort SOME_CASES = new Effort(5000, 10, Duration.ofMillis(300));

    /** For a run that only leaves a record. */
    public static Effort toRecord(List<Plan> plans) {
        return plans.stream()
                        .anyMatch(plan ->
                                plan.cases().size() >= plan.module().claims().defaultCases(plan.tree()))
                ? WHOLE_BINARIES
                : SOME_CASES;
    }
}
