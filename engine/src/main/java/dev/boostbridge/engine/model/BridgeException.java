package dev.boostbridge.engine.model;

import java.util.List;

/** A problem that the user can mend. Its message names the cause and the way out, so it has no stack trace. */
public final class BridgeException extends RuntimeException {
    private final boolean isUsage;
    private final transient List<Fault> faults;

    public BridgeException(String message) {
        this(message, List.of());
    }

    public BridgeException(String message, Exception cause) {
        this(message + ": " + cause);
    }

    /** @param faults the places that a tool has complained of */
    public BridgeException(String message, List<Fault> faults) {
        this(message, faults, false);
    }

    private BridgeException(String message, List<Fault> faults, boolean isUsage) {
        super(message, null, false, false);
        this.faults = faults;
        this.isUsage = isUsage;
    }

    /** The fault is in what the user asked for, not in the project. */
    public static BridgeException usage(String message) {
        return new BridgeException(message, List.of(), true);
    }

    public BridgeException followedBy(String sentence) {
        return new BridgeException(
                getMessage() + (getMessage().contains("\n") ? "\n" : " ") + sentence, faults, isUsage);
    }

    public boolean isUsage() {
        return isUsage;
    }

    public List<Fault> faults() {
        return faults;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
