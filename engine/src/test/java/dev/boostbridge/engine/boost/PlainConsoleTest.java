package dev.boostbridge.engine.boost;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.TestTree;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainConsoleTest {
    private static final TestTree TREE = Trees.of("adds");
    private static final List<String> LOG = List.of(
            "a.cpp(1): Entering test case \"adds\"",
            "a message",
            "a.cpp(2): warning: in \"adds\": doubtful",
            "a.cpp(3): error: in \"adds\": wrong",
            "on two lines",
            "Test case adds did not check any assertions");

    @ParameterizedTest
    @CsvSource({"error, 3, 5", "warning, 2, 5", "message, 1, 6", "test_suite, 0, 6"})
    void ctestsExpressionsSeeOnlyWhatTheEntrysLogLevelWouldShow(String level, int from, int to) {
        assertThat(PlainConsole.of("", LOG, new Options(List.of("--log_level=" + level)), Report.NONE, TREE.master())
                        .lines())
                .isEqualTo(LOG.subList(from, to));
    }

    @ParameterizedTest
    @CsvSource({
        "passed, 0, *** No errors detected",
        "aborted, 0, *** Errors were detected in the test module \"module\"",
        "failed, 1, *** 1 failure is detected in the test module \"module\"",
        "failed, 2, *** 2 failures are detected in the test module \"module\""
    })
    void itEndsWithBoostsOwnSummary(String result, int failures, String summary) {
        String xml =
                "<TestResult><TestSuite name=\"module\" result=\"%s\" assertions_passed=\"0\" assertions_failed=\"%d\" test_cases_passed=\"0\" test_cases_passed_with_warnings=\"0\"></TestSuite></TestResult>"
                        .formatted(result, failures);
        Report report = Report.parse(new ByteArrayInputStream(xml.getBytes(UTF_8)), TREE);

        assertThat(PlainConsole.of("printed\n", List.of(), new Options(List.of()), report, TREE.master()))
                .isEqualTo("printed\n\n" + summary + "\n");
    }

    @ParameterizedTest
    @CsvSource({"--log_level=all, true", "--log_level=nothing, false", "--report_level=short, false"})
    void itImitatesOnlyTheFormsThatItKnows(String option, boolean can) {
        assertThat(PlainConsole.canImitate(new Options(List.of(option)))).isEqualTo(can);
    }
}
