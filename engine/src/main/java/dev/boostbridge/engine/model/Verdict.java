package dev.boostbridge.engine.model;

/** How a case ended. */
public enum Verdict {
    PASSED,
    FAILED,
    ERROR,
    SKIPPED;

    public boolean failsTheBuild() {
        return this == FAILED || this == ERROR;
    }
}
