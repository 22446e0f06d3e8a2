package dev.boostbridge.engine.bazel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.ResultView;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.XmlReports;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the one XML file that Bazel asks for. Where there is no case to tell of, Bazel makes one from the exit code. */
final class BazelReport implements ResultView {
    private final Path file;
    private final Path folder;
    private final XmlReports reports;

    /** @param folder a new one, for the report to grow in */
    BazelReport(Path file, Path folder, Repository repository) {
        this.file = file;
        this.folder = folder;
        this.reports = new XmlReports(folder, repository);
    }

    @Override
    public Event.CaseFinished keep(Event.CaseFinished finished) {
        return reports.keep(finished);
    }

    @Override
    public void binaryEnded(BinaryResult result) {
        reports.binaryEnded(result);
    }

    @Override
    public void runEnded(Totals totals) {
        reports.runEnded(totals);
        List<Path> suites = Glob.expand(folder, "TEST-*.xml");
        if (suites.isEmpty() && totals.failed()) {
            return;
        }
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            try (OutputStream out = Files.newOutputStream(file)) {
                out.write((XmlReports.DECLARATION + "<testsuites>\n").getBytes(UTF_8));
                for (Path suite : suites) {
                    try (InputStream in = Files.newInputStream(suite)) {
                        in.skipNBytes(XmlReports.DECLARATION.length());
                        in.transferTo(out);
                    }
                }
                out.write("</testsuites>\n".getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new BridgeException("Cannot write " + file, e);
        }
    }
}
