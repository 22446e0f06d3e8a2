package dev.boostbridge.engine.model;

import java.util.Collections;
import java.util.Set;

/**
 * When a CTest entry may run.
 *
 * @param locks {@code RESOURCE_LOCK}
 * @param processors the jobs that it takes: {@code PROCESSORS}, or {@link #ALL_PROCESSORS} for {@code RUN_SERIAL}
 * @param after the entries that {@code DEPENDS} names
 * @param setsUp names of fixtures, like {@code requires} and {@code cleansUp}
 */
public record Constraints(
        Set<String> locks,
        int processors,
        Set<String> after,
        Set<String> setsUp,
        Set<String> requires,
        Set<String> cleansUp,
        Set<String> requiredFiles) {
    public static final int ALL_PROCESSORS = Integer.MAX_VALUE;
    public static final Constraints NONE =
            new Constraints(Set.of(), 1, Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

    public boolean isNone() {
        return !isExclusive()
                && processors == 1
                && !isFixture()
                && after.isEmpty()
                && requires.isEmpty()
                && requiredFiles.isEmpty();
    }

    /** Whether two processes under these constraints cannot run at once. */
    public boolean isExclusive() {
        return !locks.isEmpty() || processors == ALL_PROCESSORS;
    }

    /** Whether what other entries do is meant to reach it. */
    public boolean needsOthers() {
        return !after.isEmpty() || !requires.isEmpty();
    }

    public boolean isFixture() {
        return !setsUp.isEmpty() || !cleansUp.isEmpty();
    }

    /** Whether this sets up or cleans up a fixture that the other requires. */
    public boolean serves(Constraints other) {
        return !Collections.disjoint(setsUp, other.requires) || !Collections.disjoint(cleansUp, other.requires);
    }
}
