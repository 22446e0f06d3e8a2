package dev.boostbridge.engine.boost;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Boost's detailed XML report. It survives a module that takes over the logs, but it calls a case
 * "passed" that a crash or a failed fixture kept from running.
 */
public final class Report {
    public static final Report NONE = new Report();

    private final Map<Unit, Row> rows = new HashMap<>();
    private boolean interrupted;

    /** What the report says of one unit; {@code result} is Boost's word. */
    public record Row(String result, long checksPassed, long checksFailed, long casesPassed) {
        public boolean passed() {
            return result.equals("passed");
        }

        public boolean skipped() {
            return result.equals("skipped");
        }

        public boolean stopped() {
            return result.equals("aborted") || result.equals("timed-out");
        }

        public boolean failed() {
            return result.equals("failed") || stopped();
        }
    }

    private Report() {}

    /** Gives {@link #NONE} for a report that is missing, cut short or damaged. */
    public static Report parse(InputStream xml, TestTree tree) {
        Report report = new Report();
        try (JsonParser parser = BoostXml.parser(new SafeReader(xml))) {
            parser.nextToken();
            if (parser.nextToken() != JsonToken.FIELD_NAME || parser.nextToken() != JsonToken.START_OBJECT) {
                return NONE;
            }
            report.read(parser, name -> Optional.of(tree.master()), 0);
            return parser.nextToken() == JsonToken.END_OBJECT ? report : NONE;
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            return NONE;
        }
    }

    private void read(JsonParser parser, Function<String, Optional<Unit>> lookup, int depth) throws IOException {
        Optional<Unit> unit = Optional.empty();
        String result = "";
        long[] counts = new long[3];
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                if (depth > Limits.DEPTH) {
                    throw new IOException("nested too deeply");
                }
                Optional<Unit> suite = unit;
                read(parser, name -> suite.map(found -> found.child(name)), depth + 1);
                continue;
            }
            switch (field) {
                case "name" -> unit = lookup.apply(parser.getText());
                case "result" -> result = parser.getText();
                case "assertions_passed" -> counts[0] = count(parser);
                case "assertions_failed" -> counts[1] = count(parser);
                case "test_cases_passed", "test_cases_passed_with_warnings" -> counts[2] += count(parser);
                default -> {}
            }
        }
        Row row = new Row(result.intern(), counts[0], counts[1], counts[2]);
        interrupted |= !row.passed() && !row.skipped() && !result.equals("failed");
        unit.ifPresent(found -> rows.put(found, row));
    }

    private static long count(JsonParser parser) throws IOException {
        return Long.parseLong(parser.getText().replace(",", "").replace(".", ""));
    }

    public Optional<Row> row(Unit unit) {
        return Optional.ofNullable(rows.get(unit));
    }

    /** Whether the report alone proves that a case which it calls passed did run. */
    public boolean provesPass(Unit unit) {
        Row row = rows.get(unit);
        if (row == null || !row.passed()) {
            return false;
        }
        // A suite counts its cases only when it ends, so a count shows that the tree was run at all.
        return row.checksPassed() + row.checksFailed() > 0
                || (!interrupted
                        && row(unit.suite())
                                .filter(suite -> suite.casesPassed() > 0)
                                .isPresent());
    }

    /** Boost copies the bytes of names into the report as they are. This spells them as the listing does. */
    private static final class SafeReader extends Reader {
        private final InputStream in;
        private StringReader chunk = new StringReader("");

        SafeReader(InputStream in) {
            this.in = new BufferedInputStream(in);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = chunk.read(into, offset, length);
            if (count >= 0) {
                return count;
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.write(in.readNBytes(1 << 15));
            // Ending at a tag never splits a character.
            for (int next = in.read(); next >= 0; next = next == '>' ? -1 : in.read()) {
                bytes.write(next);
            }
            chunk = new StringReader(Text.name(Text.decode(bytes.toByteArray())));
            return chunk.read(into, offset, length);
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
