package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.source.Sources;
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
    void onlyChecksThatMayRunOnAnotherThreadDelayAPass() {
        TestTree tree =
                new Trial(RACING, directory).inventory().modules().get(0).tree();
        assertThat(tree.cases())
                .filteredOn(new Sources().threads()::mayRace)
                .hasSize(4)
                .allMatch(unit -> unit.suite().name().equals("Racing"));
    }
}
