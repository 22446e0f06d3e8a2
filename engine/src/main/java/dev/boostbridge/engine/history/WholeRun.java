package dev.boostbridge.engine.history;

import dev.boostbridge.engine.model.Facts;

/**
 * A run of some cases of one binary together, from the first to the last.
 *
 * @param caseSet see {@code Plan.caseSet}
 * @param since when it began
 * @param facts and {@code files} as the event {@code InputsChecked} has them. Without facts it proves nothing.
 */
public record WholeRun(long caseSet, long since, Facts facts, long files, boolean passed) {
    WholeRun with(Facts checked, long checkedFiles) {
        return new WholeRun(caseSet, since, checked, checkedFiles, passed);
    }
}
