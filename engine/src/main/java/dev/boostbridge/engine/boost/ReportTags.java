package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/**
 * Steps through the tags of Boost's XML report, which has no text between them. An XML parser would refuse the bytes
 * that Boost copies from names, and takes longer to load than most runs do.
 */
final class ReportTags implements Closeable {
    private final InputStream in;
    private final byte[] chunk = new byte[1 << 16];
    private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
    private int position;
    private int filled;
    private String tag = "";

    ReportTags(InputStream in) {
        this.in = in;
    }

    /** Returns false at the end. */
    boolean next() throws IOException {
        partial.reset();
        while (partial.size() < Limits.LINE_BYTES) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, in.read(chunk));
                if (filled == 0) {
                    return false;
                }
            }
            int start = position;
            while (position < filled && chunk[position] != '>') {
                position++;
            }
            boolean isComplete = position < filled;
            position += isComplete ? 1 : 0;
            partial.write(chunk, start, position - start);
            if (isComplete) {
                tag = Text.decode(partial.toByteArray());
                return true;
            }
        }
        return false;
    }

    boolean is(String text) {
        return tag.equals(text);
    }

    /** As the listing spells it. */
    String name() {
        String name = Text.name(attribute(" name=\""));
        return name.indexOf('&') < 0
                ? name
                : name.replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&apos;", "'")
                        .replace("&amp;", "&");
    }

    /** Throws an {@link IllegalArgumentException} for a tag that does not open a unit. */
    Report.Row row() {
        boolean isSuite = tag.startsWith("<TestSuite name=\"");
        if ((!isSuite && !tag.startsWith("<TestCase name=\"")) || tag.lastIndexOf('<') > 0) {
            throw new IllegalArgumentException(tag);
        }
        long cases = isSuite ? count(" test_cases_passed=\"") + count(" test_cases_passed_with_warnings=\"") : 0;
        String result = attribute(" result=\"");
        return new Report.Row(
                result.equals("passed") ? "passed" : result,
                count(" assertions_passed=\""),
                count(" assertions_failed=\""),
                cases);
    }

    private long count(String opening) {
        return Text.number(attribute(opening));
    }

    private String attribute(String opening) {
        int start = tag.indexOf(opening);
        int end = start < 0 ? -1 : tag.indexOf('"', start + opening.length());
        if (end < 0) {
            throw new IllegalArgumentException(tag);
        }
        return tag.substring(start + opening.length(), end);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
