package dev.boostbridge.engine.verdict;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.boost.LogLine;
import dev.boostbridge.engine.os.Output;
import java.util.Random;

/** A recorded output that grows between any two looks at it, as that of a running process does. */
final class GrowingOutput implements Output {
    private final String whole;
    private final Random random;
    private final int longestStep;
    private int written;
    // How far Boost has certainly come, going by its plain log.
    private int certain;
    private String closing = "";

    GrowingOutput(byte[] whole, Random random) {
        this.whole = new String(whole, ISO_8859_1);
        this.random = random;
        this.longestStep = 1 << random.nextInt(7);
    }

    /** Boost writes each event to the plain log first, so all earlier events are in the output by then. */
    void catchUpWith(String plainLine) {
        if (whole.startsWith(closing, certain)) {
            certain += closing.length();
        }
        closing = "";
        LogLine line = LogLine.parse(plainLine);
        if (line instanceof LogLine.Entered entered && entered.isCase()) {
            reach("<TestCase name=\"" + entered.name() + "\"");
        } else if (line instanceof LogLine.Left left && left.isCase()) {
            reach("<TestingTime>");
            closing = "<TestingTime>" + left.duration().toNanos() / 1000 + "</TestingTime></TestCase>";
        }
        written = Math.max(written, certain);
    }

    private void reach(String tag) {
        certain = Math.max(certain, whole.indexOf(tag, certain));
    }

    @Override
    public long size() {
        written = Math.min(whole.length(), written + random.nextInt(longestStep + 1));
        return written;
    }

    @Override
    public byte[] read(long from, int length) {
        long end = Math.min(from + length, size());
        return whole.substring((int) Math.min(from, end), (int) end).getBytes(ISO_8859_1);
    }

    @Override
    public String save(long from, long to, String owner) {
        return owner;
    }
}
