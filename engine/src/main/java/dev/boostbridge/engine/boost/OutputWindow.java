package dev.boostbridge.engine.boost;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.os.Output;
import dev.boostbridge.engine.text.Text;

/**
 * Searches an output of any size through a stretch of it that is held in memory. The stretch has one
 * character for each byte, so that positions are the same as in the output.
 */
final class OutputWindow {
    private static final int SIZE = 1 << 18;

    private final Output output;
    private String held = "";
    private long start;

    OutputWindow(Output output) {
        this.output = output;
    }

    long end() {
        return start + held.length();
    }

    void moveTo(long position) {
        start = position;
        held = new String(output.read(position, SIZE), ISO_8859_1);
    }

    /** Moves on as far as it takes, and returns -1 at the output's end. */
    long find(String needle, long from) {
        long position = from;
        if (position < start || position > end()) {
            moveTo(position);
        }
        while (true) {
            long found = findHeld(needle, position);
            if (found >= 0 || end() >= output.size()) {
                return found;
            }
            position = Math.max(position, end() - Math.min(needle.length(), SIZE / 2));
            moveTo(position);
        }
    }

    long findHeld(String needle, long from) {
        int index = held.indexOf(needle, (int) (from - start));
        return index < 0 ? -1 : start + index;
    }

    boolean holdsAt(long position, String text) {
        return held.startsWith(text, (int) (position - start));
    }

    /** The bytes from {@code opening} through {@code closing} at this position; empty if they are not held whole. */
    String tagAt(long position, String opening, String closing) {
        long close = holdsAt(position, opening) ? findHeld(closing, position) : -1;
        return close < 0 ? "" : bytes(position, close + closing.length());
    }

    /** One character for each byte. */
    String bytes(long from, long to) {
        if (to <= from) {
            return "";
        }
        return from >= start && to <= end()
                ? held.substring((int) (from - start), (int) (to - start))
                : new String(output.read(from, (int) (to - from)), ISO_8859_1);
    }

    /** Decoded. A stretch past the limit loses its middle, and is saved whole under its owner's name. */
    String text(long from, long to, String owner) {
        if (to - from <= Limits.OUTPUT_BYTES) {
            return decoded(from, to);
        }
        int half = Limits.OUTPUT_BYTES / 2;
        return decoded(from, from + half)
                + "\n[... " + (to - from - 2L * half) + " bytes cut; the whole output is in "
                + output.save(from, to, owner) + " ...]\n"
                + decoded(to - half, to);
    }

    private String decoded(long from, long to) {
        return to <= from ? "" : Text.decode(bytes(from, to).getBytes(ISO_8859_1));
    }
}
