package dev.boostbridge.engine.impact;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Facts;
import java.util.Collection;
import java.util.List;

/**
 * How much of a binary has to run for {@code only=changed}. A case may fail only after others, so the cases run all
 * together or not at all, unless a failure is still there.
 *
 * @param reason for the user; empty where a run needs no explaining
 */
record Due(Extent extent, String reason) {
    private static final int NAMES_SHOWN = 3;

    enum Extent {
        NOTHING,
        /** The cases that failed, and the others only if those pass now. */
        FAILED_FIRST,
        ALL
    }

    /**
     * What is known from the last time that these very cases ran together.
     *
     * @param failing how many of the {@code cases} may have failed in their latest run, that one or another
     */
    record Before(Facts facts, boolean passed, int failing, int cases) {}

    /** A case is left out only on proof. */
    static Due decide(Before before, Facts now) {
        if (!now.doubts().isEmpty()) {
            return new Due(Extent.ALL, now.doubts().get(0));
        }
        if (before.facts().checksums().isEmpty()) {
            return new Due(Extent.ALL, "an earlier release has recorded the last run");
        }
        List<String> changes = now.changesSince(before.facts());
        if (!changes.isEmpty()) {
            return new Due(
                    Extent.ALL,
                    some(changes.stream().map(name -> "the " + name).toList())
                            + (changes.size() == 1 ? " has" : " have") + " changed");
        }
        if (before.passed()) {
            return new Due(before.failing() == 0 ? Extent.NOTHING : Extent.ALL, "");
        }
        return new Due(before.failing() < before.cases() ? Extent.FAILED_FIRST : Extent.ALL, "");
    }

    static String some(Collection<String> names) {
        return names.stream().limit(NAMES_SHOWN).collect(joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }
}
