package dev.boostbridge.engine.model;

/** Why a run ended before its cases did. */
public enum Stop {
    FAIL_FAST("an earlier case failed, and the run was to fail fast"),
    SIGNAL("the run was interrupted"),
    LAUNCHER("the run was cancelled"),
    NEWER_RUN("a newer round took its place"),
    CLOSED_OUTPUT("nothing reads the run's output any more"),
    /** Its journal has no end. */
    CUT_OFF("the run was cut off"),
    NOT_WHOLE("its parts do not make a whole");

    private final String reason;

    Stop(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }

    /** People end a run from outside because a case hangs, so that case is an error. */
    public boolean failsRunningCase() {
        return this == SIGNAL || this == CUT_OFF;
    }
}
