package dev.boostbridge.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tools.MATRIX)
class GradleIT {
    @TempDir
    Path directory;

    private Build gradle(String... arguments) throws IOException {

        List<String> words = new ArrayList<>(List.of(
                Tools.home("gradle").resolve("bin/gradle").toString(),
                "--no-daemon",
                "--console=plain",
                "-Dmaven.repo.local=" + System.getProperty("local.repository"),
                "test"));
        words.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(directory.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process gradle = builder.start();
        gradle.getOutputStream().close();
        String console = new String(gradle.getInputStream().readAllBytes(), UTF_8);
        return new Build(gradle.onExit().join().exitValue() == 0, console, Build.read(directory));
    }

    @Test
    void theSampleKeepsNamesakesApartNarrowsAndSeesAnEdit() throws IOException {
        UserProject project = UserProject.sample("gradle", directory);
        assertThat(gradle().reported("by_the_hour pass", "by_the_hour pass", "by_the_day pass")
                        .cases())
                .extracting(Build.TestCase::className)
                .containsOnly("room_tests.Prices", "desk_tests.Prices");
        project.edit("src/main/cpp/prices.hpp", ": 30", ": 31");
        assertThat(gradle().reported("by_the_hour pass", "by_the_hour pass", "by_the_day failure")
                        .console())
                .contains("31 != 30");
        gradle("--tests", "*desk_tests*by_the_hour").reported("by_the_hour pass");
    }
}
