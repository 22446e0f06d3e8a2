package dev.boostbridge;

/** What a report shows for an exception, a crash or a time-out in native code, or a binary that cannot run. */
public final class BoostTestException extends RuntimeException {
    public BoostTestException(String message) {
        super(message);
    }
}
