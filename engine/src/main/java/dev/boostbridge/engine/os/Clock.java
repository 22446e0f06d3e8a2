package dev.boostbridge.engine.os;

import java.util.function.LongSupplier;

/** The time of a run's events. It follows the system's clock, but never goes back with it. */
public final class Clock {
    private static final Clock SYSTEM = new Clock(System::currentTimeMillis, () -> System.nanoTime() / 1_000_000);

    private final LongSupplier wall;
    private final LongSupplier steady;
    private long offset = Long.MIN_VALUE;

    /** Both are in milliseconds. The steady one has no known beginning, and stands still while the machine sleeps. */
    Clock(LongSupplier wall, LongSupplier steady) {
        this.wall = wall;
        this.steady = steady;
    }

    /** In milliseconds since 1970. */
    public static long now() {
        return SYSTEM.read();
    }

    synchronized long read() {
        long time = wall.getAsLong();
        long elapsed = steady.getAsLong();
        offset = Math.max(offset, time - elapsed);
        return elapsed + offset;
    }
}
