package dev.boostbridge.engine.junit.surefire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.ResultView;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.TestCaseXml;
import dev.boostbridge.engine.text.Text;
import dev.boostbridge.engine.text.XmlTags;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Hears a run, and then gives Surefire's reports what no JUnit event can. */
public final class ReportFinisher implements ResultView {
    /** A verdict cannot be taken back from a launcher, so its correction is a further test, with this before its name. */
    public static final String CORRECTION = "corrected: ";

    private final TestCaseXml xml;
    private final boolean addsAttempts;
    private final Notices notices;
    private final Map<String, ReportAdditions> additions = new HashMap<>();

    /** @param addsAttempts false if Surefire has heard of each attempt itself */
    public ReportFinisher(Repository repository, boolean addsAttempts, Notices notices) {
        this.xml = new TestCaseXml(repository);
        this.addsAttempts = addsAttempts;
        this.notices = notices;
    }

    @Override
    public Event.CaseFinished keep(Event.CaseFinished finished) {
        return finished.tries().failed().isEmpty() ? finished.brief() : finished.withOutput("");
    }

    @Override
    public void binaryEnded(BinaryResult result) {
        additionsOf(result.binary().id()).take(result, xml, addsAttempts);
    }

    private ReportAdditions additionsOf(String binary) {
        return additions.computeIfAbsent(binary, id -> new ReportAdditions());
    }

    /** Those that it has heard of. */
    List<String> binaries() {
        return List.copyOf(additions.keySet());
    }

    /** A report that cannot be finished stays as it is. */
    public void finish(Path report, String binary) {
        if (!Files.exists(report) || !additions.containsKey(binary)) {
            // The binary has not run, or Surefire is set to write no XML.
            return;
        }
        Path draft = report.resolveSibling(
                "finishing-" + binary + "-" + ProcessHandle.current().pid() + ".tmp");
        try {
            try (InputStream in = new FileInputStream(report.toFile());
                    Writer out = new BufferedWriter(
                            new OutputStreamWriter(new FileOutputStream(draft.toFile()), ISO_8859_1), 1 << 16)) {
                copy(new XmlTags(in), out, additionsOf(binary));
            }
            Files.move(draft, report, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            Folders.delete(draft);
            notices.warn("Cannot finish " + report + ", so it lacks files, lines and true times: " + e);
        }
    }

    private void copy(XmlTags tags, Writer out, ReportAdditions ofSuite) throws IOException {
        boolean isWhole = false;
        boolean isCorrected = false;
        for (String tag = tags.next(out); tag != null; tag = tags.next(out)) {
            isWhole = tag.equals("</testsuite>") || (tag.startsWith("<testsuite ") && tag.endsWith("/>"));
            if (tag.startsWith("<testcase ")) {
                isCorrected = copyCase(tag, tags, out);
            } else if (isCorrected && tag.startsWith("<skipped")) {
                skipElement(tag, "</skipped>", tags);
            } else {
                out.write(tag.startsWith("<testsuite ") ? ofSuite.withTrueCounts(tag) : tag);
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
        String type = XmlTags.value(tag, "classname").split("\\(", -1)[0];
        ReportAdditions own = additionsOf(type.substring(type.lastIndexOf('.') + 1));
        if (name.startsWith(CORRECTION)
                && own.to(name.substring(CORRECTION.length()))
                        .filter(ReportAdditions.Addition::isCorrection)
                        .isPresent()) {
            skipElement(tag, "</testcase>", tags);
            return false;
        }
        ReportAdditions.Addition addition = own.to(name).orElse(null);
        String opening = addition == null ? tag : XmlTags.replacing(tag, "time", addition.attributes());
        if (addition == null || addition.elements().isEmpty()) {
            out.write(opening);
            return false;
        }
        boolean isEmpty = opening.endsWith("/>");
        out.write(opening.substring(0, opening.length() - (isEmpty ? 2 : 1)) + ">\n    "
                + Text.asBytes(addition.elements()) + (isEmpty ? "\n  </testcase>" : ""));
        return addition.isCorrection();
    }

    private static void skipElement(String opening, String closing, XmlTags tags) throws IOException {
        String tag = opening.endsWith("/>") ? closing : opening;
        while (tag != null && !tag.equals(closing)) {
            tag = tags.next(Writer.nullWriter());
        }
    }
}
