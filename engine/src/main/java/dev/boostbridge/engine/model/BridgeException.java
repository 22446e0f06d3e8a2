package dev.boostbridge.engine.model;

/** A problem that the user can mend. Its message names the cause and the way out, so it has no stack trace. */
public final class BridgeException extends RuntimeException {
    private final boolean isUsage;

    public BridgeException(String message) {
        this(message, false);
    }

    public BridgeException(String message, Exception cause) {
        this(message + ": " + cause);
    }

    private BridgeException(String message, boolean isUsage) {
        super(message, null, false, false);
        this.isUsage = isUsage;
    }

    /** The fault is in what the user asked for, not in the project. */
    public static BridgeException usage(String message) {
        return new BridgeException(message, true);
    }

    public boolean isUsage() {
        return isUsage;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
