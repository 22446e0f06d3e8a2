package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.boost.LogEntry;
import dev.boostbridge.engine.boost.PlainLog;
import dev.boostbridge.engine.boost.XmlLog;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Location;
import java.util.ArrayList;
import java.util.List;

/**
 * What the two logs say of one unit. The plain log decides which entries are real, since a test can
 * print anything among the XML; the XML log gives their exact extent and their place in the output.
 */
final class UnitLog {
    private static final int SEARCHES = 100;

    private final LogLines notes;
    private final StringBuilder output = new StringBuilder();
    private final List<Fault> faults = new ArrayList<>();
    private final StringBuilder unexplained = new StringBuilder();
    private int next;
    private int failedSearches;

    UnitLog(LogLines notes, String printed) {
        this.notes = notes;
        List<LogEntry> unconfirmed = new ArrayList<>();
        if (notes.lines().isEmpty()) {
            output.append(printed);
            return;
        }
        for (XmlLog.Piece piece : XmlLog.pieces(printed)) {
            LogEntry entry = piece.entry().orElse(null);
            if (entry == null) {
                output.append(piece.text());
            } else if (!confirm(entry)) {
                unconfirmed.add(entry);
                output.append(notes.isFull() ? entry.toOutput() : piece.text());
            }
        }
        readPlainUpTo(notes.lines().size());
        // Checks from several threads can tear the plain log's lines. A failure that left no trace there is
        // another matter: a test printed it, or it is a later case's and the tags between them are lost.
        if (faults.isEmpty()) {
            String fragments = unexplained.toString();
            unconfirmed.stream()
                    .filter(entry -> entry.level().isFailure() && entry.hasTraceIn(fragments))
                    .forEach(this::accept);
        }
    }

    String output() {
        return output.toString();
    }

    /** Whether it has no fault but as many failed checks as the unit expects, or fewer. */
    boolean staysWithin(int expectedFailures) {
        return faults.size() + notes.droppedFailures() <= expectedFailures
                && faults.stream().allMatch(fault -> fault.kind() == Fault.Kind.CHECK);
    }

    /** The first failed checks, a count of the others, and whatever stopped the unit. */
    List<Fault> faults() {
        List<Fault> shown = new ArrayList<>();
        long hidden = notes.droppedFailures();
        for (Fault fault : faults) {
            if (shown.size() < (fault.kind() == Fault.Kind.CHECK ? Limits.FAILURES_SHOWN : 2 * Limits.FAILURES_SHOWN)) {
                shown.add(fault);
            } else {
                hidden++;
            }
        }
        if (hidden > 0) {
            shown.add(Fault.of(Fault.Kind.CHECK, Location.UNKNOWN, "... and " + hidden + " more failed checks"));
        }
        return shown;
    }

    private boolean confirm(LogEntry entry) {
        List<String> lines = notes.lines();
        int end = failedSearches < SEARCHES ? lines.size() : Math.min(next + 1, lines.size());
        for (int start = next; start < end; start++) {
            int length = entry.linesIn(lines, start);
            if (length > 0) {
                readPlainUpTo(start);
                accept(entry);
                next = start + length;
                return true;
            }
        }
        failedSearches++;
        return false;
    }

    private void readPlainUpTo(int end) {
        for (LogEntry entry : PlainLog.entries(notes.lines().subList(next, end))) {
            if (entry.level() == LogEntry.Level.MESSAGE && !LogEntry.isChatter(entry.text())) {
                unexplained.append(entry.text()).append('\n');
            }
            accept(entry);
        }
    }

    private void accept(LogEntry entry) {
        if (entry.level().isFailure()) {
            faults.add(entry.toFault());
            return;
        }
        String text = entry.toOutput();
        if (!text.isEmpty() && !output.isEmpty() && output.charAt(output.length() - 1) != '\n') {
            output.append('\n');
        }
        output.append(text);
    }
}
