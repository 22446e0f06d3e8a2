package dev.boostbridge.engine.model;

/** What came of asking a binary for its tests. */
public sealed interface Listing {
    /** The module has all its cases, and a binary that knows how Boost's parameters reach it. */
    record Listed(TestModule module) implements Listing {}

    /**
     * It gave no tree.
     *
     * @param message names the binary, the cause and the way out
     * @param reachedBoost false if the wrapper succeeded, and nothing shows that it started the binary
     */
    record Failed(String message, boolean reachedBoost) implements Listing {}
}
