package dev.boostbridge.engine.cmake;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a selection says about the targets to build.
 *
 * @param files the sources that it names
 * @param names its other words: names of binaries, suites or cases
 * @param isNarrow whether it wants nothing beside these
 * @param plainNames the words of each name, if it wants only names without wildcards
 */
public record TargetRequest(
        List<Predicate<Path>> files, List<String> names, boolean isNarrow, List<List<String>> plainNames) {
    /** The same, but no executable is left as it is for lack of the names. */
    public TargetRequest sparingNothing() {
        return new TargetRequest(files, names, isNarrow, List.of());
    }

    public boolean isOnlyAboutFiles() {
        return isNarrow && names.isEmpty();
    }
}
