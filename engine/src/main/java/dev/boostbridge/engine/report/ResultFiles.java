package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.select.UniqueIds;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes down what Surefire cannot be told, for {@link ReportFinisher}. After a header, a line of {@code ID.results}
 * has a case's name and its attributes; one of {@code ID.corrections} has the earlier verdict and the failure too.
 */
public final class ResultFiles implements RunListener {
    static final String HEADER = "boost-test results 1";

    /** A verdict cannot be taken back from a launcher, so its correction is a further test, with this before its name. */
    public static final String CORRECTION = "corrected: ";

    private final Path folder;
    private final TestCaseXml xml;
    private final Notices notices;
    private final Map<String, Writer> open = new HashMap<>();

    public ResultFiles(Path folder, Repository repository, Notices notices) {
        this.folder = folder;
        this.xml = new TestCaseXml(repository);
        this.notices = notices;
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        write(plan.module().id() + ".results", nameOf(result) + "\t" + xml.attributes(result.time(), result.place()));
    }

    @Override
    public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        String element = xml.verdict(
                        result.verdict(), result.faults(), "", result.unit().path())
                .replace("\n", "&#10;")
                .replace("\t", "&#9;");
        write(
                plan.module().id() + ".corrections",
                nameOf(result) + "\t" + xml.attributes(result.time(), result.place()) + "\t" + earlier + "\t"
                        + element);
    }

    private static String nameOf(CaseResult result) {
        return UniqueIds.visible(result.unit().path());
    }

    @Override
    public synchronized void binaryFinished(Plan plan, List<Fault> problems, String output) {
        String id = plan.module().id();
        if (!problems.isEmpty()) {
            write(id + ".results", id + "\t" + xml.attributes(Duration.ZERO, TestCaseXml.placeOf(problems, plan)));
        }
        for (String name : List.of(id + ".results", id + ".corrections")) {
            Writer file = open.remove(name);
            try (file) {
                // Closing writes the rest.
            } catch (IOException e) {
                notices.warn("Cannot write " + folder.resolve(name) + ": " + e);
            }
        }
    }

    /** Surefire's reruns add to the file. */
    private synchronized void write(String name, String line) {
        try {
            Writer file = open.get(name);
            if (file == null) {
                File path = Files.createDirectories(folder).resolve(name).toFile();
                boolean isNew = !path.exists();
                file = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(path, true), UTF_8));
                file.write(isNew ? HEADER + "\n" : "");
                open.put(name, file);
            }
            file.write(line);
            file.write('\n');
        } catch (IOException e) {
            notices.warn("Cannot write " + folder.resolve(name) + ": " + e);
            open.put(name, Writer.nullWriter());
        }
    }
}
