package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.ResultView;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.select.UniqueIds;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes the XML that Surefire would, for runs without it. Cases wait in a draft on disk until their binary's counts are known. */
public final class XmlReports implements ResultView {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    // In a merge, all binaries are under way at once.
    private static final int MOST_OPEN_DRAFTS = 32;

    private final Path folder;
    private final TestCaseXml xml;
    // A line of a draft has a case's opening if that is final, a tab, and the rest of its element.
    private final Map<PlannedBinary, Path> drafts = new HashMap<>();
    private final Map<Path, Writer> openDrafts = new HashMap<>();
    private final Set<String> filesTaken = new HashSet<>();
    private Optional<IOException> trouble = Optional.empty();

    public XmlReports(Path folder, Repository repository) {
        this.folder = folder;
        this.xml = new TestCaseXml(repository);
        try {
            Folders.createIgnored(folder);
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw BridgeException.usage("Cannot write reports to " + folder + ": " + e);
        }
    }

    @Override
    public Event.CaseFinished keep(Event.CaseFinished finished) {
        CaseResult result = finished.result();
        String opening = result.failed() ? opening(finished.binary(), nameOf(result), result, result.place()) : "";
        String rest = xml.attempts(finished, nameOf(result)) + TestCaseXml.output(result.output());
        try {
            writerOf(draftOf(finished.binary())).write(oneLine(opening) + "\t" + oneLine(rest) + "\n");
        } catch (IOException e) {
            trouble = Optional.of(e);
        }
        return finished.brief();
    }

    @Override
    public void binaryEnded(BinaryResult result) {
        try {
            finish(result, draftOf(result.binary()));
        } catch (IOException e) {
            trouble = Optional.of(e);
        }
    }

    /** A report that cannot be written fails the command, but only once the run and its other views are through. */
    @Override
    public void runEnded(Totals totals) {
        if (trouble.isPresent()) {
            throw new BridgeException("Cannot write to " + folder, trouble.get());
        }
    }

    private Path draftOf(PlannedBinary binary) throws IOException {
        Path draft = drafts.get(binary);
        if (draft == null) {
            draft = folder.resolve(
                    "draft-" + binary.id() + "-" + ProcessHandle.current().pid() + "-" + drafts.size() + ".tmp");
            Files.write(draft, new byte[0]).toFile().deleteOnExit();
            drafts.put(binary, draft);
        }
        return draft;
    }

    private Writer writerOf(Path draft) throws IOException {
        Writer writer = openDrafts.get(draft);
        if (writer == null) {
            for (Path other :
                    openDrafts.size() < MOST_OPEN_DRAFTS ? List.<Path>of() : List.copyOf(openDrafts.keySet())) {
                close(other);
            }
            writer = new BufferedWriter(
                    new OutputStreamWriter(Files.newOutputStream(draft, StandardOpenOption.APPEND), UTF_8));
            openDrafts.put(draft, writer);
        }
        return writer;
    }

    private void close(Path draft) throws IOException {
        Writer writer = openDrafts.remove(draft);
        if (writer != null) {
            writer.close();
        }
    }

    private static String nameOf(CaseResult result) {
        return UniqueIds.visible(result.unit().path());
    }

    private String opening(PlannedBinary binary, String name, CaseResult result, Location place) {
        return "<testcase" + Xml.attribute("name", name)
                + Xml.attribute("classname", binary.name().className()) + xml.attributes(result.time(), place) + ">"
                + xml.verdict(result, name);
    }

    private static String oneLine(String text) {
        return text.replace("\n", "&#10;").replace("\t", "&#9;");
    }

    private void finish(BinaryResult result, Path draft) throws IOException {
        Path whole = Path.of(draft + ".whole");
        try {
            close(draft);
            try (BufferedReader cases = Files.newBufferedReader(draft);
                    Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(whole), UTF_8))) {
                write(result, cases, out);
            }
            Files.move(
                    whole,
                    folder.resolve("TEST-" + fileNameOf(result.binary().name()) + ".xml"),
                    StandardCopyOption.ATOMIC_MOVE);
        } finally {
            List.of(whole, draft).forEach(Folders::delete);
        }
    }

    private void write(BinaryResult result, BufferedReader drafted, Writer out) throws IOException {
        PlannedBinary binary = result.binary();
        int problems = Math.min(1, result.problems().size());
        out.write(DECLARATION + "<testsuite"
                + Xml.attribute("name", binary.name().className())
                + Xml.attribute("time", Xml.seconds(Math.max(0, result.end() - result.start()) * 1000)) + " tests=\""
                + (binary.cases().size() + problems) + "\" errors=\"" + (result.count(Verdict.ERROR) + problems)
                + "\" skipped=\"" + result.count(Verdict.SKIPPED) + "\" failures=\"" + result.count(Verdict.FAILED)
                + "\" flakes=\"" + result.flaky() + "\">\n");
        for (CaseResult one : result.results()) {
            String[] parts = requireNonNullElse(drafted.readLine(), "").split("\t", 2);
            if (parts.length < 2) {
                throw new IOException("the draft for " + binary.id() + " is cut short");
            }
            out.write("  " + (parts[0].isEmpty() ? opening(binary, nameOf(one), one, one.place()) : parts[0]) + parts[1]
                    + "</testcase>\n");
        }
        if (problems > 0) {
            CaseResult error = CaseResult.error(new TestTree.Builder("").master(), result.problems());
            out.write("  " + opening(binary, binary.id(), error, result.placeOfProblems())
                    + TestCaseXml.output(result.output()) + "</testcase>\n");
        }
        out.write("</testsuite>\n");
    }

    /** A namesake in a later project gets that project's name as a suffix. */
    private String fileNameOf(PlannedBinary.Name name) {
        String file = name.className();
        while (!filesTaken.add(file.toLowerCase(Locale.ROOT))) {
            file += "-" + name.project().replaceAll("[^\\w.-]", "_");
        }
        return file;
    }
}
