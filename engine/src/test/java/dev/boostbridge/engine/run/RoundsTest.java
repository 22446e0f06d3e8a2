package dev.boostbridge.engine.run;

import static dev.boostbridge.engine.FakeBinary.failure;
import static dev.boostbridge.engine.FakeBinary.fault;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.skip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.console.Rates;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.Runs;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Skip;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoundsTest {
    private final FakeBinary t = new FakeBinary("a");
    private final List<Event> heard = new ArrayList<>();
    private final Rounds rounds = new Rounds(heard::add);

    private void round(Event... events) {
        Ledger ledger = new Ledger(rounds, Optional::empty);
        ledger.accept(t.planned());
        Stream.of(events).forEach(ledger);
        ledger.settle(0);
    }

    private void round(CaseResult result) {
        round(t.finished(result, 0));
    }

    private <T> Stream<T> heard(Class<T> kind) {
        return heard.stream().filter(kind::isInstance).map(kind::cast);
    }

    private Event.CaseFinished conclusion() {
        rounds.conclude();
        assertThat(heard(Event.CaseFinished.class)).hasSize(1);
        return heard(Event.CaseFinished.class).findFirst().orElseThrow();
    }

    private static Runs runs(int all, int failed) {
        return new Runs(all, failed, Duration.ZERO, Duration.ZERO);
    }

    @Test
    void roundsThatAllPassAreToldAsOne() {
        round(pass("a"));
        round(t.finished(pass("a").withOutput("last"), 0), new Event.BinaryFinished(t.binary, List.of(), "outside", 0));
        Event.CaseFinished finished = conclusion();

        assertThat(rounds.hasFailed()).isFalse();
        assertThat(finished.result()).isEqualTo(pass("a").withOutput("last"));
        assertThat(finished.tries()).isEqualTo(Tries.ONE.inRounds(2, 0, runs(2, 0)));
        assertThat(heard)
                .hasExactlyElementsOfTypes(
                        Event.BinaryStarted.class, Event.CaseFinished.class, Event.BinaryFinished.class);
        assertThat(heard(Event.BinaryFinished.class))
                .extracting(Event.BinaryFinished::output)
                .containsExactly("outside");
    }

    @Test
    void theFirstFailureStandsAndIsRecordedAtOnce() {
        round(pass("a"));
        round(failure("a"));
        assertThat(rounds.hasFailed()).isTrue();
        round(fault("a", Fault.Cause.SIGNAL));
        round(pass("a"));

        assertThat(heard(Event.AttemptFailed.class))
                .extracting(Event.AttemptFailed::result)
                .containsExactly(failure("a"));
        Event.CaseFinished finished = conclusion();
        assertThat(finished.result()).isEqualTo(failure("a"));
        assertThat(finished.tries()).isEqualTo(Tries.ONE.inRounds(4, 2, runs(4, 2)));
    }

    @Test
    void aCorrectionFailsItsRoundAndIsNoFurtherRound() {
        round(t.finished(pass("a"), 0), t.corrected("a", 0));
        round(pass("a"));
        Event.CaseFinished finished = conclusion();

        assertThat(rounds.hasFailed()).isTrue();
        assertThat(finished.result()).isEqualTo(failure("a"));
        assertThat(finished.tries()).isEqualTo(Tries.ONE.inRounds(2, 1, runs(2, 1)));
    }

    @Test
    void theFirstRoundWithAProblemGivesTheProblemsAndTheOutput() {
        round(pass("a"));
        round(
                t.finished(pass("a"), 0),
                t.problem(7, "a"),
                new Event.BinaryFinished(t.binary, List.of(), "the report", 0));
        assertThat(rounds.hasFailed()).isTrue();
        round(t.finished(pass("a"), 0), t.problem(8, "a"));
        rounds.conclude();

        assertThat(heard(Event.ProblemFound.class))
                .extracting(Event.ProblemFound::at)
                .containsExactly(7L);
        assertThat(heard(Event.BinaryFinished.class))
                .extracting(Event.BinaryFinished::output)
                .containsExactly("the report");
    }

    @Test
    void aLaterRoundsBatchCannotClearAProblem() {
        round(t.finished(pass("a"), 0), t.batch(1, "a"));
        round(t.finished(pass("a"), 0), t.batch(5, "a"));

        assertThat(heard(Event.BatchFinished.class))
                .extracting(Event.BatchFinished::start, Event.BatchFinished::cases)
                .containsExactly(tuple(1L, FakeBinary.units("a")), tuple(5L, List.of()));
    }

    @Test
    void theBatchesOfVeryManyRoundsEndInOneThatSpansTheRest() {
        for (int round = 0; round <= LaterBatches.MOST_SPANS + 10; round++) {
            round(t.finished(pass("a"), 0), t.batch(round, "a"));
        }
        rounds.conclude();

        assertThat(heard(Event.BatchFinished.class))
                .hasSize(LaterBatches.MOST_SPANS + 2)
                .last()
                .extracting(Event.BatchFinished::start, Event.BatchFinished::at, Event.BatchFinished::cases)
                .containsExactly(LaterBatches.MOST_SPANS + 1L, LaterBatches.MOST_SPANS + 11L, List.of());
    }

    @Test
    void aRateCountsTheAttemptsThatARetryHasCleared() {
        round(t.flaky("a", 0));
        round(t.flaky("a", 0));
        round(pass("a"));

        assertThat(Rates.of(conclusion())).isEqualTo("failed in 2 of 5 attempts");
    }

    @Test
    void aRateNamesTheRoundsThatNoRetryHasSaved() {
        round(t.flaky("a", 0));
        round(new Event.CaseFinished(t.binary, failure("a"), Tries.inOneRound(List.of(failure("a")), "", false), 0));

        assertThat(Rates.of(conclusion())).isEqualTo("failed in 3 of 4 attempts, and so in 1 of 2 rounds");
    }

    @Test
    void theTimesOfAllRoundsAddUp() {
        round(pass("a").withTime(Duration.ofSeconds(3)));
        round(pass("a").withTime(Duration.ofSeconds(1)));

        assertThat(conclusion().runs()).isEqualTo(new Runs(2, 0, Duration.ofSeconds(4), Duration.ofSeconds(3)));
    }

    @Test
    void anInterruptedRoundIsAnErrorButNoPartOfARate() {
        round(pass("a"));
        round(pass("a"));
        round(fault("a", Fault.Cause.INTERRUPTED));

        Event.CaseFinished finished = conclusion();

        assertThat(finished.result().failed()).isTrue();
        assertThat(finished.tries()).isEqualTo(Tries.ONE.inRounds(2, 0, runs(2, 0)));
        assertThat(Rates.of(finished)).isEmpty();
    }

    @Test
    void aCheckThatFailedBeforeTheInterruptionCounts() {
        round(pass("a"));
        round(pass("a")
                .withFaults(List.of(Fault.of(Fault.Cause.CHECK, "wrong"), Fault.of(Fault.Cause.INTERRUPTED, "stop"))));

        assertThat(Rates.of(conclusion())).isEqualTo("failed in 1 of 2 rounds");
    }

    @Test
    void aFlakeOutlivesLaterPasses() {
        round(t.flaky("a", 0));
        round(pass("a"));

        assertThat(conclusion().isFlaky()).isTrue();
    }

    @Test
    void aFailureOutweighsAnEarlierFlake() {
        round(t.flaky("a", 0));
        round(failure("a"));

        assertThat(conclusion().result()).isEqualTo(failure("a"));
    }

    @Test
    void aRoundThatWasStoppedFirstDoesNotCount() {
        round(pass("a"));
        round(skip("a", Skip.Cause.STOPPED));
        Event.CaseFinished finished = conclusion();

        assertThat(finished.result()).isEqualTo(pass("a"));
        assertThat(finished.tries().rounds()).isOne();
    }
}
