package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How much of a binary has to run for {@code only=changed}. A case may fail only after others, so the cases run all
 * together or not at all, unless a failure is still there.
 *
 * @param reason for the user; empty where a run needs no explaining
 */
record Due(Extent extent, String reason) {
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

    /**
     * A case is left out only on proof.
     *
     * @param files what counts among the project's files. They are many, so it is asked only if the facts are the same.
     */
    static Due decide(Before before, Facts now, Supplier<Optional<String>> files) {
        if (!now.doubts().isEmpty()) {
            return new Due(Extent.ALL, now.doubts().get(0));
        }
        if (before.facts().checksums().isEmpty()) {
            return new Due(Extent.ALL, "the inputs of the last run are not on record");
        }
        List<String> written = before.facts().written();
        if (!written.isEmpty()) {
            return new Due(
                    Extent.ALL,
                    "during the last run, something wrote to " + withArticles(written)
                            + ". If the tests write it, name only a folder for it, in the build directory");
        }
        List<String> changes = now.changesSince(before.facts());
        Optional<String> reason = changes.isEmpty() ? files.get() : Optional.of(haveChanged(changes));
        if (reason.isPresent()) {
            return new Due(Extent.ALL, reason.get());
        }
        if (before.passed()) {
            return new Due(before.failing() == 0 ? Extent.NOTHING : Extent.ALL, "");
        }
        return new Due(before.failing() < before.cases() ? Extent.FAILED_FIRST : Extent.ALL, "");
    }

    static String haveChanged(List<String> names) {
        return withArticles(names) + (names.size() == 1 ? " has" : " have") + " changed";
    }

    private static String withArticles(List<String> names) {
        return Names.some(names.stream().map(name -> "the " + name).toList());
    }
}
