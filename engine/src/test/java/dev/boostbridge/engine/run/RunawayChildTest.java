package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunawayChildTest {
    private static final NativeModule RUNAWAY = NativeModule.shared("runaway");

    @TempDir
    Path directory;

    @Test
    void casesThatPassInBothProcessesPass() {
        Trial trial = new Trial(RUNAWAY, directory).run();
        assertThat(trial.verdicts()).isEqualTo("PPSPP");
        assertThat(trial.problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PARENT, forks fails, FPSPP, forks, trouble in forks",
        "PARENT, later fails, PFSPP, later, trouble in later",
        "PARENT, nested fails, PPSFP, Outer/nested, trouble in nested",
        "PARENT, later exits, PESPP, later, exit code 0 before the case finished",
        "PARENT, later is killed, PESPP, later, SIGKILL (exit code 137) before the case finished",
        "CHILD, later fails, PFSPP, later, trouble in later"
    })
    void aMishapInEitherProcessIsTheCases(String process, String mishap, String verdicts, String path, String cause) {
        for (NativeModule module : List.of(RUNAWAY, NativeModule.withoutSource("runaway"))) {
            Trial trial = new Trial(module, directory).env(process, mishap).run();
            assertThat(trial.verdicts()).isEqualTo(verdicts);
            assertThat(trial.says(path)).endsWith(cause);
            assertThat(trial.problems).isEmpty();
            assertThat(trial.outsideOutput).doesNotContain("<", "Leaving");
        }
    }

    @Test
    void theParentIsHeardInASuiteThatTheChildHasLeft() {
        Trial trial =
                new Trial(RUNAWAY, directory).env("PARENT", "nested fails").run("forks_inside,nested,tolerant");
        assertThat(trial.verdicts()).isEqualTo("PFP");
        assertThat(trial.says("Outer/nested")).endsWith("trouble in nested");
        assertThat(trial.problems).isEmpty();
    }

    @Test
    void aCaseThatOnlyTheChildSkipsStillFailsTheRun() {
        Trial trial = new Trial(RUNAWAY, directory)
                .env("CHILD", "later is unwanted")
                .env("PARENT", "later fails")
                .run();
        assertThat(trial.says("later")).endsWith("trouble in later");
        assertThat(trial.corrections).containsExactly("later");
    }
}
