package dev.boostbridge.engine.ctest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.CaseResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each part of an entry means, with real CMake and a real binary. */
class EntriesTest {
    @TempDir
    Path directory;

    private CMakeProject project(String entries) throws IOException {
        return new CMakeProject(directory, entries);
    }

    private static long processes(CMakeProject project) {
        return project.decisions.stream()
                .filter(line -> line.startsWith("Starting: ") && line.contains("--logger="))
                .count();
    }

    @Test
    void entriesThatNameCasesShareOneProcessWithTheRest() throws IOException {
        CMakeProject project = project("""
                add_test(NAME a COMMAND ${t} -t A/one --log_level=all)
                add_test(NAME b COMMAND ${t} -t B --logger=JUNIT,all,b.xml)
                set_tests_properties(b PROPERTIES LABELS nightly TIMEOUT 30 ATTACHED_FILES b.xml)
                """).run("");
        assertThat(project.verdicts())
                .containsExactly("t#A/off S", "t#A/one P", "t#A/two P", "t#B/four P", "t#B/three P", "t#five P");
        assertThat(processes(project)).isOne();
        assertThat(project.results.get("t#A/one").output()).contains("has passed");
        assertThat(String.join("\n", project.notices)).contains("ATTACHED_FILES (of b)", "no effect: --logger");
    }

    @ParameterizedTest
    @CsvSource({
        "'', t#A/one P",
        "A, t#A/one P",
        "two, t#A/two P",
        "registered.cpp:48, t#five P",
        "@chosen, t#A/one P",
        "e, t#A/one P"
    })
    void whatAFilterLeavesOutRunsOnlyWhenItIsNamed(String test, String verdict) throws IOException {
        String cursor =
                test.replace("48", "" + NativeModule.shared("registered").lineOf("CASE(five)"));
        CMakeProject project = project(
                        "add_test(NAME e COMMAND ${t} -t @unit:!@slow:!A/off)\nset_tests_properties(e PROPERTIES LABELS chosen)")
                .run(cursor);
        assertThat(project.verdicts()).containsExactly(verdict);
    }

    @Test
    void sharedStateBetweenEntriesPointsToIsolation() throws IOException {
        String entries = """
                add_test(NAME a COMMAND ${t} -t A/one)
                add_test(NAME b COMMAND ${t} -t A/two)
                set_tests_properties(a b PROPERTIES ENVIRONMENT SPOILS=one)
                """;
        assertThat(project(entries)
                        .run("A")
                        .results
                        .get("t#A/two")
                        .faults()
                        .get(0)
                        .text())
                .contains("boost.test.isolation=case");
        assertThat(project(entries).set(Setting.ISOLATION, "case").run("A").verdicts())
                .contains("t#A/two P");
    }

    @Test
    void aSelectedCaseBringsItsFixturesAndOtherEntriesAreNamed() throws IOException {
        String entries = """
                add_test(NAME uses COMMAND ${t} -t five)
                add_test(NAME up COMMAND ${u} -t A/one)
                add_test(NAME down COMMAND mv made cleaned)
                add_test(NAME bystander COMMAND touch started)
                set_tests_properties(uses PROPERTIES FIXTURES_REQUIRED f ENVIRONMENT NEEDS=made)
                set_tests_properties(bystander PROPERTIES FIXTURES_REQUIRED f)
                set_tests_properties(up PROPERTIES FIXTURES_SETUP f ENVIRONMENT MAKES=made)
                set_tests_properties(down PROPERTIES FIXTURES_CLEANUP f)
                """;
        CMakeProject project = project(entries).run("t#five");
        assertThat(project.verdicts()).containsExactly("t#five P", "u#A/one P");
        assertThat(directory.resolve("target/cmake/Debug").toFile().list())
                .contains("cleaned")
                .doesNotContain("started");
        assertThat(project.notices).anyMatch(line -> line.contains("directly: bystander. Set boost.test.otherTests"));
        assertThat(project(entries).run("bystander").verdicts()).containsExactly("ctest#bystander P", "u#A/one P");
    }

    @Test
    void ctestCustomLeavesEntriesOutAndRunsItsCommandsOnce() throws IOException {
        CMakeProject project = project("""
                add_test(NAME good COMMAND ${t} -t five)
                add_test(NAME known COMMAND ${u})
                set_tests_properties(good PROPERTIES ENVIRONMENT NEEDS=key)
                set_tests_properties(known PROPERTIES ENVIRONMENT FAILS=five)
                file(WRITE ${CMAKE_BINARY_DIR}/CTestCustom.cmake [[
                  set(CTEST_CUSTOM_TESTS_IGNORE known)
                  set(CTEST_CUSTOM_PRE_TEST "mkdir key")
                  set(CTEST_CUSTOM_POST_TEST "mv key \\"used key\\"")]])
                """).run("five");

        assertThat(project.verdicts()).contains("t#five P");
        assertThat(directory.resolve("target/cmake/Debug/used key")).exists();
        assertThat(project(Files.readString(directory.resolve("CMakeLists.txt"))
                                .replaceFirst("(?s).*?(add_test)", "$1"))
                        .run("")
                        .verdicts())
                .contains("u#five S");
    }

