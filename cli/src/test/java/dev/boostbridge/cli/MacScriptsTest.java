package dev.boostbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the shell scripts among programs that behave as those of a Mac with Homebrew. */
class MacScriptsTest {
    private static final String PACKAGES = "set -euo pipefail; source ../scripts/packages.bash; ";

    @TempDir
    Path mac;

    @BeforeEach
    void installApplesStub() throws IOException {
        program("usr/bin/java", "echo Unable to locate a Java Runtime; exit 1");
        program("usr/libexec/java_home", "exit 1");
        Files.copy(
                Path.of("src/main/sh/boost-test"),
                Files.createDirectories(mac.resolve("prefix/bin")).resolve("boost-test"));
    }

    private void program(String file, String commands) throws IOException {
        Path path = mac.resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, "#!/bin/sh\n" + commands + "\n");
        assertThat(path.toFile().setExecutable(true)).isTrue();
    }

    /** What the commands print. */
    private String bash(String commands) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", commands).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", mac.resolve("usr/bin") + ":" + System.getenv("PATH"));
        builder.environment().put("HOME", mac.toString());
        builder.environment().put("HOMEBREW_PREFIX", mac.resolve("brew").toString());
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void theStarterTakesARegisteredJdkOrElseHomebrews() throws IOException {
        String start = "sh ~/prefix/bin/boost-test";
        program("brew/opt/openjdk/bin/java", "echo Homebrew");
        assertThat(bash(start)).isEqualTo("Homebrew\n");

        program("jdk/bin/java", "echo registered");
        program("usr/libexec/java_home", "echo ~/jdk");
        assertThat(bash(start)).isEqualTo("registered\n");
    }

    @Test
    void theStarterTakesAJavaThatIsNoStub() throws IOException {
        program("brew/opt/openjdk/bin/java", "echo Homebrew");
        program("jdk/bin/java", "echo chosen");

        assertThat(bash("PATH=~/jdk/bin:$PATH sh ~/prefix/bin/boost-test")).isEqualTo("chosen\n");
    }

    @Test
    void theScriptsTakeMavensJavaInPlaceOfTheStub() throws IOException {
        String commands = PACKAGES + "require() { :; }; require_basics; java";
        program("usr/bin/mvn", "exit 1");
        assertThat(bash(commands)).contains("Install a JDK");

        program("usr/bin/mvn", "echo Java version: 21.0.1, vendor: Homebrew, runtime: ~/brew/jdk");
        program("brew/jdk/bin/java", "echo Homebrew");
        assertThat(bash(commands)).isEqualTo("Homebrew\n");
    }

    @Test
    void theScriptsFindHomebrewsBoost() throws IOException {
        String commands = PACKAGES + "has_boost_test && echo found";
        program("usr/bin/c++", "cat >/dev/null; case $* in *-I$HOME/brew/include*) ;; *) exit 1 ;; esac");
        assertThat(bash(commands)).isEmpty();

        program("usr/bin/brew", "echo ~/brew");
        assertThat(bash(commands)).isEqualTo("found\n");
    }

    @ParameterizedTest
    @CsvSource({"Cart/, [Cart/]", "Cart/adds, [Cart/adds ]"})
    void withoutCompoptOnlyAWholeWordGetsASpace(String candidate, String reply) throws IOException {
        program("usr/bin/boost-test", "echo " + candidate);

        assertThat(bash("enable -n compopt; " + Completion.script("bash") + """
                        COMP_LINE='boost-test Ca' COMP_POINT=13 _boost_test boost-test Ca
                        printf '[%s]' "${COMPREPLY[@]}"
                        complete -p boost-test
                        """))
                .startsWith(reply)
                .contains("-o nospace");
    }
}
