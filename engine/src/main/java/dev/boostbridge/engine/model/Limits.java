package dev.boostbridge.engine.model;

/** The bounds that keep memory and reports small whatever a binary does. docs/faults.md states them. */
public final class Limits {
    public static final int OUTPUT_BYTES = 1 << 20;
    public static final int MATCHED_BYTES = 16 << 20;
    public static final int LINE_BYTES = 64 << 10;
    public static final int FAILURES_SHOWN = 100;
    public static final int UNITS = 1_000_000;
    public static final int JOBS = 1024;
    public static final int DEPTH = 100;
    public static final long LISTING_BYTES = 1L << 30;

    private Limits() {}
}
