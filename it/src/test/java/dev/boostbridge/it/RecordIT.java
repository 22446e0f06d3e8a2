package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run leaves behind, however it ends. */
class RecordIT {
    @TempDir
    Path directory;

    private UserProject project;
    private InstalledCommand command;

    @BeforeEach
    void copyProject() throws IOException {
        project = UserProject.of("one-block", directory).withLedger();
        command = new InstalledCommand(directory);
    }

    private Process hanging(ProcessBuilder builder) throws Exception {
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(directory.resolve("log").toFile())
                .start();
        Programs.await(
                "the case to start", () -> directory.resolve("calls").toFile().length() > 0);
        return process;
    }

    @Test
    void aStoppedCommandStillReports() throws Exception {
        Process run = hanging(
                command.builder("rounds,sleeps_forever,OnRequest/prüft_umlaute", "--reports=target/surefire-reports"));
        run.destroy();

        assertThat(run.waitFor()).isEqualTo(128 + 15);
        assertThat(directory.resolve("log"))
                .content()
                .contains("104 != 105", "0 passed, 1 failed, 1 in error, 1 skipped");
        assertThat(Build.read(directory))
                .extracting(Build.TestCase::verdict)
                .containsExactly("failure", "error", "skipped");
        command.run("--replay").exited(128 + 15);
    }

    @Test
    @Tag(Tools.THOROUGH)
    void aStoppedMavenKeepsItsFailuresAndLeavesNoProcess() throws Exception {
        Process maven = hanging(new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin/mvn").toString(),
                        "-B",
                        "-Dmaven.repo.local=" + System.getProperty("local.repository"),
                        "test",
                        "-Dtest=rounds,sleeps_forever")
                .directory(directory.toFile()));
        List<ProcessHandle> started = Programs.family(maven.toHandle());
        maven.destroy();
        maven.waitFor();

        Programs.awaitEnd(started);
        assertThat(command.run("--only=failed", "Entries").exited(1).out()).contains("0 passed, 1 failed");
    }

    @Test
    void aKilledRunIsReplayedAndRemembered() throws Exception {
        Process run = hanging(command.builder("Entries,sleeps_forever"));
        Programs.await(
                "the failure", () -> Files.readString(directory.resolve("log")).contains("104 != 105"));
        List<ProcessHandle> started = Programs.family(run.toHandle());
        run.destroyForcibly();
        Programs.awaitEnd(started);

        assertThat(command.run("--replay").exited(1).out()).contains("104 != 105", "1 passed, 1 failed");
        assertThat(command.run("--only=failed", "Entries").exited(1).out()).contains("0 passed, 1 failed");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void mavensRunIsReplayedInAnyFormat() throws Exception {
        project.mvn(
                        "test",
                        "-Dtest=adds,passes_the_second_time",
                        "-Dboost.test.retries=1",
                        "-Dboost.test.html=maven.html")
                .reported("Entries/adds pass", "OnRequest/passes_the_second_time flakyFailure");
        Files.delete(directory.resolve("bin/ledger"));

        assertThat(command.run("--replay", "--html=replay.html").exited(0).out())
                .contains("2 passed (1 flaky)");
        assertThat(command.run("--replay", "--json").exited(0).objects())
                .last()
                .matches(summary -> summary.get("flaky").asInt() == 1);
        for (String page : List.of("maven.html", "replay.html")) {
            assertThat(directory.resolve(page)).content().contains("passes_the_second_time");
        }
    }

    @Test
    void aReaderThatLeavesCostsNoStackTrace() throws Exception {
        Path errors = directory.resolve("errors");
        Process run = command.builder("--json").redirectError(errors.toFile()).start();
        run.getInputStream().close();

        assertThat(run.waitFor()).isEqualTo(141);
        assertThat(errors).content().doesNotContain("\tat ", "Exception");
    }

    @Test
    void namesakesInTwoModulesKeepTheirOwnReports() throws Exception {
        for (String module : List.of("left", "right")) {
            UserProject.of("one-block", directory.resolve(module))
                    .withLedger()
                    .edit("pom.xml", "<artifactId>one-block", "<artifactId>" + module);
        }
        project.edit("right/pom.xml", "$HOME", "dich");
        project.write("pom.xml", """
    <project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>example</groupId><artifactId>top</artifactId><version>1</version><packaging>pom</packaging>
      <modules><module>right</module><module>left</module></modules>
    </project>
    """);

        command.run("OnRequest/prüft_umlaute", "--reports=target/surefire-reports")
                .exited(1);
        assertThat(Build.read(directory))
                .extracting(Build.TestCase::verdict)
                .containsExactlyInAnyOrder("failure", "pass");
    }
}
