package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Writes the XML that Surefire would, for runs without it. Cases wait in a draft on disk until their binary's counts are known. */
public final class XmlReports implements Consumer<Event> {
    private final Path folder;
    private final TestCaseXml xml;
    private final Map<PlannedBinary, Draft> drafts = new HashMap<>();
    private final Set<String> filesTaken = new HashSet<>();
    private Optional<IOException> trouble = Optional.empty();

    /** A line of its file has a case's index, its opening with its verdict, and the rest. */
    private static final class Draft {
        final Path file;
        final Writer cases;
        final long start;
        final Totals totals = new Totals();
        final Map<String, CaseResult> corrections = new HashMap<>();

        Draft(Path file, long start) throws IOException {
            this.file = file;
            this.start = start;
            cases = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8));
        }
    }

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

    /** A report that cannot be written fails the command, but only once the run and its other views are through. */
    @Override
    public void accept(Event event) {
        try {
            if (event instanceof Event.BinaryStarted started) {
                Path file = folder.resolve("draft-" + started.binary().id() + "-"
                        + ProcessHandle.current().pid() + "-" + drafts.size() + ".tmp");
                file.toFile().deleteOnExit();
                drafts.put(started.binary(), new Draft(file, started.at()));
            } else if (event instanceof Event.OfBinary own && drafts.containsKey(own.binary())) {
                take(own, drafts.get(own.binary()));
            }
        } catch (IOException e) {
            trouble = Optional.of(e);
        }
        if (event instanceof Event.RunEnded && trouble.isPresent()) {
            throw new BridgeException("Cannot write to " + folder, trouble.get());
        }
    }

    private void take(Event.OfBinary event, Draft draft) throws IOException {
        draft.totals.accept(event);
        if (event instanceof Event.CaseFinished finished) {
            CaseResult result = finished.result();
            String rest = xml.attempts(finished, nameOf(result)) + TestCaseXml.output(result.output());
            draft.cases.write(result.unit().index() + "\t"
                    + oneLine(opening(event.binary(), nameOf(result), result, result.place())) + "\t" + oneLine(rest)
                    + "\n");
        } else if (event instanceof Event.CaseCorrected corrected) {
            draft.corrections.put(Integer.toString(corrected.result().unit().index()), corrected.result());
        } else if (event instanceof Event.BinaryFinished finished) {
            drafts.remove(finished.binary());
            draft.cases.close();
            finish(finished, draft);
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

    private void finish(Event.BinaryFinished event, Draft draft) throws IOException {
        PlannedBinary binary = event.binary();
        Totals totals = draft.totals;
        int problems = Math.min(1, event.problems().size());
        Path whole = Path.of(draft.file + ".whole");
        try {
            try (BufferedReader cases = Files.newBufferedReader(draft.file);
                    Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(whole), UTF_8))) {
                out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite"
                        + Xml.attribute("name", binary.name().className())
                        + Xml.attribute("time", Xml.seconds(Math.max(0, event.at() - draft.start) * 1000))
                        + " tests=\"" + (binary.cases().size() + problems)
                        + "\" errors=\"" + (totals.count(Verdict.ERROR) + problems)
                        + "\" skipped=\"" + totals.count(Verdict.SKIPPED)
                        + "\" failures=\"" + totals.count(Verdict.FAILED)
                        + "\" flakes=\"" + totals.flaky() + "\">\n");
                for (String line = cases.readLine(); line != null; line = cases.readLine()) {
                    String[] parts = line.split("\t", 3);
                    CaseResult corrected = draft.corrections.get(parts[0]);
                    out.write("  "
                            + (corrected == null
                                    ? parts[1]
                                    : opening(binary, nameOf(corrected), corrected, corrected.place()))
                            + parts[2] + "</testcase>\n");
                }
                if (problems > 0) {
                    CaseResult result = CaseResult.error(new TestTree.Builder("").master(), event.problems());
                    out.write("  " + opening(binary, binary.id(), result, TestCaseXml.placeOf(event))
                            + TestCaseXml.output(event.output()) + "</testcase>\n");
                }
                out.write("</testsuite>\n");
            }
            Files.move(
                    whole,
                    folder.resolve("TEST-" + fileNameOf(binary.name()) + ".xml"),
                    StandardCopyOption.ATOMIC_MOVE);
        } finally {
            List.of(whole, draft.file).forEach(Folders::delete);
        }
    }

    /** A namesake in a later module gets that module's name as a suffix. */
    private String fileNameOf(PlannedBinary.Name name) {
        String file = name.className();
        while (!filesTaken.add(file.toLowerCase(Locale.ROOT))) {
            file += "-" + name.module().replaceAll("[^\\w.-]", "_");
        }
        return file;
    }
}
