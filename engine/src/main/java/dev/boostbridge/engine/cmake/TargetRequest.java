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
 * @param folders those that have one of the names
 * @param meansFolders whether they count, which they do once the names have turned out to be no units
 */
public record TargetRequest(
        List<Predicate<Path>> files,
        List<String> names,
        boolean isNarrow,
        List<List<String>> plainNames,
        List<Path> folders,
        boolean meansFolders) {
    /** The same, but no executable is left as it is for lack of the names. */
    TargetRequest sparingNothing() {
        return new TargetRequest(files, names, isNarrow, List.of(), folders, meansFolders);
    }

    /** For when the names were not all found: it asks for every test, and for those of its folders. */
    public TargetRequest widened() {
        return new TargetRequest(files, names, false, List.of(), folders, true);
    }

    public boolean isOnlyAboutFiles() {
        return isNarrow && names.isEmpty();
    }
}
