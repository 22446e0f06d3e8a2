package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What CI systems read. */
class ReportsIT {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"one-block", "no-extensions"})
    void eachCaseHasItsPlaceAndAPassThatTurnsIsReportedOnceAsFailed(String form) throws Exception {
        Files.createDirectory(directory.resolve(".git"));
        UserProject project = UserProject.of(form, directory.resolve("books"))
                .withLedger()
                .env("UNHEARD", "1")
                .env("GITHUB_ACTIONS", "true");
        Build build = project.mvn("test", "-Dtest=Entries,naps")
                .reported("Entries/adds failure", "Entries/rounds failure", "OnRequest/naps pass");
        assertThat(build.named("Entries/rounds").place())
                .isEqualTo("books/cpp/ledger.cpp:" + Programs.ledgerLine("the wrong sum"));
        assertThat(build.named("OnRequest/naps").place())
                .isEqualTo("books/cpp/ledger.cpp:" + Programs.ledgerLine("CASE(naps"));
        assertThat(build.named("OnRequest/naps").seconds()).isGreaterThan(3.4);
        assertThat(build.console())
                .contains("corrected: Entries/adds")
                .containsOnlyOnce(
                        "\n::error file=books/cpp/ledger.cpp,line=" + Programs.ledgerLine("the wrong sum") + ",");
        assertThat(Build.parse(Build.reports(directory).get(0)).getAttribute("tests"))
                .isEqualTo("3");
    }

    @ParameterizedTest
    @Tag(Tools.MATRIX)
    @ValueSource(strings = {"g++", "clang++"})
    void coverageCountsTheProjectsOwnLinesThoughACaseFails(String compiler) throws Exception {
        UserProject project = UserProject.sample("quick-start", directory).env("CXX", compiler);
        project.mvn(
                        "test",
                        "-Dboost.test.coverage=true",
                        "-Dboost.test.jobs=2",
                        "-Dtest=takes_a_free_slot,frees_one_hour")
                .failedSaying("Coverage of C++ lines: ", "boost-test-coverage/index.html");
        Path site = directory.resolve("target/site/boost-test-coverage");
        assertThat(site.resolve("index.html")).content().contains("calendar.cpp");
        assertThat(site.resolve("cobertura.xml"))
                .content()
                .contains("filename=\"src/calendar.cpp\"")
                .doesNotContain("boost/")
                .containsPattern("number=\"17\" hits=\"[1-9]")
                .contains("number=\"34\" hits=\"0\"");
    }

    @ParameterizedTest
    @Tag(Tools.MATRIX)
    @ValueSource(
            strings = {
                "--preset=own",
                "-DCMAKE_PROJECT_INCLUDE=own rules.cmake",
                "-DCMAKE_PROJECT_INCLUDE:FILEPATH=own rules.cmake"
            })
    void coverageKeepsTheUsersOwnProjectInclude(String option) throws Exception {
        UserProject project = UserProject.sample("quick-start", directory);
        Files.delete(directory.resolve("pom.xml"));
        project.write("own rules.cmake", "set(OWN_RULES ON)\n");
        project.write("CMakePresets.json", """
                {"version": 3, "configurePresets": [
                  {"name": "own", "cacheVariables": {"CMAKE_PROJECT_INCLUDE": "${sourceDir}/own rules.cmake"}}]}
                """);
        project.edit("CMakeLists.txt", "enable_testing()", """
                if(NOT OWN_RULES)
                  message(FATAL_ERROR "The user's file was not included")
                endif()
                enable_testing()""");
        InstalledCommand.Run run = new InstalledCommand(directory)
                .run("--coverage", option, "takes_a_free_slot")
                .exited(0);
        assertThat(run.err()).containsPattern("Coverage of C\\+\\+ lines: [1-9]");
    }

    @Test
    @Tag(Tools.MATRIX)
    void coverageSaysWhatIsMissingBeforeACaseRuns() throws Exception {
        UserProject project = UserProject.of("one-block", directory).withLedger();
        assertThat(project.mvn("test", "-Dboost.test.coverage=true")
                        .failedSaying("not built for coverage", "--coverage")
                        .cases())
                .isEmpty();
        InstalledCommand.Run run = new InstalledCommand(directory)
                .env("PATH", System.getProperty("java.home") + "/bin")
                .run("--coverage", "--binaries=bin/ledger")
                .exited(3);
        assertThat(run.err()).contains("needs gcovr");
        assertThat(run.out()).isEmpty();
    }
}
