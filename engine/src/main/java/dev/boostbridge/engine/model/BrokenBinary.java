package dev.boostbridge.engine.model;

/** A binary that could not be listed, with a message that names it, the cause and the way out. */
public record BrokenBinary(Binary binary, String message) {
    public Fault fault() {
        return Fault.of(Fault.Cause.UNLISTED, message);
    }
}
