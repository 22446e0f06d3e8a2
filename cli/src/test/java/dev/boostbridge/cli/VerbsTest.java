package dev.boostbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command makes of its words, up to where a binary would have to start. */
class VerbsTest {
    @TempDir
    Path here;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @BeforeEach
    void makeAProjectWhoseBinaryIsMissing() throws IOException {
        Files.writeString(here.resolve("boost-test.toml"), "[[binaries]]\npath = 'absent'");
    }

    private int run(String line) {
        return Main.run(
                List.of(line.split(" ", -1)),
                here,
                new Terminal.Streams(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "--help, Usage: boost-test",
        "list -h, Usage: boost-test",
        "--version, boost-test unreleased",
        "--version --json, \"json\":4",
        "completion bash, __complete",
        "__complete --only=f, --only=failed"
    })
    void aQuestionIsAnsweredOnTheOutput(String line, String answer) {
        assertThat(run(line)).isZero();
        assertThat(out.toString(UTF_8)).contains(answer);
        assertThat(err.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "list --replay, only for run",
        "watch --reports=out, only for run",
        "--replay Cart, takes no pattern",
        "--replay --record=a, cannot write a record",
        "--replay, no run to replay",
        "completion fish, takes bash",
        "--color=pink, cannot be",
        "--repeat=2 --stress=2, --repeat stops",
        "--html=., names the folder",
        "list --merge=a, goes with no verb",
        "--merge=a --shard=1/2, goes with no verb",
        "--merge=a --bazel tests, goes with no verb",
        "--merge=a Cart, takes no pattern",
        "--merge=a --merge=*.run, 'no record to merge in a, *.run'",
        "--merge boost-test.toml, is not the record of a run",
        "--bazel, before an executable",
        "Cart --bazel tests, before an executable",
        "-S nowhere, has no CMakeLists.txt"
    })
    void wrongUsageIsExitCode2AndOneLine(String line, String complaint) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString(UTF_8))
                .startsWith("boost-test: ")
                .contains(complaint)
                .hasLineCount(1);
        assertThat(out.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "list",
                "debug",
                "bisect",
                "list --json",
                "--only=failed",
                "--only=changed",
                "--skip=false"
            })
    void aBinaryThatCannotBeListedIsExitCode3ForEachVerb(String line) {
        assertThat(run(line)).isEqualTo(3);
        assertThat(out.toString(UTF_8) + err.toString(UTF_8))
                .contains("there is no such file. Build it, or correct its path");
    }

    @Test
    void aReplayEndsAsItsRunAndCanWriteItsReports() {
        run("run");

        assertThat(run("--replay --reports=out")).isEqualTo(3);
        assertThat(here.resolve("out/TEST-boosttest.absent.xml")).content().contains("errors=\"1\"");
    }

    @Test
    void filesThatAShellHasExpandedAreMergedAndSoAreThoseOfAProfile() throws IOException {
        run("--shard=1/2 --record=1.run");
        run("--shard=2/2 --record=2.run");
        Files.writeString(
                here.resolve("boost-test.toml"), "[[binaries]]\npath = 'absent'\n[profiles.all]\nmerge = ['?.run']");

        assertThat(run("--merge 1.run")).isEqualTo(1);
        assertThat(run("--merge 1.run 2.run")).isEqualTo(3);
        err.reset();
        run("--profile=all");
        run("--profile=all --shard=1/2");
        assertThat(err.toString(UTF_8)).containsOnlyOnce("Merging 2 records");
    }

    @Test
    void skippingLooksForNoBinary() {
        assertThat(run("--skip")).isZero();
        assertThat(err.toString(UTF_8)).contains("skipped");
    }

    @Test
    void withJsonEvenAMistakeInTheWordsIsAnObjectUnlessThatWordIsTheModules() {
        assertThat(run("--jsno -- --json")).isEqualTo(2);
        assertThat(out.size()).isZero();

        assertThat(run("--jsno --json")).isEqualTo(2);
        assertThat(out.toString(UTF_8)).startsWith("{\"event\":\"problem\"").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({"always, true", "never, false", "auto, false"})
    void thereIsColourOnlyOnRequestOrOnATerminal(String choice, boolean hasColour) {
        run("--color=" + choice);

        assertThat(out.toString(UTF_8).contains("\u001B[")).isEqualTo(hasColour);
    }
}
