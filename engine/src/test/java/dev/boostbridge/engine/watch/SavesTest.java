package dev.boostbridge.engine.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavesTest {
    private final Saves saves = new Saves(Set.of("old.log"));

    private Saves.Effect write(boolean isNew, boolean isSource, int round, Saves.Phase phase, long millis) {
        return saves.of(
                new WatchedFiles.Change("file", isNew, false, true), isSource, new Saves.Moment(round, phase, millis));
    }

    @Test
    void aFileThatIsBornWhileCasesRunIsTheirOwnUntilTheUserSavesIt() {
        assertThat(write(true, false, 1, Saves.Phase.TESTING, 0)).isEqualTo(Saves.Effect.TAKEN_FOR_OUTPUT);
        assertThat(write(false, false, 2, Saves.Phase.TESTING, 9000)).isEqualTo(Saves.Effect.NONE);
        assertThat(write(false, false, 2, Saves.Phase.WAITING, 0)).isEqualTo(Saves.Effect.AT_ONCE);
        assertThat(write(false, false, 3, Saves.Phase.TESTING, 0)).isEqualTo(Saves.Effect.AT_ONCE);
    }

    @ParameterizedTest
    @CsvSource({"1, TAKEN_FOR_OUTPUT", "2, AT_ONCE"})
    void oneThatIsBornBeforeThemIsTheirOwnOnlyIfThatVeryRoundWritesItAgain(int round, Saves.Effect effect) {
        assertThat(write(true, false, 1, Saves.Phase.BUILDING, 0)).isEqualTo(Saves.Effect.NONE);
        assertThat(write(false, false, round, Saves.Phase.TESTING, 0)).isEqualTo(effect);
    }

    @ParameterizedTest
    @CsvSource({
        "old.log, false, true, false, NONE",
        "old.log, false, true, true, AT_ONCE",
        "old.log, false, false, false, AT_ONCE",
        "tracked.txt, true, false, false, AT_ONCE",
        "new_tests.cpp, true, true, false, AFTER_THE_RUN"
    })
    void whatGitTracksOrTheBuildMayReadIsNoOutput(
            String file, boolean isNew, boolean mayBeOutput, boolean isSource, Saves.Effect effect) {
        assertThat(saves.of(
                        new WatchedFiles.Change(file, isNew, false, mayBeOutput),
                        isSource,
                        new Saves.Moment(1, Saves.Phase.TESTING, 0)))
                .isEqualTo(effect);
    }

    @Test
    void aUserWhoSavesInEveryRoundIsHeardEveryTime() {
        for (int round = 1; round < 20; round++) {
            assertThat(write(false, false, round, Saves.Phase.TESTING, round % 2 * 4000 + 3000))
                    .isEqualTo(Saves.Effect.AT_ONCE);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 3", "true, 5"})
    void aWriteAtTheSameMomentOfEachRoundStopsEndingIt(boolean isSource, int rounds) {
        assertThat(IntStream.rangeClosed(1, 9)
                        .filter(round -> write(false, isSource, round, Saves.Phase.TESTING, 100 + round)
                                == Saves.Effect.AFTER_THE_RUN))
                .isEqualTo(IntStream.rangeClosed(rounds, 9).boxed().toList());
    }

    @Test
    void onlyASourceInterruptsTheBuild() {
        assertThat(write(false, false, 1, Saves.Phase.BUILDING, 0)).isEqualTo(Saves.Effect.AFTER_THE_BUILD);
        assertThat(write(false, true, 3, Saves.Phase.BUILDING, 0)).isEqualTo(Saves.Effect.AT_ONCE);
    }
}
