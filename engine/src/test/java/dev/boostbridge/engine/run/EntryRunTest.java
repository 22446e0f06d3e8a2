package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The CTest entries that are judged as a whole. */
class EntryRunTest {
    @TempDir
    Path directory;

    private static void assertFault(CaseResult result, Fault.Cause cause, String words) {
        assertThat(result.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.cause()).isEqualTo(cause);
            assertThat(fault.text()).contains(words);
        });
    }

    private static List<String> secondRuns(CMakeProject project) {
        return project.decisions.stream()
                .filter(line -> line.contains("for its true output"))
                .toList();
    }

    @Test
    void aPlainCommandIsJudgedByHowItEnds() throws IOException {
        CMakeProject project =
                new CMakeProject(directory, """
                add_test(NAME cases COMMAND ${t} -t five)
                add_test(NAME passes COMMAND sh -c "exit 0")
                add_test(NAME fails COMMAND sh -c "echo why && exit 3")
                add_test(NAME killed COMMAND sh -c "kill -9 $$")
                add_test(NAME hangs COMMAND sleep 600)
                add_test(NAME missing COMMAND no-such-program)
                add_test(NAME skips COMMAND sh -c "exit 130")
                add_test(NAME forbidden COMMAND echo oops)
                set_tests_properties(hangs PROPERTIES TIMEOUT 0.2)
                set_tests_properties(skips PROPERTIES SKIP_RETURN_CODE 130)
                set_tests_properties(forbidden PROPERTIES FAIL_REGULAR_EXPRESSION oops)
                """).set(Setting.OTHER_TESTS, "run").run("ctest#");

        assertThat(project.results.get("ctest#passes").verdict()).isEqualTo(Verdict.PASSED);
        assertFault(project.results.get("ctest#fails"), Fault.Cause.CHECK, "exit code 3\nlast output:\nwhy");
        assertFault(project.results.get("ctest#killed"), Fault.Cause.KILLED, "SIGKILL");
        assertFault(project.results.get("ctest#hangs"), Fault.Cause.TIMEOUT, "timed out after");
        assertFault(project.results.get("ctest#missing"), Fault.Cause.NEVER_RAN, "there is no such program");
        assertFault(project.results.get("ctest#forbidden"), Fault.Cause.CHECK, "FAIL_REGULAR_EXPRESSION");
        assertThat(project.results.get("ctest#skips").reason()).contains("SKIP_RETURN_CODE");
    }

    @Test
    void theBridgesOwnRunStandsForCTestsWhereItCan() throws IOException {
        CMakeProject project = new CMakeProject(directory, """
                add_test(NAME e COMMAND ${t} -t five)
                set_tests_properties(e PROPERTIES ENVIRONMENT PRINTS=five PASS_REGULAR_EXPRESSION "marker [0-9]+")
                """).run("five");
        assertThat(project.verdicts()).containsExactly("t#five P");
        assertThat(project.problems).isEmpty();
        assertThat(secondRuns(project)).isEmpty();
    }

    @Test
    void aRequiredTextIsMissedOnlyInAllOfAnEntrysOwnOutput() throws IOException {
        String entries = """
                add_test(NAME e COMMAND ${t})
                set_tests_properties(e PROPERTIES PASS_REGULAR_EXPRESSION marker)
                """;
        CMakeProject whole = new CMakeProject(directory, entries).run("");
        assertThat(whole.problems).singleElement().asString().contains("PASS_REGULAR_EXPRESSION");
        assertThat(secondRuns(whole)).hasSize(1);

        CMakeProject part = new CMakeProject(directory, entries).run("five");
        assertThat(part.problems).isEmpty();
        assertThat(secondRuns(part)).isEmpty();
    }

    @Test
    void aCaseThatExitsRunsAgainForItsTrueExitCode() throws IOException {
        CMakeProject project = new CMakeProject(directory, """
                add_test(NAME e COMMAND ${t})
                set_tests_properties(e PROPERTIES ENVIRONMENT EXITS=five SKIP_RETURN_CODE 77)
                """).run("five");
        assertThat(project.verdicts()).containsExactly("t#five S");
        assertThat(secondRuns(project)).hasSize(1);
    }

    @Test
    void willFailExcusesNoTimeOut() throws IOException {
        Files.copy(
                NativeModule.shared("mishaps").executable(),
                directory.resolve("m"),
                StandardCopyOption.COPY_ATTRIBUTES);
        CMakeProject project =
                new CMakeProject(directory, """
                add_test(NAME e COMMAND ${CMAKE_SOURCE_DIR}/m -t Middle/victim)
                set_tests_properties(e PROPERTIES ENVIRONMENT "MISHAP=case hangs" WILL_FAIL ON)
                """).set(Setting.TIMEOUT, "200ms").run("victim");
        assertThat(project.results.get("m#Middle/victim").has(Fault.Cause.TIMEOUT))
                .isTrue();
    }
}
