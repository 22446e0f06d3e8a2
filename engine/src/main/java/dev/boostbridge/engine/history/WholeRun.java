package dev.boostbridge.engine.history;

import dev.boostbridge.engine.model.Facts;

/**
 * A run of some cases of one binary together, from the first to the last.
 *
 * @param caseSet see {@code Plan.caseSet}
 * @param since when its inputs were noted
 * @param facts and {@code files} as the event {@code InputsNoted} has them. There are no facts from release 0.2.0.
 */
public record WholeRun(long caseSet, long since, Facts facts, long files, boolean passed) {
    WholeRun withFiles(long newFiles) {
        return new WholeRun(caseSet, since, facts, newFiles, passed);
    }
}
