package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.console.RunView;
import dev.boostbridge.engine.console.Totals;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.select.UniqueIds;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes the XML that Surefire would, for runs without it. Cases wait in a draft on disk until their binary's counts are known. */
public final class XmlReports implements RunView {
    private final Path folder;
    private final TestCaseXml xml;
    private final Function<Binary, String> classNames;
    private final Map<String, Draft> drafts = new HashMap<>();

    private static final class Draft {
        final Path file;
        final Writer cases;
        final long start = System.nanoTime();
        final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        final Map<String, CaseResult> corrections = new HashMap<>();

        Draft(Path file) throws IOException {
            this.file = file;
            cases = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8));
        }
    }

    public XmlReports(Path folder, Repository repository, Function<Binary, String> classNames) {
        this.folder = folder;
        this.xml = new TestCaseXml(repository);
        this.classNames = classNames;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw BridgeException.usage("Cannot write reports to " + folder + ": " + e);
        }
    }

    @Override
    public synchronized void binaryStarted(Plan plan) {
        draftOf(plan.binary());
    }

    @Override
    public synchronized void caseFinished(Plan plan, CaseResult result) {
        add(plan.binary(), UniqueIds.visible(result.unit().path()), result, result.place());
    }

    @Override
    public synchronized void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        Draft draft = requireNonNull(drafts.get(plan.module().id()));
        draft.counts.merge(earlier, -1, Integer::sum);
        draft.counts.merge(result.verdict(), 1, Integer::sum);
        draft.corrections.put(Xml.escaped(UniqueIds.visible(result.unit().path()), true), result);
    }

    @Override
    public synchronized void binaryFinished(Plan plan, List<Fault> problems, String output) {
        if (!problems.isEmpty()) {
            add(
                    plan.binary(),
                    plan.module().id(),
                    CaseResult.error(plan.tree().master(), problems).withOutput(output),
                    TestCaseXml.placeOf(problems, plan));
        }
        finish(plan.binary());
    }

    @Override
    public synchronized void binaryBroken(BrokenBinary broken) {
        Unit none = new TestTree.Builder("").master();
        add(
                broken.binary(),
                broken.binary().id(),
                CaseResult.error(none, List.of(Fault.error(broken.message()))),
                Location.UNKNOWN);
        finish(broken.binary());
    }

    @Override
    public void runFinished(Totals totals) {}

    /** A line of the draft has a case's name, its opening with its verdict, and the rest. */
    private void add(Binary binary, String name, CaseResult result, Location place) {
        try {
            Draft draft = draftOf(binary);
            draft.counts.merge(result.verdict(), 1, Integer::sum);
            String output = result.output().isEmpty() || result.output().endsWith("\n")
                    ? result.output()
                    : result.output() + "\n";
            draft.cases.write(Xml.escaped(name, true) + "\t" + oneLine(opening(binary, name, result, place)) + "\t"
                    + (output.isEmpty() ? "" : "<system-out>" + Xml.escaped(output, true) + "</system-out>") + "\n");
        } catch (IOException e) {
            throw new BridgeException("Cannot write to " + folder, e);
        }
    }

    private Draft draftOf(Binary binary) {
        return drafts.computeIfAbsent(binary.id(), id -> {
            Path file =
                    folder.resolve("draft-" + id + "-" + ProcessHandle.current().pid() + ".tmp");
            file.toFile().deleteOnExit();
            try {
                return new Draft(file);
            } catch (IOException e) {
                throw new BridgeException("Cannot write to " + folder, e);
            }
        });
    }

    private String opening(Binary binary, String name, CaseResult result, Location place) {
        return "<testcase" + Xml.attribute("name", name) + Xml.attribute("classname", classNames.apply(binary))
                + xml.attributes(result.time(), place) + ">"
                + xml.verdict(result.verdict(), result.faults(), result.reason(), name);
    }

    private static String oneLine(String text) {
        return text.replace("\n", "&#10;").replace("\t", "&#9;");
    }

    private void finish(Binary binary) {
        Draft draft = requireNonNull(drafts.remove(binary.id()));
        Path whole = Path.of(draft.file + ".whole");
        try {
            draft.cases.close();
            try (BufferedReader cases = Files.newBufferedReader(draft.file);
                    Writer out = Files.newBufferedWriter(whole)) {
                out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite"
                        + Xml.attribute("name", classNames.apply(binary))
                        + Xml.attribute("time", Xml.seconds((System.nanoTime() - draft.start) / 1000)) + " tests=\""
                        + draft.counts.values().stream()
                                .mapToInt(count -> count)
                                .sum() + "\" errors=\"" + draft.counts.getOrDefault(Verdict.ERROR, 0) + "\" skipped=\""
                        + draft.counts.getOrDefault(Verdict.SKIPPED, 0) + "\" failures=\""
                        + draft.counts.getOrDefault(Verdict.FAILED, 0) + "\">\n");
                for (String line = cases.readLine(); line != null; line = cases.readLine()) {
                    String[] parts = line.split("\t", 3);
                    CaseResult corrected = draft.corrections.get(parts[0]);
                    String opening = corrected == null
                            ? parts[1]
                            : opening(binary, UniqueIds.visible(corrected.unit().path()), corrected, corrected.place());
                    out.write("  " + opening + parts[2] + "</testcase>\n");
                }
                out.write("</testsuite>\n");
            }
            Files.move(
                    whole, folder.resolve("TEST-" + classNames.apply(binary) + ".xml"), StandardCopyOption.ATOMIC_MOVE);
            Files.delete(draft.file);
        } catch (IOException e) {
            throw new BridgeException("Cannot write to " + folder, e);
        }
    }
}
