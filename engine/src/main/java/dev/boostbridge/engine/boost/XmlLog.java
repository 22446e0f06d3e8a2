package dev.boostbridge.engine.boost;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Location;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the entries of Boost's XML log among what a test printed. The log as a whole is often
 * ill-formed, so each entry is cut out, repaired and parsed alone.
 */
public final class XmlLog {
    private static final Pattern ENTRY_START =
            Pattern.compile("<(Info|Message|Warning|Error|FatalError|Exception) file=\"");
    private static final Pattern STRUCTURE = Pattern.compile(
            "</?TestLog>|</Test(?:Case|Suite)>|<(?:TestCase name|TestSuite name|BuildInfo platform)=\"[^<>]*>|<TestingTime>[^<>]{0,40}</TestingTime>");

    // Boost writes a tag in many pieces, and another thread or the end of the process may come between any two.
    private static final Pattern FRAGMENT = Pattern.compile(
            "(?:</?|\\b)(?:Test(?:Log|Case|Suite|ingTime)|LastCheckpoint|FatalError)\\b>?|</?(?:Info|Message|Warning|Error|Exception|Context|Frame)\\b>?"
                    + "| (?:name|file|line|function|skipped|reason)=\"[^\"<>]*(?:\"/?>?|$)|>?<!\\[[CDAT]*\\[?|]]>");
    private static final Pattern UNFINISHED = Pattern.compile("(?:<TestingTime>[^<>]*)?(?:</?(?:[A-Z][^<>\n]*)?)?\\z");
    private static final String CDATA = "<![CDATA[";
    // Boost escapes only the first "]]>" of a text, so the real end is known by the tag after it.
    private static final Pattern CDATA_END = Pattern.compile("]]>(?=<!\\[CDATA\\[|</\\w+>|<Context>|<LastCheckpoint )");

    /** A stretch of output, with the entry that it spells if it looks like one. */
    public record Piece(String text, Optional<LogEntry> entry) {}

    private XmlLog() {}

    /** Removes the tags that stand between cases. */
    public static String withoutStructure(String output) {
        return output.indexOf('<') < 0 ? output : STRUCTURE.matcher(output).replaceAll("");
    }

    /** Removes what is left of tags that were torn. */
    public static String withoutFragments(String output) {
        return output.indexOf('<') < 0
                ? output
                : FRAGMENT.matcher(withoutStructure(output)).replaceAll("");
    }

    /** Output with the wanted entries as plain text, and without any of the log's tags. */
    public static String asText(String output, Predicate<LogEntry> isWanted) {
        String rest = withoutStructure(output);
        if (rest.indexOf('<') < 0) {
            return rest;
        }
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces(rest)) {
            text.append(
                    piece.entry().isEmpty()
                            ? withoutFragments(piece.text())
                            : piece.entry()
                                    .filter(isWanted)
                                    .map(LogEntry::toOutput)
                                    .orElse(""));
        }
        return text.toString();
    }

    /** Where a tag or an entry begins that is still being written; or else the output's length. */
    public static int endOfWholePieces(String output) {
        Matcher start = ENTRY_START.matcher(output);
        while (start.find()) {
            if (output.indexOf("</" + start.group(1) + ">", start.end()) < 0) {
                return start.start();
            }
        }
        Matcher tag =
                UNFINISHED.matcher(output).region(Math.max(0, output.length() - Limits.LINE_BYTES), output.length());
        return tag.find() ? tag.start() : output.length();
    }

    public static List<Piece> pieces(String output) {
        List<Piece> pieces = new ArrayList<>();
        Set<String> neverClosed = new HashSet<>();
        Matcher start = ENTRY_START.matcher(output);
        int done = 0;
        int from = 0;
        while (start.find(from)) {
            from = start.end();
            String tag = start.group(1);
            int close = neverClosed.contains(tag) ? -1 : output.indexOf("</" + tag + ">", from);
            if (close < 0) {
                neverClosed.add(tag);
                continue;
            }
            String element = output.substring(start.start(), close + tag.length() + 3);
            Optional<LogEntry> entry = parse(tag, element);
            if (entry.isPresent()) {
                pieces.add(new Piece(output.substring(done, start.start()), Optional.empty()));
                pieces.add(new Piece(element, entry));
                done = start.start() + element.length();
                from = done;
            }
        }
        pieces.add(new Piece(output.substring(done), Optional.empty()));
        return pieces;
    }

    private static Optional<LogEntry> parse(String tag, String element) {
        Map<String, String> fields = new HashMap<>();
        List<String> context = new ArrayList<>();
        try (JsonParser parser = BoostXml.parser(new StringReader(repaired(element)))) {
            String owner = "";
            String field = "";
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    field = parser.getText();
                } else if (token == JsonToken.START_OBJECT || token == JsonToken.END_OBJECT) {
                    owner = token == JsonToken.START_OBJECT ? field : "";
                } else if (token == JsonToken.VALUE_STRING && owner.equals("Frame")) {
                    context.add(parser.getText());
                } else if (token == JsonToken.VALUE_STRING) {
                    fields.put(owner + "." + field, parser.getText());
                }
            }
        } catch (IOException | IllegalStateException e) {
            return Optional.empty();
        }
        Optional<Fault.Checkpoint> checkpoint = Optional.ofNullable(fields.get("LastCheckpoint.text"))
                .map(message -> new Fault.Checkpoint(location(fields, "LastCheckpoint"), message));
        LogEntry.Level level = tag.equals("FatalError")
                ? LogEntry.Level.FATAL_ERROR
                : LogEntry.Level.valueOf(tag.toUpperCase(Locale.ROOT));
        return Optional.ofNullable(fields.get(".text"))
                .map(text -> new LogEntry(level, location(fields, ""), text, context, checkpoint, ""));
    }

    private static Location location(Map<String, String> fields, String owner) {
        return BoostXml.location(fields.getOrDefault(owner + ".file", ""), fields.getOrDefault(owner + ".line", ""));
    }

    /** Turns each element's CDATA sections into a well-formed {@code text} attribute, which keeps blank text too. */
    private static String repaired(String original) {
        // Boost closes an exception's text once more before its context.
        String element = original.replace("</LastCheckpoint>]]><Context>", "</LastCheckpoint><Context>")
                .replace("]]>]]><Context>", "]]><Context>");
        StringBuilder xml = new StringBuilder();
        Matcher end = CDATA_END.matcher(element);
        int done = 0;
        for (int open = element.indexOf(">" + CDATA); open >= 0; open = element.indexOf(">" + CDATA, done)) {
            xml.append(element, done, open).append(" text=\"");
            done = open + 1;
            while (element.startsWith(CDATA, done)) {
                if (!end.find(done + CDATA.length())) {
                    return element;
                }
                xml.append(escaped(element.substring(done + CDATA.length(), end.start())));
                done = end.end();
            }
            xml.append("\">");
        }
        return xml.append(element, done, element.length()).toString();
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;")
                .replace("\n", "&#10;")
                .replace("\t", "&#9;");
    }
}
