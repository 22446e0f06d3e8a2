package dev.boostbridge.engine.model;

/** A problem that the user can mend. Its message names the cause and the way out, so it has no stack trace. */
public final class BridgeException extends RuntimeException {
    public BridgeException(String message) {
        super(message, null, false, false);
    }

    public BridgeException(String message, Exception cause) {
        this(message + ": " + cause);
    }
}
