package dev.boostbridge.engine.history;

import static dev.boostbridge.engine.FakeBinary.failure;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.skip;
import static dev.boostbridge.engine.FakeBinary.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final FakeBinary t = new FakeBinary("a", "b", "c");
    private final History history = new History();

    private HistoryFold run(long start, Event... events) {
        HistoryFold fold = new HistoryFold(history);
        fold.accept(new Event.RunStarted(start));
        Stream.of(events).forEach(fold);
        return fold;
    }

    private List<String> failed() {
        return t.plan.cases().stream()
                .filter(unit -> history.mayHaveFailed("t", unit))
                .map(Unit::path)
                .toList();
    }

    @Test
    void aCorrectionIsTheLatestVerdictEvenWithinTheSameMillisecond() {
        run(10, t.finished(pass("a"), 11), t.finished(pass("b"), 11), t.corrected("a", 11));

        assertThat(failed()).containsExactly("a");
    }

    @Test
    void aFailedAttemptCountsUntilItsCasePasses() {
        run(
                10,
                new Event.AttemptFailed(t.binary, failure("a"), 11),
                new Event.AttemptFailed(t.binary, failure("b"), 11),
                t.flaky("b", 12));

        assertThat(failed()).containsExactly("a");
    }

    @Test
    void aCaseThatAStopSkippedKeepsItsVerdictAndOneThatIsDisabledLosesIt() {
        run(10, t.finished(failure("a"), 11), t.finished(failure("b"), 11));
        run(20, t.finished(skip("a", Skip.Cause.STOPPED), 21), t.finished(skip("b", Skip.Cause.NOT_ENABLED), 21));

        assertThat(failed()).containsExactly("a");
    }

    @Test
    void aProblemStandsAgainstItsCasesUntilABatchThatBeganLaterHasEnded() {
        run(
                10,
                t.finished(pass("a"), 11),
                t.finished(pass("b"), 11),
                t.finished(pass("c"), 11),
                t.problem(12, "a", "b"),
                t.batch(12, "a", "b", "c"));
        assertThat(failed()).containsExactly("a", "b");

        run(20, t.finished(pass("a"), 21), t.finished(pass("b"), 21), t.batch(20, "b"));
        assertThat(failed()).containsExactly("a");
    }

    @Test
    void withoutAnyVerdictEveryCaseMayHaveFailedAndWithOneANewCaseHasNot() {
        run(10, t.batch(10, "a"));
        assertThat(failed()).containsExactly("a", "b", "c");

        run(20, t.finished(pass("a"), 21));
        assertThat(failed()).isEmpty();
        assertThat(history.binaries()).containsOnlyKeys("t");
    }

    @Test
    void afterALossOnlyALaterPassIsSure() {
        run(10, t.finished(pass("a"), 15), t.finished(pass("b"), 16));
        history.noteLoss(15);
        history.noteLoss(3);

        assertThat(history.lostAt()).isEqualTo(15);
        assertThat(failed()).containsExactly("a", "c");
    }

    @Test
    void aRunThatIsFoldedLateChangesNothingThatIsNewer() {
        run(
                20,
                t.finished(failure("a"), 21),
                t.finished(pass("b"), 21),
                t.finished(pass("c"), 21),
                t.batch(20, "b", "c"),
                t.problem(22, "c"));
        run(10, t.finished(pass("a"), 11), t.problem(12, "b", "c"), t.batch(10, "b", "c"));

        assertThat(failed()).containsExactly("a", "c");
    }

    @Test
    void aCaseThatIsRunningWhereItsJournalBreaksOffMayHaveFailed() {
        run(10, t.finished(pass("a"), 11), t.finished(pass("b"), 11), t.finished(pass("c"), 11));
        run(
                        20,
                        new Event.CaseStarted(t.binary, unit("a")),
                        t.finished(pass("a"), 21),
                        new Event.CaseStarted(t.binary, unit("b")),
                        new Event.CaseStarted(t.binary, unit("c")),
                        t.finished(skip("c", Skip.Cause.STOPPED), 22))
                .settle();

        assertThat(failed()).containsExactly("b");
    }

    @Test
    void aVerdictCountsAfterTheClockHasGoneBackEvenWithinItsRun() {
        run(5000, t.finished(pass("a"), 5001), t.finished(pass("b"), 5001), t.finished(failure("c"), 5001));
        Stream.of(
                        new Event.RunStarted("", 100, 4902, List.of(), ""),
                        t.finished(failure("a"), 101),
                        t.finished(failure("b"), 7),
                        t.finished(pass("c"), 101))
                .forEach(new HistoryFold(history));

        assertThat(failed()).containsExactly("a", "b");
    }

    @Test
    void ofTwoHistoriesTheLaterVerdictOrProblemCounts() {
        run(20, t.finished(pass("a"), 21), t.finished(pass("b"), 21), t.finished(pass("c"), 21));
        History other = new History();
        Stream.of(t.finished(failure("a"), 11), t.finished(failure("b"), 31), t.problem(31, "c"))
                .forEach(new HistoryFold(other));
        history.takeVerdictsOf(other);

        assertThat(failed()).containsExactly("b", "c");
    }

    @Test
    void aCaseKeepsTheLastTimeThatWasMeasured() {
        Function<Duration, CaseResult> timed = time -> CaseResult.ran(unit("a"), List.of(), "", time);
        run(10, t.finished(timed.apply(Duration.ofMillis(3)), 11), t.finished(pass("b"), 11));
        run(20, t.finished(pass("a"), 21));
        assertThat(history.durationsOf(FakeBinary.MODULE)).isEqualTo(Map.of(unit("a"), 3000L));

        run(30, t.finished(timed.apply(Duration.ofDays(9999)), 31));
        assertThat(history.durationsOf(FakeBinary.MODULE)).isEqualTo(Map.of(unit("a"), 1L << 40));
    }

    @Test
    void aRunHasEndedOnlyWithItsLastEvent() {
        assertThat(run(10, t.ended()).hasEnded()).isFalse();
        assertThat(run(10, new Event.RunEnded(Optional.empty(), 0, 11)).hasEnded())
                .isTrue();
    }

    @Test
    void onlyAFileThatARunHasCreatedIsFollowedWhenItIsWrittenAgain() {
        run(10, new Event.InputsChecked(0, Map.of(), Map.of("log", 1L), Map.of()));
        run(20, new Event.InputsChecked(0, Map.of(), Map.of(), Map.of("log", 2L, "rates", 2L)));

        assertThat(history.outputs()).isEqualTo(Map.of("log", 2L));
    }

    @Test
    void onlyTheOutputsThatWereWrittenLastAreKept() {
        for (int name = 0; name < History.OUTPUTS_KEPT; name++) {
            history.noteOutput("log", name);
            history.noteOutput("temporary " + name, 0);
        }

        assertThat(history.outputs().keySet())
                .hasSize(History.OUTPUTS_KEPT)
                .contains("log")
                .doesNotContain("temporary 0");
    }
}
