package dev.boostbridge.engine.junit.surefire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.report.Repository;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class ReportFinisherTest {
    private static final Fault WRONG = Fault.of(Fault.Cause.CHECK, new Location("cart.cpp", 9), "wrong");

    private final Heard heard = new Heard();

    @TempDir
    Path directory;

    private ReportFinisher finisher;

    private FakeRun run(boolean addsAttempts, String... cases) {
        finisher = new ReportFinisher(new Repository(directory), addsAttempts, heard);
        return new FakeRun(new Results(finisher), cases);
    }

    /** Single quotes stand for double ones, and {@code CASE} for the opening of one of the binary's cases. */
    private Path finished(String counts, String cases) {
        String xml = "<testsuite name='boosttest.shop' " + counts + ">"
                + cases.replace("CASE", "testcase classname='boosttest.shop' time='0'") + "</testsuite>";
        Path report = new Folder(directory).write("report.xml", xml.replace('\'', '"'));
        finisher.finish(report, "shop");
        assertThat(heard.warnings).isEmpty();
        return report;
    }

    private static String valueOf(String path, Path report) throws Exception {
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
        return XPathFactory.newInstance().newXPath().evaluate(path, document);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<skipped/>", "<skipped message='off'>why</skipped>"})
    void aSkipThatWasCorrectedIsOneFailure(String skipped) throws Exception {
        FakeRun run = run(true, "a");
        run.finish(run.result("a").skippedBecause(Skip.Cause.NOT_ENABLED, "off"), Tries.ONE)
                .correct("a", Verdict.SKIPPED, WRONG)
                .end();

        Path report = finished(
                "tests='2' skipped='1'",
                "<CASE name='a'>" + skipped + "</testcase><CASE name='corrected: a'><failure/></testcase>");

        assertThat(valueOf("concat(/*/@tests, /*/@skipped, count(//testcase), count(//skipped))", report))
                .isEqualTo("1010");
        assertThat(valueOf("//testcase[@name='a']/failure/@message", report)).isEqualTo("cart.cpp:9: wrong");
    }

    @Test
    void aCaseThatIsOnlyNamedLikeACorrectionStays() throws Exception {
        run(true, "a", "corrected: a").finish("a").finish("corrected: a", WRONG).end();

        Path report = finished("tests='2'", "<CASE name='a'/><CASE name='corrected: a'><failure/></testcase>");

        assertThat(valueOf("concat(/*/@tests, count(//testcase), count(//failure))", report))
                .isEqualTo("221");
    }

    @ParameterizedTest
    @CsvSource({"true, 11", "false, 00"})
    void aFlakeIsAddedUnlessSurefireHasHeardOfEachAttempt(boolean addsAttempts, String counts) throws Exception {
        run(addsAttempts, "a").flake("a", WRONG, false).end();

        assertThat(valueOf(
                        "concat(/*/@flakes, count(//testcase/flakyFailure))",
                        finished("flakes='0'", "<CASE name='a'/>")))
                .isEqualTo(counts);
    }

    @Test
    void anOldSurefiresNamesAreKnownAndAJavaTestInTheSameReportIsLeftAlone() throws Exception {
        run(true, "f(int) at=cart.cpp:3").flake("f(int)", WRONG, false).end();

        Path report =
                finished("tests='2'", "<CASE name='f{int}'/><testcase classname='JavaTest' time='7' name='f{int}'/>");

        assertThat(valueOf(
                        "concat(//testcase[1]/@time, ' ', //testcase[1]/@line, ' ', //testcase[2]/@time, count(//@flakes))",
                        report))
                .isEqualTo("0.250 3 70");
    }

    @Test
    void aProblemOutsideTheCasesStandsAtTheFirstCase() throws Exception {
        run(true, "a at=cart.cpp:3").finish("a").problem(FakeBinary.LEAK).end();

        Path report = finished("tests='2'", "<CASE name='a'/><CASE name='shop'><error/></testcase>");

        assertThat(valueOf("concat(//testcase[error]/@file, ':', //testcase[error]/@line)", report))
                .isEqualTo("cart.cpp:3");
    }

    @Test
    void aReportThatIsMissingOrOfABinaryThatDidNotRunIsNoTrouble() {
        run(true, "a").finish("a").end();
        Path other = new Folder(directory).write("other.xml", "<left by an earlier run");

        finisher.finish(directory.resolve("absent.xml"), "shop");
        finisher.finish(other, "other");

        assertThat(heard.warnings).isEmpty();
        assertThat(Glob.expand(directory, "*")).containsExactly(other);
    }
}
