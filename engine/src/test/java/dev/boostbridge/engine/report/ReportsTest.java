package dev.boostbridge.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.junit.surefire.ReportFinisher;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ReportsTest {
    private static final String HEAD =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"boosttest.generated\" tests=\"%d\" failures=\"1\" skipped=\"0\">\n";

    @TempDir
    Path directory;

    private Trial trial;
    private Plan plan;
    private Path source;

    @BeforeEach
    void plan() throws IOException {
        Files.createDirectory(directory.resolve(".git"));
        source = Files.createFile(
                Files.createDirectories(directory.resolve("src/test/cpp")).resolve("shop.cpp"));
        trial = GeneratedTree.of(directory, List.of("größe<a&b>", "turns")).trial();
        plan = trial.select("").plans().get(0);
    }

    private CaseResult failure(int index, String message) {
        return CaseResult.ran(
                plan.cases().get(index),
                List.of(Fault.of(Fault.Cause.CHECK, new Location(source.toString(), 9), message)),
                "",
                Duration.ofMillis(2500));
    }

    private Path finished(String report) throws IOException {
        ReportFinisher finisher = new ReportFinisher(new Repository(directory), true, trial);
        PlannedBinary binary = PlannedBinary.of(new PlannedBinary.Name("", "generated", ""), plan);
        Ledger results = new Ledger(new Results(finisher), Optional::empty);
        results.accept(new Event.Planned(binary));
        results.accept(new Event.CaseFinished(binary, failure(0, "wrong"), Tries.ONE, 0));
        results.accept(new Event.CaseFinished(
                binary, CaseResult.ran(plan.cases().get(1), List.of(), "", Duration.ZERO), Tries.ONE, 0));
        results.accept(new Event.CaseCorrected(binary, Verdict.PASSED, failure(1, "lost ]]> \"<&>\"\nin a race"), 0));
        results.settle(0);
        Path file = Files.writeString(directory.resolve("report.xml"), report);
        finisher.finish(file, "generated");
        return file;
    }

    @Test
    void finishingAddsTimesPlacesAndFinalVerdictsAndLeavesOutputAlone() throws Exception {
        String imitation = "<testcase name=\"turns\" classname=\"boosttest.generated\" time=\"0\"/>";
        Path report = finished(HEAD.formatted(3) + """
            <testcase name="größe&lt;a&amp;b&gt;" classname="boosttest.generated" time="0.001"><failure>wrong</failure></testcase>
            <testcase name="turns" classname="boosttest.generated" time="0.0"><system-out><![CDATA[%s]]></system-out></testcase>
            <testcase name="corrected: turns" classname="boosttest.generated" time="0.0"><failure>lost</failure></testcase>
            </testsuite>""".formatted(imitation));

        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getDocumentElement();
        NodeList cases = suite.getElementsByTagName("testcase");
        assertThat(suite.getAttribute("tests")).isEqualTo("2");
        assertThat(IntStream.range(0, cases.getLength()).mapToObj(index -> (Element) cases.item(index)))
                .hasSize(2)
                .allSatisfy(element -> {
                    assertThat(Double.valueOf(element.getAttribute("time"))).isEqualTo(2.5);
                    assertThat(element.getAttribute("file") + ":" + element.getAttribute("line"))
                            .isEqualTo("src/test/cpp/shop.cpp:9");
                    assertThat(element.getElementsByTagName("failure").getLength())
                            .isOne();
                });
        assertThat(cases.item(1).getTextContent()).contains("lost ]]> \"<&>\"\nin a race", imitation);
        assertThat(trial.notices).isEmpty();
    }

    @Test
    void aReportThatIsCutShortIsLeftWholeWithAWarning() throws IOException {
        String report = HEAD.formatted(1) + "<testcase name=\"turns\" classname=\"boosttest.generated\" time=\"0.0\"/>";
        assertThat(finished(report)).hasContent(report);
        assertThat(trial.notices).singleElement().asString().contains("Cannot finish", "cut short");
        assertThat(directory.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
    }

    /** Readers of Java reports drop what stands before a slash, and look for a file whose folders end in the package. */
    @ParameterizedTest
    @CsvSource({
        "src/test/cpp/shop.cpp, src.test.cpp.Case",
        "Tests/unit/shop.cpp, unit.Case",
        "lib-1.2/tests/shop.cpp, tests.Case"
    })
    void aFramesClassSpellsTheEndOfItsFolders(String file, String type) throws IOException {
        Files.createDirectories(directory.resolve(file).getParent());
        Location place =
                new Location(Files.writeString(directory.resolve(file), "").toString(), 9);
        assertThat(new Repository(directory).frame("Cart/totals(x)", place))
                .hasToString(type + ".Cart::totals[x](shop.cpp:9)");
    }
}
