package dev.boostbridge.engine.model;

/** Why a case has no other verdict. */
public record Skip(Cause cause, String reason) {
    /** What sort of reason it is. */
    public enum Cause {
        /** It is disabled, or its precondition or a prerequisite was not met. */
        NOT_ENABLED,
        /** The wrapper or {@code main} has a filter of its own. */
        FILTERED,
        /** A property of its CTest entry excuses it. */
        EXCUSED,
        /** The run was stopped first, which says nothing of the case. */
        STOPPED
    }
}
