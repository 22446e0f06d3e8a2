package dev.boostbridge.engine.text;

import dev.boostbridge.engine.model.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads lines from a stream that may still grow. An overlong line is cut, so memory stays bounded. */
public final class LineReader {
    private final InputStream in;
    private final byte[] chunk = new byte[1 << 16];
    private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
    private int position;
    private int filled;
    private boolean cut;

    public LineReader(InputStream in) {
        this.in = in;
    }

    /** The next complete line, or null if there is none yet. */
    public @Nullable String next() throws IOException {
        while (position < filled || fill()) {
            int start = position;
            int end = start;
            while (end < filled && chunk[end] != '\n') {
                end++;
            }
            position = Math.min(end + 1, filled);
            if (end < filled && partial.size() == 0) {
                return line(chunk, start, end);
            }
            int kept = Math.min(end - start, Limits.LINE_BYTES - partial.size());
            partial.write(chunk, start, kept);
            cut |= kept < end - start;
            if (end < filled) {
                return unfinished();
            }
        }
        return null;
    }

    /** What stands after the last line end. */
    public String unfinished() {
        String line = line(partial.toByteArray(), 0, partial.size()) + (cut ? " [line cut]" : "");
        partial.reset();
        cut = false;
        return line;
    }

    private static String line(byte[] bytes, int from, int to) {
        int end = to;
        while (end > from && bytes[end - 1] == '\r') {
            end--;
        }
        return Text.decode(bytes, from, end);
    }

    private boolean fill() throws IOException {
        position = 0;
        filled = Math.max(0, in.read(chunk));
        return filled > 0;
    }
}
