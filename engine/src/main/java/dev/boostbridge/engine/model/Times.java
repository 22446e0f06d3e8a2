package dev.boostbridge.engine.model;

import java.time.Duration;

/** Spells lengths of time for people, and for files. */
public final class Times {
    private Times() {}

    public static String spell(Duration time) {
        long millis = time.toMillis();
        if (millis < 1000) {
            return millis + " ms";
        }
        long tenths = Math.round(millis / 100.0);
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10) + " s";
    }

    public static long micros(Duration time) {
        return time.toNanos() / 1000;
    }
}
