package dev.boostbridge.engine.model;

import java.util.function.BooleanSupplier;

/** Stops a run early: no further process starts, and those that run are ended. */
public final class Cancellation {
    private final BooleanSupplier isRequested;
    private volatile String reason = "";

    public Cancellation() {
        this(() -> false);
    }

    /** @param isRequested asks whoever started the run */
    public Cancellation(BooleanSupplier isRequested) {
        this.isRequested = isRequested;
    }

    public synchronized void cancel(String why) {
        reason = reason.isEmpty() ? why : reason;
    }

    public boolean isCancelled() {
        if (reason.isEmpty() && isRequested.getAsBoolean()) {
            cancel("the run was cancelled");
        }
        return !reason.isEmpty();
    }

    /** Why the remaining cases are skipped. */
    public String reason() {
        return reason;
    }
}
