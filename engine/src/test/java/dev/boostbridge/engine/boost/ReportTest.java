package dev.boostbridge.engine.boost;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final TestTree TREE = Trees.of("Cart/adds", "Cart/totals");

    private static String suite(String name, String result, int casesPassed, String content) {
        return ("<TestSuite name=\"%s\" result=\"%s\" assertions_passed=\"0\" assertions_failed=\"0\" test_cases_passed=\"%d\""
                        + " test_cases_passed_with_warnings=\"0\">%s</TestSuite>")
                .formatted(name, result, casesPassed, content);
    }

    private static String testCase(String name, String result, int checks) {
        return "<TestCase name=\"%s\" result=\"%s\" assertions_passed=\"%d\" assertions_failed=\"0\"></TestCase>"
                .formatted(name, result, checks);
    }

    private static String whole(String result, int casesPassed, String cases) {
        return "<TestResult>" + suite("module", "passed", casesPassed, suite("Cart", result, casesPassed, cases))
                + "</TestResult>";
    }

    private static Report parse(String xml) {
        return Report.parse(new ByteArrayInputStream(xml.getBytes(UTF_8)), TREE);
    }

    private static Unit adds() {
        return TREE.find("Cart/adds").orElseThrow();
    }

    /** Boost also calls a case passed that never ran. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, aborted, true",
        "0, 1, failed, true",
        "0, 0, failed, false",
        "0, 1, aborted, false",
        "0, 1, timed-out, false"
    })
    void aPassIsProvedByACheckOrByASuiteThatCountedItsCasesUndisturbed(
            int checks, int counted, String neighbour, boolean isProved) {
        Report report =
                parse(whole("failed", counted, testCase("adds", "passed", checks) + testCase("totals", neighbour, 0)));

        assertThat(report.provesPass(adds())).isEqualTo(isProved);
    }

    @ParameterizedTest
    @ValueSource(strings = {"failed", "aborted", "timed-out"})
    void aFailureInTheReportOfAForkedChildOrOfItsParentCounts(String result) {
        String passed = whole("passed", 1, testCase("adds", "passed", 1));
        String failed = whole("failed", 0, testCase("adds", result, 1));

        assertThat(List.of(passed + failed, failed + passed, failed + "<TestResult>", failed + "<junk>"))
                .allMatch(xml -> parse(xml).row(adds()).orElseThrow().failed());
    }

    @Test
    void aReportThatIsCutOrDamagedProvesNothing() {
        String whole = whole("passed", 1, testCase("adds", "passed", 1));

        assertThat(parse(whole).provesPass(adds())).isTrue();
        assertThat(List.of(
                        whole.replace("</TestResult>", ""),
                        whole.replaceFirst("</TestSuite>", ""),
                        whole.replace("</TestResult>", "</TestSuite></TestResult>"),
                        whole.replace("<TestCase ", "x".repeat(2 * Limits.LINE_BYTES) + "<TestCase "),
                        "<TestResult></TestResult>"))
                .map(ReportTest::parse)
                .containsOnly(Report.NONE);
    }

    @Test
    void theCasesOfASkippedSuiteAreSkippedThoughTheyHaveNoRow() {
        assertThat(parse(whole("skipped", 0, "")).skips(adds())).isTrue();
        assertThat(parse(whole("passed", 0, "")).skips(adds())).isFalse();
        assertThat(Report.NONE.skips(adds())).isFalse();
    }

    @Test
    void unitsThatRanThoughTheListingLacksThemAreNamedOnce() {
        String strangers = testCase("a&lt;b&gt;", "failed", 0)
                + testCase("idle", "skipped", 0)
                + suite("New", "passed", 1, testCase("inner", "passed", 1));

        assertThat(parse(whole("failed", 0, strangers)).unlisted()).containsExactly("Cart/a<b>", "Cart/New");
    }
}
