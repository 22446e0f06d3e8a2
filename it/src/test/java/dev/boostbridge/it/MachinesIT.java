package dev.boostbridge.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts and their merge, in real builds. */
@Tag(Tools.THOROUGH)
class MachinesIT {
    private static final Pattern STEP =
            Pattern.compile("(?m)^ *(?:- |sh ')?((?:bridge/bin/boost-test|tar|touch|rm -rf bridge) .*?)'?$");

    @TempDir
    Path directory;

    /** Each stage is on a machine of its own. That of a part has neither the sources nor CMake. */
    @ParameterizedTest
    @ValueSource(strings = {"github-actions.yml", "gitlab-ci.yml", "Jenkinsfile"})
    void theStepsOfASampleMakeOneRun(String sample) throws IOException {
        String[] stages = STEP.matcher(
                        Files.readString(Programs.CHECKOUT.resolve("samples/ci").resolve(sample)))
                .results()
                .map(step -> step.group(1))
                .collect(joining("\n"))
                .split("\n(?=.*tar -xf)", -1);
        assertThat(stages).hasSize(3);
        Path builder = UserProject.sample("quick-start", directory.resolve("builder")).directory;
        Files.delete(builder.resolve("pom.xml"));
        Programs.succeed(
                builder,
                "cp",
                "-a",
                InstalledCommand.path().resolve("../..").normalize().toString(),
                "bridge");
        Programs.succeed(builder, "sh", "-ec", stages[0]);
        Path tools = Files.createDirectory(directory.resolve("tools"));
        Programs.succeed(
                tools,
                "sh",
                "-ec",
                "for tool in java tar rm mkdir mv env setsid sleep; do ln -s $(command -v $tool); done");
        Path merger = Files.createDirectory(directory.resolve("merger"));
        Files.copy(builder.resolve("build.tar"), merger.resolve("build.tar"));
        Folders.delete(builder);

        for (int part = 1; part <= 3; part++) {
            Path machine = Files.createDirectory(directory.resolve("machine" + part));
            Files.copy(merger.resolve("build.tar"), machine.resolve("build.tar"));
            Programs.succeed(
                    machine,
                    "env",
                    "PATH=" + tools,
                    "PART=" + part,
                    "CI_NODE_INDEX=" + part,
                    "CI_NODE_TOTAL=3",
                    "/bin/sh",
                    "-ec",
                    stages[1]);
        }
        String merged = Programs.succeed(
                merger, "sh", "-ec", stages[2].replaceFirst("\n", "\nmkdir parts; cp ../machine*/parts/* parts\n"));

        assertThat(merged).contains("6 passed, 0 failed, 1 skipped");
        assertThat(merger.resolve("reports/TEST-boosttest.calendar_tests.xml"))
                .content()
                .contains("tests=\"7\"", "file=\"tests/calendar_tests.cpp\"");
        assertThat(merger.resolve("durations.run")).isNotEmptyFile();
    }

    @Test
    void oneRecordHoldsAReactorAndIsWholeOnlyIfMavenCameToItsEnd() throws Exception {
        Path ledger = Programs.ledger("g++", Programs.SHARED);
        UserProject project = UserProject.of("several-modules", directory)
                .with("east/bin", ledger)
                .with("west/bin", ledger);
        for (int part = 1; part <= 2; part++) {
            project.env("CIRCLE_NODE_INDEX", "" + (part - 1))
                    .env("CIRCLE_NODE_TOTAL", "2")
                    .mvn(
                            "test",
                            "-pl",
                            "east,west",
                            "-Dgroups=quick",
                            "-Dboost.test.shard=auto",
                            "-Dboost.test.record=" + part + ".run")
                    .succeeded();
        }
        Build merged = project.mvn("boost-test:merge", "-Dboost.test.merge=*.run")
                .reported("Entries/adds pass", "Entries/adds pass");
        assertThat(merged.cases()).allMatch(entry -> entry.className().equals("boosttest.ledger"));
        new InstalledCommand(directory).run("--merge=*.run").exited(0);

        project.mvn("boost-test:run", "-Dboost.test.record=goal.record").failedSaying("2 failed");
        assertThat(new InstalledCommand(directory)
                        .run("--merge=goal.record")
                        .exited(1)
                        .out())
                .contains("2 passed, 2 failed")
                .doesNotContain("whole");

        project.write("plain-java/src/test/java/PlainTest.java", "no Java");
        project.mvn("test", "-Dtest=adds", "-Dboost.test.record=all.record").failedSaying("PlainTest");
        project.mvn("boost-test:merge", "-Dboost.test.merge=all.record")
                .failedSaying("has failed in plain-java", "2 passed");

        project.write("east/src/main/java/Broken.java", "no Java");
        project.mvn("test", "-Dboost.test.shard=1/2", "-Dboost.test.record=1.run")
                .failedSaying("Broken");
        assertThat(new InstalledCommand(directory)
                        .run("--merge=*.run")
                        .exited(1)
                        .out())
                .contains("has failed in east");
    }

    @Test
    void theCommandFindsAModuleThatGainsTestsAndOneThatHasOnlyItsBuild() throws Exception {
        UserProject project = UserProject.empty(directory);
        String parent = Files.readString(Programs.CHECKOUT.resolve("samples/quick-start/pom.xml"));
        project.write(
                "pom.xml", parent.replace("</packaging>", "</packaging><modules><module>late</module></modules>"));
        project.write("late/pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent><groupId>example</groupId><artifactId>bookings</artifactId><version>1.0</version></parent>
                  <artifactId>late</artifactId>
                </project>
                """);
        project.with("late/bin", Programs.ledger("g++", Programs.SHARED));
        InstalledCommand command = new InstalledCommand(directory);
        command.run().exited(2);

        project.write("late/CMakeLists.txt", """
                cmake_minimum_required(VERSION 3.16)
                project(late NONE)
                enable_testing()
                add_test(NAME ledger COMMAND ${CMAKE_SOURCE_DIR}/bin/ledger)
                """);
        command.run().exited(1);

        Files.delete(directory.resolve("late/CMakeLists.txt"));
        command.run("--no-build").exited(1);
    }

    @Test
    @Tag(Tools.MATRIX)
    void mavenTestsAHandedBuildAndThePartsCoverageIsAddedUp() throws Exception {
        UserProject builder = UserProject.sample("quick-start", directory.resolve("builder"));
        InstalledCommand command = new InstalledCommand(builder.directory);
        String undivided = command.run("--coverage").exited(0).err().replaceFirst("(?s).*(lines: .*?\\)).*", "$1");
        for (int part = 1; part <= 2; part++) {
            assertThat(command.run("--coverage", "--no-build", "--shard=" + part + "/2", "--record=" + part + ".run")
                            .exited(0)
                            .err())
                    .doesNotContain(undivided);
        }
        assertThat(command.run("--merge=*.run").exited(0).err()).contains("Coverage of C++ " + undivided);

        builder.mvn("boost-test:build").succeeded();
        UserProject handed = UserProject.empty(directory.resolve("handed"));
        Programs.succeed(directory, "mv", "builder/pom.xml", "builder/target", "handed");
        handed.mvn("test", "-Dboost.test.noBuild", "-Dtest=takes_a_free_slot")
                .reported("Booking/takes_a_free_slot pass");
    }
}
