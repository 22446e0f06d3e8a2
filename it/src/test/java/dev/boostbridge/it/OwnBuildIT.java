package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command in projects that have no pom. */
class OwnBuildIT {
    @TempDir
    Path directory;

    private UserProject quickStart(Path folder) throws IOException {
        UserProject project = UserProject.sample("quick-start", folder);
        Files.delete(folder.resolve("pom.xml"));
        return project;
    }

    @Test
    void theUsersBuildIsTestedWithItsOptions() throws IOException {
        quickStart(directory)
                .edit(
                        "tests/calendar_tests.cpp",
                        "BOOST_FIXTURE_TEST_SUITE(Booking",
                        "#ifdef STRICT\nBOOST_AUTO_TEST_CASE(strict) { BOOST_TEST(false); }\n#endif\nBOOST_FIXTURE_TEST_SUITE(Booking");
        Programs.succeed(directory, "cmake", "-B", "out", "-DCMAKE_CXX_FLAGS=-DSTRICT");

        InstalledCommand.Run run =
                new InstalledCommand(directory.resolve("tests")).run("strict").exited(1);
        assertThat(run.out() + run.err()).contains("Built in out", "0 passed, 1 failed");
        assertThat(directory.resolve("target")).doesNotExist();
    }

    @Test
    void aProjectThatTheTopOneLeavesOutRunsFromWithinInAnyLocale() throws IOException {
        Files.writeString(
                directory.resolve("CMakeLists.txt"), "cmake_minimum_required(VERSION 3.16)\nproject(top NONE)\n");
        Path nested = directory.resolve("bücher");
        quickStart(nested).edit("tests/calendar_tests.cpp", "takes_a_free_slot", "prüft");

        assertThat(new InstalledCommand(nested)
                        .env("LC_ALL", "C")
                        .run("prüft")
                        .exited(0)
                        .out())
                .contains("1 passed");
        assertThat(nested.resolve("target/cmake/Debug")).exists();
    }

    @Test
    void theMakeSampleBuildsAndSeesItsData() throws IOException {
        UserProject project = UserProject.sample("make", directory);
        InstalledCommand command = new InstalledCommand(directory);
        assertThat(command.run("--profile=ci").exited(0).out()).contains("2 passed");
        assertThat(directory.resolve("build/run.html")).exists();

        project.edit("sample.txt", "three", "");
        assertThat(command.run("--only=changed").exited(1).out()).contains("1 passed, 1 failed");
        project.edit("words.hpp", "++count", "++misspelt");
        assertThat(command.run().exited(3).err()).contains("words.hpp:7:", "misspelt");
    }
}
