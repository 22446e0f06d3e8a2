package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenSetupsIT {
    @TempDir
    Path directory;

    @Test
    void aSurefireOfTheUsersOwnKeepsItsSettingsAndRunsEachCaseOnce() throws Exception {
        Build build = UserProject.of("own-surefire", directory)
                .withLedger()
                .mvn("test", "-Dboost.test.filter=Entries/adds", "-Dmaven.test.failure.ignore");
        assertThat(build.cases())
                .as(build.console())
                .extracting(entry -> entry.name() + " " + entry.verdict())
                .containsExactlyInAnyOrder("keepsItsOwn pass", "keepsItsOwn pass", "Entries/adds pass", "ledger error");
    }

    @Test
    void theExplicitFormNeedsNoExtension() throws Exception {
        UserProject project = UserProject.of("no-extensions", directory).withLedger();
        project.mvn("test", "-Dtest=Entries/adds").reported("Entries/adds pass");
        project.mvn("test", "-Dboost.test.filter=Entries").reported("Entries/adds pass", "Entries/rounds failure");
    }

    @Test
    void modulesInheritTheBlock() throws Exception {
        Path ledger = Programs.ledger("g++", Programs.SHARED);
        UserProject project = UserProject.of("several-modules", directory)
                .with("east/bin", ledger)
                .with("west/bin", ledger);
        project.mvn("test", "-T2", "-Dboost.test.filter=@quick")
                .reported("Entries/adds pass", "Entries/adds pass", "hasNoEngineOnItsClassPath pass");
        project.mvn("test", "--projects=west", "-Dtest=adds").reported("Entries/adds pass");
        assertThat(project.mvn(
                                "boost-test:run",
                                "-Dtest=" + directory.resolve("west/cpp/ledger.cpp") + ":"
                                        + Programs.ledgerLine("first statement"))
                        .succeeded()
                        .console())
                .containsOnlyOnce("1 passed");
        project.mvn("boost-test:run", "-Dtest=nothing").failedSaying("No test matches");

        Files.delete(directory.resolve("west/bin/ledger"));
        project.mvn("test", "--projects=west").reported("ledger error");
    }

    @Test
    void goalsWorkWithoutAPom() throws Exception {
        UserProject project = UserProject.of("one-block", directory).withLedger();
        Files.delete(directory.resolve("pom.xml"));
        String plugin = "dev.boostbridge:boost-test-maven-plugin:" + UserProject.VERSION;
        assertThat(project.mvn(plugin + ":list", "-Dboost.test.binaries=bin/*")
                        .succeeded()
                        .console())
                .contains("adds  cpp/ledger.cpp:" + Programs.ledgerLine("CASE(adds") + "  @quick", "disabled");
        assertThat(project.mvn(plugin + ":help").succeeded().console()).contains("boost-test:debug");
        project.mvn(plugin + ":run").failedSaying("boost.test.binaries");

        Build run = project.mvn(plugin + ":run", "-Dboost.test.binaries=bin/ledger", "-Dtest=rounds")
                .failedSaying(
                        "\n" + directory + "/cpp/ledger.cpp:" + Programs.ledgerLine("the wrong sum") + ": error: ");
        String command = run.console().replaceAll("(?s).*to reproduce: ([^\n]*).*", "$1");
        assertThat(Programs.succeed(Path.of("/"), "sh", "-c", command + " || true"))
                .contains("Running 1 test case", "104 != 105");
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("bin", "cpp");
    }
}
