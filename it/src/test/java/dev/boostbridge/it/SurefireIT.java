package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurefireIT {
    @TempDir
    Path directory;

    private UserProject project;

    @BeforeEach
    void copyProject() throws IOException {
        project = UserProject.of("one-block", directory).withLedger();
    }

    @Test
    void reportsEachCaseWithItsMessageLineAndOutput() throws Exception {
        Build build = project.mvn("test", "-Dtest=Entries").reported("Entries/adds pass", "Entries/rounds failure");
        assertThat(build.named("Entries/rounds").className()).isEqualTo("boosttest.ledger");
        assertThat(build.named("Entries/rounds").text())
                .contains(directory + "/cpp/ledger.cpp:" + Programs.ledgerLine("the wrong sum"), "104 != 105")
                .doesNotContain("adding", "dev.boostbridge");
        assertThat(build.named("Entries/adds").text()).contains("adding <1> & \"2\"");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void surefiresSwitchesKeepTheirMeaning() throws Exception {
        project.mvn("test", "-Dgroups=quick").reported("Entries/adds pass");
        assertThat(project.mvn("test", "-Dgroups=quik").reported().console())
                .containsSubsequence("[WARNING] In groups", "@quik", "@quick");
        project.mvn("test", "-Dtest=Entries", "-DexcludedGroups=quick", "-DforkCount=0")
                .reported("Entries/rounds failure");
        project.mvn("test", "-Dtest=rounds", "-Dmaven.test.failure.ignore", "--offline")
                .succeeded();
        project.mvn("test", "-DskipTests").reported();
        project.mvn("test", "-Dboost.test.skip").reported();
        project.mvn("test", "-Dtest=nothing", "-Dsurefire.failIfNoSpecifiedTests=false")
                .reported();
    }

    @Test
    @Tag(Tools.THOROUGH)
    void theLighterJvmGivesWayToTheUsersOptions() throws Exception {
        project.env("MAVEN_OPTS", System.getenv("MAVEN_OPTS").replace("-XX:+UseSerialGC", ""));
        assertThat(project.mvn("test", "-Dtest=adds", "-X").console()).contains("UseSerialGC");
        assertThat(project.mvn("test", "-Dtest=adds", "-X", "-DargLine=-XX:+UseG1GC")
                        .reported("Entries/adds pass")
                        .console())
                .doesNotContain("UseSerialGC");
        project.env("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC")
                .mvn("test", "-Dtest=adds")
                .reported("Entries/adds pass");
    }

    @Test
    void badInputGetsOneClearMessage() throws Exception {
        project.mvn("test", "-Dtest=Entries/add").failedSaying("No test matches \"Entries/add\"", "Entries/adds");
        project.mvn("test", "-Dboost.test.jobs=lots").failedSaying("boost.test.jobs cannot be \"lots\"");
        Files.delete(directory.resolve("bin/ledger"));
        project.mvn("test", "-Dgroups=quick")
                .reported("ledger error")
                .failedSaying("bin/ledger: there is no such file");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void rerunsMarkFlakyCasesAndNeverHideAProblem() throws Exception {
        project.mvn("test", "-Dtest=passes_the_second_time,adds", "-Dsurefire.rerunFailingTestsCount=2")
                .reported("Entries/adds pass", "OnRequest/passes_the_second_time flakyFailure");
        project.env("UNBALANCED", "1")
                .mvn("test", "-Dtest=adds", "-Dsurefire.rerunFailingTestsCount=1")
                .reported("Entries/adds pass", "ledger error")
                .failedSaying("the books do not balance");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void thePosixLocaleLosesNoLetter() throws Exception {
        project.env("LC_ALL", "POSIX")
                .mvn("test", "-Dtest=OnRequest/pr*,ledger.cpp:" + Programs.ledgerLine("umlaute"))
                .reported("OnRequest/prüft_umlaute pass");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void aLongRunShowsProgressAndJobsKeepTimesAndOutput() throws Exception {
        Build build = project.mvn("test", "-Dtest=naps,adds", "-Dboost.test.jobs=2")
                .reported("Entries/adds pass", "OnRequest/naps pass");
        assertThat(build.console()).containsSubsequence("cases done", "running OnRequest/naps", "Slowest cases");
        assertThat(build.named("OnRequest/naps").seconds()).isGreaterThan(3.4);
        assertThat(build.named("OnRequest/naps").text()).doesNotContain("adding");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void theReportsOfShardsMergeAndRender() throws Exception {
        project.mvnKeepingReports("test", "-Dboost.test.shard=1/3", "-Dmaven.test.failure.ignore")
                .succeeded();
        project.mvnKeepingReports("test", "-Dboost.test.shard=2/3", "-Dmaven.test.failure.ignore")
                .succeeded();
        Build merged = project.mvnKeepingReports("test", "-Dboost.test.shard=3/3", "-Dmaven.test.failure.ignore")
                .succeeded();
        assertThat(merged.cases()).extracting(Build.TestCase::name).hasSize(7).doesNotHaveDuplicates();
        project.mvnKeepingReports("org.apache.maven.plugins:maven-surefire-report-plugin:3.6.0:report-only")
                .succeeded();
        assertThat(directory.resolve("target/reports/surefire.html"))
                .content()
                .contains("Entries/rounds", "OnRequest/naps", "104 != 105");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void twoBuildsAtOnceKeepTheirOwnSelections() throws Exception {
        CompletableFuture<String> other = CompletableFuture.supplyAsync(() -> {
            try {
                return Programs.succeed(
                        directory, "mvn", "-B", "test", "-Dtest=naps", "-Dsurefire.reportNameSuffix=other");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(Programs.succeed(directory, "mvn", "-B", "test", "-Dtest=adds"))
                .contains("adding", "Tests run: 1,");
        assertThat(other.get()).contains("Tests run: 1,").doesNotContain("adding");
    }

    @ParameterizedTest
    @CsvSource({"test, TERM", "test, KILL", "boost-test:run, TERM", "boost-test:run, KILL"})
    @Tag(Tools.THOROUGH)
    void stoppingTheBuildLeavesNoProcessAndNoFile(String goal, String signal) throws Exception {
        Process maven = new ProcessBuilder("setsid", "mvn", "-B", goal, "-Dtest=sleeps_forever")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Programs.await(
                "the case to start", () -> directory.resolve("calls").toFile().length() > 0);
        List<ProcessHandle> started = Programs.family(maven.toHandle());
        assertThat(started)
                .anyMatch(process -> process.info().command().orElse("").endsWith("ledger"));
        Programs.succeed(directory, "sh", "-c", "kill -s " + signal + " -- -" + maven.pid());
        Programs.awaitEnd(started);
        Programs.await(
                "the scratch folder to go",
                () -> directory.resolve("target").toFile().list((parent, name) -> name.startsWith("boost-test-")).length
                        == 0);
        assertThat(directory.resolve("calls")).hasContent("x");
    }
}
