package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandIT {
    @TempDir
    Path directory;

    private UserProject project;
    private InstalledCommand command;

    @BeforeEach
    void copyProject() throws IOException {
        project = UserProject.of("one-block", directory).withLedger();
        command = new InstalledCommand(directory);
    }

    @Test
    void eachOutcomeHasItsExitCode() throws IOException {
        Files.delete(directory.resolve("pom.xml"));
        assertThat(command.run("--binaries=bin/*", "adds").exited(0).out())
                .contains("1 passed")
                .doesNotContain("\u001B");
        assertThat(command.run("--binaries=bin/*").exited(1).out())
                .contains("ledger.cpp:" + Programs.ledgerLine("the wrong sum") + ": error: ");
        assertThat(command.run("--binaries=bin/*", "addz").exited(2).err()).contains("Entries/adds");
        assertThat(command.run("--fail-fats").exited(2).err()).hasLineCount(1).contains("--fail-fast");
        assertThat(command.run("--binaries=bin/absent").exited(3).out()).contains("no such file");
        assertThat(command.run("--version").exited(0).out()).isEqualTo("boost-test " + UserProject.VERSION + "\n");
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("bin", "cpp");
    }

    @Test
    void needsMavenOnlyForAPomThatHasChangedAndSharesItsRecord() throws Exception {
        project.mvn("test", "-Dtest=Entries").reported("Entries/adds pass", "Entries/rounds failure");
        assertThat(command.run("--only=failed").exited(1).out()).contains("0 passed, 1 failed");
        assertThat(command.run("pr*,cpp/ledger.cpp:" + Programs.ledgerLine("umlaute"))
                        .exited(0)
                        .err())
                .doesNotContain("with Maven");
        project.edit("pom.xml", "$HOME", "dich");
        assertThat(command.run("cpp/ledger.cpp:" + Programs.ledgerLine("umlaute"))
                        .exited(1)
                        .err())
                .contains("with Maven");
    }

    @Test
    void writesTheReportsThatSurefireWould() throws Exception {
        Build surefire = project.env("UNBALANCED", "1").mvn("test");
        Path report = Build.reports(directory).get(0);
        Files.delete(report);
        command.env("UNBALANCED", "1").run("--reports=target/surefire-reports").exited(1);
        assertThat(Build.reports(directory)).containsExactly(report);
        assertThat(Build.read(directory))
                .hasSize(8)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds", "text")
                .containsExactlyInAnyOrderElementsOf(surefire.cases());
        Build ours = new Build(false, "", Build.read(directory));
        for (String name : List.of("Entries/adds", "Entries/rounds", "ledger")) {
            assertThat(ours.named(name).text())
                    .isEqualToIgnoringWhitespace(surefire.named(name).text());
        }
    }

    @Test
    void jsonHasTheTreeAndEachEvent() throws IOException {
        List<JsonNode> tree = command.run("list", "--json", "--binaries=bin/ledger", "adds")
                .exited(0)
                .objects();
        assertThat(tree).extracting(node -> node.get("kind").asText()).containsExactly("binary", "suite", "case");
        assertThat(tree.get(2).get("labels")).hasToString("[\"quick\"]");
        assertThat(tree.get(2).get("file").asText()).isEqualTo(directory + "/cpp/ledger.cpp");

        List<JsonNode> events = command.run("--json", "--binaries=bin/ledger", "Entries")
                .exited(1)
                .objects();
        assertThat(events)
                .extracting(node -> node.get("event").asText())
                .containsExactly("started", "output", "finished", "started", "finished", "summary");
        assertThat(events.get(0).get("id")).isEqualTo(tree.get(2).get("id"));
        assertThat(events.get(1).get("text").asText()).isEqualTo("adding <1> & \"2\"\n");
        assertThat(events.get(4).at("/faults/0/expected").asText()).isEqualTo("105");

        String manual = Files.readString(Programs.CHECKOUT.resolve("docs/command.md"));
        Stream.concat(tree.stream(), events.stream())
                .forEach(node -> node.fieldNames()
                        .forEachRemaining(field -> assertThat(manual).contains("`" + field + "`")));
    }

    @Test
    void twoRunsAtOnceKeepEachOthersVerdicts() throws IOException {
        command.run("adds").exited(0);
        Process other = command.builder("naps")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        command.run("rounds").exited(1);
        assertThat(other.onExit().join().exitValue()).isZero();
        assertThat(command.run("--only=failed", "naps,adds,rounds").exited(1).out())
                .contains("0 passed, 1 failed");
        assertThat(command.run("--only=changed", "naps").exited(0).out()).doesNotContain("1 passed");
    }

    @Test
    void watchWaitsOutACompileErrorAndRunsWhatChanged() throws Exception {
        UserProject sample = UserProject.sample("quick-start", directory.resolve("watched"));
        Files.delete(sample.directory.resolve("pom.xml"));
        Files.delete(directory.resolve("pom.xml"));
        Path log = directory.resolve("log");
        Process watch = new InstalledCommand(sample.directory)
                .builder("watch")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(round(log, 1)).contains("6 passed");
            sample.edit("src/calendar.cpp", "#include", "#includ");
            assertThat(round(log, 2)).contains("calendar.cpp:1:", "error").doesNotContain("passed");
            sample.edit("src/calendar.cpp", "#includ", "#include");
            assertThat(round(log, 3)).contains("Nothing to run");
            sample.edit("src/calendar.cpp", "#include <stdexcept>", "#include <stdexcept>\nint added = 1;");
            assertThat(round(log, 4)).contains("6 passed");
        } finally {
            watch.destroy();
            watch.waitFor();
        }
    }

    private static String round(Path log, int number) throws Exception {
        Programs.await("round " + number, () -> Files.readString(log).split("Waiting for changes", -1).length > number);
        return Files.readString(log).split("Waiting for changes", -1)[number - 1];
    }

    @Test
    void anOrdinaryRunFindsItsClassesInTheClassArchive(@TempDir Path quickStart) throws IOException {
        UserProject.sample("quick-start", quickStart);
        InstalledCommand inProject = new InstalledCommand(quickStart);
        inProject.run("list").exited(0);
        Path log = directory.resolve("classes.log");
        inProject
                .env("_JAVA_OPTIONS", "-Xlog:class+load:file=" + log)
                .run("takes_a_free_slot")
                .exited(0);
        List<String> loads = Files.readAllLines(log);
        assertThat(loads).anyMatch(load -> load.contains("CMakeBuild source: shared objects file"));
        // Which classes a run needs depends a little on its timing.
        assertThat(loads.stream().filter(load -> load.contains("source: file:")))
                .hasSizeLessThan(5);
    }
}
