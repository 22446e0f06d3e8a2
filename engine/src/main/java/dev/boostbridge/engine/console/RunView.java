package dev.boostbridge.engine.console;

import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.RunListener;
import java.util.Map;

/** Shows a whole run to a person or a program. */
public interface RunView extends RunListener {
    /** A binary could not be listed. */
    void binaryBroken(BrokenBinary broken);

    /** Comes for each source of the project, if coverage is measured. */
    default void coverageReported(String file, Map<Integer, Long> hitsByLine) {}

    /** Comes last. */
    void runFinished(Totals totals);
}