    @ParameterizedTest
    @CsvSource({"CTestCustom.cmake, ''", "mine.cmake, mine.cmake"})
    void aVariableThatAScriptOfCTestsSetsReachesTheCasesUnlessTheirEntryHasItsOwn(String script, String included)
            throws IOException {
        CMakeProject project = project("""
                add_test(NAME e COMMAND ${t} -t five)
                add_test(NAME f COMMAND ${u} -t five)
                set_tests_properties(f PROPERTIES ENVIRONMENT FAILS=none)
                file(WRITE ${CMAKE_BINARY_DIR}/%s "set(ENV{FAILS} five)")
                set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES %s)
                """.formatted(script, included)).run("five");

        assertThat(project.verdicts()).containsExactly("t#five F", "u#five P");
    }

    @Test
    void theProjectsOwnTimeLimitHoldsWhereAnEntryHasNone() throws IOException {
        CMakeProject project = project("""
                set(DART_TESTING_TIMEOUT 1 CACHE STRING "")
                include(CTest)
                add_test(NAME e COMMAND ${t})
                set_tests_properties(e PROPERTIES ENVIRONMENT SLEEPS=1)
                """).run("");

        assertThat(project.problems).singleElement().asString().contains("TIMEOUT is 1 s");
    }

    @Test
    void anMpiJobOfSeveralProgramsRunsAsItIsWritten() throws IOException {
        Files.writeString(directory.resolve("mpiexec"), "#!/bin/sh\nprintf '%s\\n' \"$*\"\n")
                .toFile()
                .setExecutable(true);
        CMakeProject project = project("add_test(NAME pair COMMAND ${CMAKE_SOURCE_DIR}/mpiexec -n 1 ${t} : -n 1 true)")
                .run("");

        assertThat(project.verdicts()).containsExactly("ctest#pair P");
        assertThat(project.results.get("ctest#pair").output()).isEqualTo("-n 1 " + directory + "/t : -n 1 true\n");
    }

    @Test
    void aTimeoutCoversAllCasesOfItsEntry() throws IOException {
        CMakeProject project = project(
                        "add_test(NAME e COMMAND ${t} -t A/one,two:B)\nset_tests_properties(e PROPERTIES TIMEOUT 1.5 ENVIRONMENT SLEEPS=1)")
                .run("A,B");
        assertThat(project.problems).singleElement().asString().contains("entry e took", "TIMEOUT is 1.5 s");
    }

    @Test
    void soDoesThatOfAFixtureOnEachMachineThatRunsIt() throws IOException {
        String entries = """
                add_test(NAME work COMMAND ${t})
                add_test(NAME audit COMMAND ${u} -t A/one,two:B)
                set_tests_properties(work PROPERTIES FIXTURES_REQUIRED f)
                set_tests_properties(audit PROPERTIES FIXTURES_CLEANUP f TIMEOUT 1.5 ENVIRONMENT SLEEPS=1)
                """;
        for (String shard : List.of("1/2", "2/2")) {
            assertThat(project(entries).set(Setting.SHARD, shard).run("t#A/one,t#five").problems)
                    .singleElement()
                    .asString()
                    .contains("entry audit took");
        }
    }

    @Test
    void aPartOfAnEntryIsNotAccusedOfWhatTheWholeMustDo() throws IOException {
        String entries =
                "add_test(NAME e COMMAND ${t})\nset_tests_properties(e PROPERTIES WILL_FAIL ON ENVIRONMENT FAILS=five)";
        assertThat(project(entries).run("one").problems).isEmpty();
        assertThat(project(entries).run("five").results.get("t#five").reason()).contains("WILL_FAIL");
    }

    @Test
    void anEntryThatCannotBeListedBeforeItsFixtureRunsAsOneTest() throws IOException {
        CMakeProject project = project("""
                add_test(NAME up COMMAND mkdir -p ${CMAKE_SOURCE_DIR}/later)
                add_test(NAME e COMMAND ${t} WORKING_DIRECTORY ${CMAKE_SOURCE_DIR}/later)
                set_tests_properties(up PROPERTIES FIXTURES_SETUP f)
                set_tests_properties(e PROPERTIES FIXTURES_REQUIRED f)
                """).run("");
        assertThat(project.results.values()).isNotEmpty().noneMatch(CaseResult::failed);
        assertThat(project.problems).isEmpty();
    }

    @Test
    void linksShellsAndUnsetVariablesAreFollowed() throws IOException {
        Files.createSymbolicLink(directory.resolve("alias"), Path.of("t"));
        CMakeProject project = project("""
                add_test(NAME a COMMAND ${CMAKE_SOURCE_DIR}/alias -t A/one)
                add_test(NAME b COMMAND sh -c "FAILS=five ${t} -t five")
                add_test(NAME c COMMAND ${t} -t A/two)
                add_test(NAME copy COMMAND ${CMAKE_COMMAND} -E copy ${t} started)
                set_tests_properties(c PROPERTIES ENVIRONMENT FAILS=two ENVIRONMENT_MODIFICATION FAILS=unset:)
                """).run("one,two,five");
        assertThat(project.verdicts()).containsExactly("t#A/one P", "t_b#five F", "t_c#A/two P");
        assertThat(directory.resolve("target/cmake/Debug/started")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"WILL_FAIL ON", "REQUIRED_FILES gone"})
    void anEntryIsJudgedEvenIfAllItsCasesAreSkipped(String property) throws IOException {
        CMakeProject project = project("add_test(NAME e COMMAND ${t} -t B:!B/three)\nset_tests_properties(e PROPERTIES "
                        + property + ")")
                .run("");
        assertThat(project.passesUnderCTest(1)).isFalse();
        assertThat(project.results.get("ctest#e").failed()).isTrue();
    }
}
