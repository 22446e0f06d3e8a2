package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranks under a script that stands in for mpiexec, so that each test decides what becomes of them. */
class RankEvidenceTest {
    private static final NativeModule MISHAPS = NativeModule.shared("mishaps");

    @TempDir
    Path directory;

    /** In the script, {@code rank N MISHAP "$@"} runs one of two ranks to its end. */
    private Trial under(String script) throws IOException {
        Path mpiexec = Files.writeString(directory.resolve("mpiexec"), """
                case "$*" in *--list_content*) exec "$@" ;; esac
                export PMI_SIZE=2
                rank() { export PMI_RANK="$1" MISHAP="$2"; shift 2; "$@"; }
                """ + script);
        return new Trial(MISHAPS, directory).wrapper("sh", mpiexec.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "unset PMI_SIZE"})
    void theRanksAreJoinedWhetherOrNotTheirNumberIsKnown(String preparation) throws IOException {
        Trial trial = under(preparation + "\n" + """
                rank 0 "case fails" "$@"
                rank 1 "" "$@"
                """).run("first,victim");
        assertThat(trial.verdicts()).isEqualTo("PF");
        assertThat(trial.says("Middle/victim")).endsWith("on rank 0: trouble in case");
        assertThat(trial.results.get("Middle/victim").output())
                .isEqualTo("[rank 0]\nabout to try\n[rank 1]\nabout to try\n");
        assertThat(trial.problems).isEmpty();
    }

    @Test
    void aRankThatDiesHasItsOwnExitCode() throws IOException {
        Trial trial = under("""
                rank 0 "" "$@"
                rank 1 "case is killed" "$@"
                exit 1
                """).run("Middle");
        assertThat(trial.verdicts()).isEqualTo("EP");
        assertThat(trial.says("Middle/victim")).contains("on rank 1", "SIGKILL").doesNotContain("on rank 0");
    }

    @Test
    void aRankThatHangsTimesOut() throws IOException {
        Trial trial = under("""
                rank 0 "" "$@"
                rank 1 "case hangs" "$@"
                """).set(Setting.TIMEOUT, "1s").run("victim");
        assertThat(trial.verdicts()).isEqualTo("E");
        assertThat(trial.says("Middle/victim")).contains("on rank 1: timed out after 1 s");
    }

    @Test
    void aRankThatNeverStartsLeavesNoPass() throws IOException {
        assertThat(under("rank 0 '' \"$@\"").run("first").verdicts()).isEqualTo("E");
    }

    @Test
    void aStarterThatFailsAfterItsRanksIsTheBinarysProblem() throws IOException {
        Trial trial = under("""
                rank 0 "" "$@"
                rank 1 "" "$@"
                echo "a node was lost"
                exit 3
                """).run("first");
        assertThat(trial.verdicts()).isEqualTo("P");
        assertThat(trial.problems).singleElement().asString().contains("exit code 3", "a node was lost");
    }

    @Test
    void aStarterThatStartsNoRankSaysWhy() throws IOException {
        Trial trial = under("echo 'not enough slots'; exit 2").run("first");
        assertThat(trial.verdicts()).isEqualTo("E");
        assertThat(trial.says("first")).contains("exit code 2", "not enough slots");
    }

    @Test
    void theOutputOfRanksIsNotShownLive() throws IOException {
        Trial trial = under("""
                rank 0 "" "$@"
                rank 1 "" "$@"
                """).set(Setting.LIVE, "true").run("victim");
        assertThat(trial.printedLive).isEmpty();
        assertThat(trial.results.get("Middle/victim").output()).contains("[rank 1]\nabout to try");
    }
}
