package dev.boostbridge.engine.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Notices;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavesTest {
    private final Saves saves = new Saves(Notices.NONE);

    private Saves.Effect write(boolean isNew, boolean isSource, int round, Saves.Phase phase, long millis) {
        return saves.of(
                new WatchedFiles.Change("file", isNew, false), isSource, new Saves.Moment(round, phase, millis));
    }

    @ParameterizedTest
    @CsvSource({"TESTING, false", "BUILDING, false", "BUILDING, true"})
    void aFileThatIsBornInARoundIsTheRoundsOwnUntilTheUserSavesIt(Saves.Phase phase, boolean isSource) {
        assertThat(write(true, false, 1, phase, 0)).isEqualTo(Saves.Effect.NONE);
        assertThat(write(false, isSource, 2, phase, 9000)).isEqualTo(Saves.Effect.NONE);
        assertThat(write(false, isSource, 2, Saves.Phase.WAITING, 0)).isEqualTo(Saves.Effect.AT_ONCE);
        assertThat(write(false, isSource, 3, phase, 0)).isNotEqualTo(Saves.Effect.NONE);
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
    void aWriteAtTheSameMomentOfEachRoundStopsWakingIt(boolean isSource, int rounds) {
        assertThat(IntStream.rangeClosed(1, 9)
                        .filter(round ->
                                write(false, isSource, round, Saves.Phase.TESTING, 100 + round) == Saves.Effect.NONE))
                .isEqualTo(IntStream.rangeClosed(rounds, 9).boxed().toList());
    }

    @Test
    void onlyASourceInterruptsTheBuild() {
        assertThat(write(false, false, 1, Saves.Phase.BUILDING, 0)).isEqualTo(Saves.Effect.AFTER_THE_BUILD);
        assertThat(write(false, true, 3, Saves.Phase.BUILDING, 0)).isEqualTo(Saves.Effect.AT_ONCE);
    }
}
