package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample for Slurm, on a real cluster of two nodes. */
@Tag(Tools.MATRIX)
class SlurmIT {
    // The second run cancels the task in which the case hangs.
    private static final String TWO_RUNS = """
            sh slurm.sbatch 3
            mv run.* whole
            touch hang
            sh slurm.sbatch 3 >cancelled.log &
            while [ ! -s hanging ] && kill -0 $!; do sleep 0.1; done
            scancel "$(cat hanging)"
            wait $! || echo "exit code $?" >>cancelled.log
            """;

    @TempDir
    Path directory;

    @Test
    void anArrayOverTwoNodesMergesIntoOneRunUnlessATaskIsCancelled() throws IOException {
        UserProject project = UserProject.empty(directory);
        Files.copy(Programs.CHECKOUT.resolve("samples/ci/slurm.sbatch"), directory.resolve("slurm.sbatch"));
        project.write("CMakeLists.txt", """
                cmake_minimum_required(VERSION 3.16)
                project(tasks CXX)
                find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
                add_executable(tasks tasks.cpp)
                target_link_libraries(tasks Boost::unit_test_framework)
                """);
        project.write("tasks.cpp", """
                #define BOOST_TEST_MODULE tasks
                #include <boost/test/unit_test.hpp>
                #include <fstream>
                BOOST_AUTO_TEST_CASE(first) { BOOST_TEST(sleep(1) == 0); }
                BOOST_AUTO_TEST_CASE(second) { BOOST_TEST(sleep(1) == 0); }
                BOOST_AUTO_TEST_CASE(may_hang) {
                    if (std::ifstream("hang")) std::ofstream("hanging") << getenv("SLURM_ARRAY_JOB_ID") << '_' << getenv("SLURM_ARRAY_TASK_ID");
                    BOOST_TEST(sleep(std::ifstream("hang") ? 100 : 1) == 0);
                }
                """);

        String whole = Programs.succeed(
                directory,
                "env",
                InstalledCommand.onPath(),
                Programs.CHECKOUT.resolve("scripts/slurm-host").toString(),
                "sh",
                "-ec",
                TWO_RUNS);

        assertThat(whole).contains("Merging 3 records", "3 passed, 0 failed");
        assertThat(directory.resolve("whole/run.html"))
                .content()
                .containsPattern("/3 north")
                .containsPattern("/3 south");
        assertThat(directory.resolve("whole/reports/TEST-boosttest.tasks.xml"))
                .content()
                .contains("tests=\"3\"");
        String task = Files.readString(directory.resolve("hanging")).split("_", -1)[1];
        assertThat(directory.resolve("cancelled.log"))
                .content()
                .contains("Part " + task + "/3", "2 passed", "1 in error", "do not make a whole", "exit code 1");
    }
}
