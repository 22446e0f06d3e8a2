package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.boost.LogEntry;
import dev.boostbridge.engine.boost.PlainLog;
import dev.boostbridge.engine.model.Limits;
import java.util.ArrayList;
import java.util.List;

/** The lines of the plain log that belong to one unit. Past a limit it keeps only failures, and then only counts them. */
final class LogLines {
    private static final int LINES = 10_000;

    private final List<String> lines = new ArrayList<>();
    private long characters;
    private int lateFailures;
    private long dropped;
    private boolean full;

    void add(String line) {
        characters += line.length();
        full |= lines.size() >= LINES || characters > Limits.OUTPUT_BYTES;
        if (!full) {
            lines.add(line);
            return;
        }
        LogEntry.Level level = PlainLog.header(line).map(PlainLog.Header::level).orElse(LogEntry.Level.MESSAGE);
        // An exception or a failed requirement decides between failure and error, so it is kept even after many failed
        // checks.
        int room = level == LogEntry.Level.ERROR ? Limits.FAILURES_SHOWN : 2 * Limits.FAILURES_SHOWN;
        if (level.isFailure() && lateFailures < room) {
            lateFailures++;
            lines.add(line);
        } else if (level.isFailure()) {
            dropped++;
        }
    }

    List<String> lines() {
        return lines;
    }

    boolean isFull() {
        return full;
    }

    long droppedFailures() {
        return dropped;
    }
}
