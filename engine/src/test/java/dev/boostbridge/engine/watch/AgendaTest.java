package dev.boostbridge.engine.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Stop;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgendaTest {
    private static final Agenda.Role SOURCE = new Agenda.Role(true, false);
    private static final Agenda.Role DATA = new Agenda.Role(false, false);
    private static final Agenda.Role PROGRAM = new Agenda.Role(false, true);

    private long now;
    private final FakeDisplay display = new FakeDisplay(Path.of(""));
    private final Agenda agenda =
            new Agenda(List.of("Cart"), Setting.Only.CHANGED, new Saves(Set.of()), display, () -> now);

    private boolean write(Agenda.Role role) {
        return agenda.judge(List.of(new WatchedFiles.Change("file", false, false, false)), file -> role);
    }

    @Test
    void aSaveEndsTheRunInProgressAndMakesTheNextDue() {
        Agenda.Run run = agenda.beginRun(true);

        assertThat(write(SOURCE)).isTrue();
        assertThat(run.cancellation().stop()).contains(Stop.NEWER_RUN);
        assertThat(agenda.isDue()).isTrue();
        assertThat(agenda.beginRun(true).cancellation().isCancelled()).isFalse();
        assertThat(agenda.isDue()).isFalse();
    }

    @Test
    void dataThatIsSavedDuringTheBuildIsNotLostAndNotHeardTwice() {
        Agenda.Run run = agenda.beginRun(true);
        assertThat(write(DATA)).isFalse();
        assertThat(run.cancellation().isCancelled()).isFalse();
        agenda.endBuild();
        assertThat(agenda.isDue()).isTrue();

        agenda.beginRun(true);
        agenda.endBuild();
        assertThat(agenda.isDue()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNewProgramIsASaveUnlessTheBuildMayHaveMadeIt(boolean builds) {
        agenda.beginRun(builds);
        write(PROGRAM);
        agenda.endBuild();

        assertThat(agenda.isDue()).isEqualTo(!builds);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "5000, true"})
    void onlyWhatIsWrittenAtTheSameMomentOfEachRunLetsItFinish(long drift, boolean isHeard) {
        for (int run = 1; run <= 3; run++) {
            now += 60_000;
            agenda.beginRun(false);
            now += run * drift;
            write(DATA);
        }
        assertThat(agenda.isDue()).isEqualTo(isHeard);

        agenda.endRun();
        assertThat(write(DATA)).isTrue();
    }

    @Test
    void aWriteThatHasLetARunFinishGetsAnotherAfterAPauseThatGrows() {
        for (int run = 1; run < 3; run++) {
            agenda.beginRun(false);
            write(DATA);
        }
        for (long pause : new long[] {1000, 4000, 16_000}) {
            Agenda.Run run = agenda.beginRun(false);
            write(DATA);
            agenda.endRun();
            assertThat(run.cancellation().isCancelled()).isFalse();
            now += pause - 1;
            assertThat(agenda.isDue()).isFalse();
            now++;
            assertThat(agenda.isDue()).isTrue();
        }
        assertThat(display.notices).hasSize(3).allMatch(line -> line.contains("something wrote to file"));

        agenda.beginRun(false);
        agenda.endRun();
        now += 1_000_000;
        assertThat(agenda.isDue()).isFalse();
    }

    @Test
    void aFileThatIsTakenForOutputIsNamedOnce() {
        for (int run = 1; run < 3; run++) {
            agenda.beginRun(false);
            agenda.judge(List.of(new WatchedFiles.Change("log", run == 1, false, true)), file -> DATA);
            agenda.endRun();
        }

        assertThat(agenda.isDue()).isFalse();
        assertThat(display.notices).containsExactly("Taken for the cases' own output, and so for no save: log.");
    }

    @ParameterizedTest
    @CsvSource({"a, , Cart", "f, FAILED, Cart", "p, , Stock", "'\n', CHANGED, Cart"})
    void aKeyChoosesWhatOneRunTakesAndAPatternStays(char key, Setting.Only only, String pattern) {
        agenda.press(key, () -> "Stock");
        assertThat(List.of(agenda.isDue(), agenda.isOver())).containsExactly(true, false);
        assertThat(agenda.beginRun(true).only()).isEqualTo(Optional.ofNullable(only));

        Agenda.Run later = agenda.beginRun(true);
        assertThat(later.only()).contains(Setting.Only.CHANGED);
        assertThat(later.patterns()).containsExactly(pattern);
    }

    @Test
    void qEndsTheWatchAndOtherKeysDoNothing() {
        Agenda.Run run = agenda.beginRun(true);
        agenda.press('x', () -> "");
        assertThat(agenda.isDue()).isFalse();

        agenda.press('q', () -> "");
        assertThat(agenda.isOver()).isTrue();
        assertThat(run.cancellation().isCancelled()).isTrue();
    }
}
