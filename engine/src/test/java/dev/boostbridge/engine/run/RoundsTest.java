package dev.boostbridge.engine.run;

import static dev.boostbridge.engine.FakeBinary.failure;
import static dev.boostbridge.engine.FakeBinary.fault;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.skip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Skip;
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

    @Test
    void roundsThatAllPassAreToldAsOne() {
        round(pass("a"));
        round(t.finished(pass("a").withOutput("last"), 0), new Event.BinaryFinished(t.binary, List.of(), "outside", 0));
        Event.CaseFinished finished = conclusion();

        assertThat(rounds.hasFailed()).isFalse();
        assertThat(finished.result()).isEqualTo(pass("a").withOutput("last"));
        assertThat(finished.tries()).isEqualTo(new Tries(List.of(), 2, 0, "", false));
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
        assertThat(finished.tries()).isEqualTo(new Tries(List.of(), 4, 2, "", false));
    }

    @Test
    void aCorrectionFailsItsRoundAndIsNoFurtherRound() {
        round(t.finished(pass("a"), 0), t.corrected("a", 0));
        round(pass("a"));
        Event.CaseFinished finished = conclusion();

        assertThat(rounds.hasFailed()).isTrue();
        assertThat(finished.result()).isEqualTo(failure("a"));
        assertThat(finished.tries()).isEqualTo(new Tries(List.of(), 2, 1, "", false));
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
                .extracting(Event.BatchFinished::start)
                .containsExactly(1L);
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
