package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RacingChecksTest {
    private static final NativeModule RACING = NativeModule.shared("racing");

    @TempDir
    Path directory;

    @Test
    void casesWhoseChecksAllPassPass() {
        Trial trial = new Trial(RACING, directory).run();
        assertThat(trial.verdicts()).isEqualTo("PPPPPPP");
        assertThat(trial.problems).isEmpty();
    }

    @Test
    void aFailureThatOnlyTheReportHasIsTheCases() {
        Trial trial = new Trial(RACING, directory).env("LOSE", "1").run();
        assertThat(trial.verdicts()).isEqualTo("FFFFPPP");
        assertThat(trial.says("Racing/in_a_lambda")).contains("1 of its checks failed", "mutex");
        assertThat(trial.problems).isEmpty();
    }

    @Test
    void passesStandWhenALaterCaseTakesTheReportAway() {
        Trial trial = new Trial(RACING, directory).env("EXIT", "1").run();
        assertThat(trial.verdicts()).isEqualTo("PPPPPPE");
        assertThat(trial.problems).isEmpty();
    }

    @Test
    void theVerdictsAreTheSameWithoutTheSource() {
        Trial trial = new Trial(NativeModule.withoutSource("racing"), directory)
                .env("LOSE", "1")
                .run();
        assertThat(trial.verdicts()).isEqualTo("FFFFPPP");
        assertThat(trial.corrections).hasSize(4);
        assertThat(trial.problems).isEmpty();
    }
}
