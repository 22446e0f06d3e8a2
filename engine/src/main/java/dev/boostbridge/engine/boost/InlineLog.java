package dev.boostbridge.engine.boost;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes Boost's log and report out of a process's output. Any {@code --logger} or sink makes {@code exit()} crash in
 * Boost's static destructors, which would fail a death test. So a binary that has those gets none: it logs to its
 * standard output, and the colour codes tell the log from what the tests print. This class writes the three files that
 * the sinks would have given, with the tags of the XML log that divide the output among the cases.
 */
public final class InlineLog implements Closeable {
    private static final String RESET = "\u001B[0;39;49m";
    private static final Pattern COLOUR = Pattern.compile("\u001B\\[[14];3\\d;49m");
    private static final Pattern ENTRY = Pattern.compile("(warning|error|fatal error): in \"|info: |last checkpoint");

    private final TestTree tree;
    private final RandomAccessFile mixed;
    private final OutputStream log;
    private final OutputStream output;
    private final OutputStream report;
    // One character for each byte, like all text in this class.
    private String unfinished = "";
    private State state = State.OUTPUT;

    private enum State {
        OUTPUT,
        IN_ENTRY,
        /** An exception's context follows its entry, without colour. */
        AFTER_ENTRY,
        IN_CONTEXT,
        IN_REPORT
    }

    public InlineLog(TestTree tree, Path mixed, Path log, Path output, Path report) throws IOException {
        this.tree = tree;
        this.mixed = new RandomAccessFile(mixed.toFile(), "r");
        this.log = Files.newOutputStream(log);
        this.output = Files.newOutputStream(output);
        this.report = Files.newOutputStream(report);
    }

    /** Divides some more of what the process has written, and returns whether there was any. */
    public boolean advance() throws IOException {
        long left = mixed.length() - mixed.getFilePointer();
        if (left < 0) {
            // A case has opened /dev/stdout by name, which empties the file.
            mixed.seek(0);
            return true;
        }
        byte[] more = new byte[(int) Math.min(left, Limits.LINE_BYTES)];
        String text = unfinished + new String(more, 0, Math.max(0, mixed.read(more)), ISO_8859_1);
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            route(text.substring(start, end + 1));
            start = end + 1;
        }
        // A very long line is passed on in parts, but its end is held back, since a log entry may begin there.
        if (text.length() - start > 4 * Limits.LINE_BYTES) {
            route(text.substring(start, text.length() - Limits.LINE_BYTES));
            start = text.length() - Limits.LINE_BYTES;
        }
        unfinished = text.substring(start);
        return more.length > 0;
    }

    /** The process has ended. */
    public void finish() throws IOException {
        while (advance()) {
            // Each call takes a part.
        }
        route(unfinished);
        unfinished = "";
    }

    private void route(String line) throws IOException {
        Matcher colour = COLOUR.matcher(line);
        if (state == State.IN_ENTRY) {
            logEntry(line);
        } else if (state == State.IN_REPORT) {
            takeReport(line);
        } else if (colour.find()) {
            routeColoured(plain(line.substring(0, colour.start())), line.substring(colour.end()));
        } else if (state == State.AFTER_ENTRY
                ? line.startsWith("Failure occurred in a")
                : state == State.IN_CONTEXT && line.startsWith("    ")) {
            state = State.IN_CONTEXT;
            write(log, line);
        } else {
            routeUncoloured(plain(line));
        }
    }

    private void routeColoured(String before, String text) throws IOException {
        LogLine line = LogLine.parse(decoded(plain(text)).stripTrailing());
        state = State.OUTPUT;
        if (!(line instanceof LogLine.Other)) {
            write(output, before + tagOf(line));
            write(log, plain(text));
        } else if (ENTRY.matcher(text).lookingAt()) {
            int place = startOfPlace(before);
            write(output, before.substring(0, place));
            logEntry(before.substring(place) + text);
        } else {
            write(output, before + (LogEntry.isChatter(plain(text).strip()) ? "" : plain(text)));
        }
    }

    private void routeUncoloured(String line) throws IOException {
        int opening = line.indexOf("<TestResult><TestSuite name=\"");
        state = State.OUTPUT;
        if (opening >= 0) {
            write(output, line.substring(0, opening));
            takeReport(line.substring(opening));
        } else if (!LogEntry.isChatter(line.strip())) {
            write(line.startsWith("Test setup error: ") ? report : output, line);
        }
    }

    private void logEntry(String text) throws IOException {
        state = text.contains(RESET) ? State.AFTER_ENTRY : State.IN_ENTRY;
        write(log, plain(text));
    }

    private void takeReport(String text) throws IOException {
        int closing = text.indexOf("</TestResult>");
        int end = closing < 0 ? text.length() : closing + "</TestResult>".length();
        write(report, text.substring(0, end));
        state = closing < 0 ? State.IN_REPORT : State.OUTPUT;
        if (end < text.length()) {
            route(text.substring(end));
        }
    }

    /**
     * Boost prints an entry's file name before the colour code, so the name must be told from what a test printed just
     * before it.
     */
    private int startOfPlace(String before) {
        return tree.files().keySet().stream()
                .filter(file -> !file.isEmpty())
                .mapToInt(file -> before.lastIndexOf(Text.asBytes(file) + "("))
                .filter(start -> start > 0 && before.charAt(start - 1) != '/')
                .min()
                .orElse(0);
    }

    private static String tagOf(LogLine line) {
        if (line instanceof LogLine.Entered entered && entered.isCase()) {
            return Text.asBytes("<TestCase name=\"" + XmlLog.escaped(entered.name()) + "\">");
        }
        return line instanceof LogLine.Left left && left.isCase()
                ? "<TestingTime>" + left.micros(10) + "</TestingTime></TestCase>"
                : "";
    }

    private static String plain(String text) {
        return text.indexOf('\u001B') < 0
                ? text
                : COLOUR.matcher(text.replace(RESET, "")).replaceAll("");
    }

    private static String decoded(String raw) {
        return Text.decode(raw.getBytes(ISO_8859_1));
    }

    private static void write(OutputStream file, String raw) throws IOException {
        file.write(raw.getBytes(ISO_8859_1));
    }

    @Override
    public void close() throws IOException {
        try (mixed;
                log;
                output) {
            report.close();
        }
    }
}
