package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Notices;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Gives a report of Surefire's what no JUnit event can: each case's true time, its file and line, and its final verdict. */
public final class ReportFinisher {
    private final Path results;
    private final String binary;
    private final Map<String, RecordedResults> recorded = new HashMap<>();

    private ReportFinisher(Path results, String binary) {
        this.results = results;
        this.binary = binary;
    }

    /** A report that cannot be finished stays as it is. */
    public static void finish(Path report, Path results, String binary, Notices notices) {
        if (!Files.exists(report) || !Files.exists(results.resolve(binary + ".results"))) {
            // The binary has not run, or Surefire is set to write no XML.
            return;
        }
        Path draft = report.resolveSibling(
                "finishing-" + binary + "-" + ProcessHandle.current().pid() + ".tmp");
        ReportFinisher finisher = new ReportFinisher(results, binary);
        try {
            try (InputStream in = new FileInputStream(report.toFile());
                    Writer out = new BufferedWriter(
                            new OutputStreamWriter(new FileOutputStream(draft.toFile()), ISO_8859_1), 1 << 16)) {
                finisher.copy(new XmlTags(in), out);
            } finally {
                for (RecordedResults file : finisher.recorded.values()) {
                    file.close();
                }
            }
            Files.move(draft, report, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            Folders.delete(draft);
            notices.warn("Cannot finish " + report + ", so it lacks files, lines and true times: " + e);
        }
    }

    private void copy(XmlTags tags, Writer out) throws IOException {
        boolean isWhole = false;
        boolean isCorrected = false;
        for (String tag = tags.next(out); tag != null; tag = tags.next(out)) {
            isWhole = tag.equals("</testsuite>") || (tag.startsWith("<testsuite ") && tag.endsWith("/>"));
            if (tag.startsWith("<testcase ")) {
                isCorrected = copyCase(tag, tags, out);
            } else if (isCorrected && tag.startsWith("<skipped")) {
                skipElement(tag, "</skipped>", tags);
            } else {
                out.write(tag.startsWith("<testsuite ") ? withoutCorrections(tag) : tag);
            }
        }
        if (!isWhole) {
            throw new EOFException("it is cut short");
        }
    }

    /** Returns whether the case's verdict was corrected. */
    private boolean copyCase(String tag, XmlTags tags, Writer out) throws IOException {
        String name = XmlTags.value(tag, "name");
        // With jobs, an old Surefire puts cases into whichever report ends next.
        String type = XmlTags.value(tag, "classname");
        RecordedResults own = recordedOf(type.substring(
                        type.lastIndexOf('.', type.indexOf('(') < 0 ? type.length() : type.indexOf('(')) + 1)
                .split("\\(", -1)[0]);
        if (name.startsWith(ResultFiles.CORRECTION)
                && own.correctionOf(name.substring(ResultFiles.CORRECTION.length())) != null) {
            skipElement(tag, "</testcase>", tags);
            return false;
        }
        String attributes = own.attributesOf(name);
        RecordedResults.Correction correction = own.correctionOf(name);
        if (correction == null) {
            out.write(attributes == null ? tag : XmlTags.replacing(tag, "time", attributes));
            return false;
        }
        String opening = XmlTags.replacing(tag, "time", correction.attributes());
        boolean isEmpty = opening.endsWith("/>");
        out.write(opening.substring(0, opening.length() - (isEmpty ? 2 : 1)) + ">\n    "
                + XmlTags.asBytes(correction.element()) + (isEmpty ? "\n  </testcase>" : ""));
        return true;
    }

    private String withoutCorrections(String suite) throws IOException {
        Collection<RecordedResults.Correction> corrections = recordedOf(binary).corrections();
        return corrections.isEmpty()
                ? suite
                : lowered(
                        lowered(suite, "tests", corrections.size()),
                        "skipped",
                        corrections.stream()
                                .filter(RecordedResults.Correction::wasSkipped)
                                .count());
    }

    private static String lowered(String tag, String count, long by) {
        return XmlTags.replacing(
                tag,
                count,
                Xml.attribute(count, Long.toString(Math.max(0, Long.parseLong(XmlTags.value(tag, count)) - by))));
    }

    private static void skipElement(String opening, String closing, XmlTags tags) throws IOException {
        String tag = opening.endsWith("/>") ? closing : opening;
        while (tag != null && !tag.equals(closing)) {
            tag = tags.next(Writer.nullWriter());
        }
    }

    private RecordedResults recordedOf(String id) throws IOException {
        RecordedResults known = recorded.get(id);
        if (known == null) {
            known = new RecordedResults(results, id);
            recorded.put(id, known);
        }
        return known;
    }
}
