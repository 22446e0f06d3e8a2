package dev.boostbridge.engine.history;

import static dev.boostbridge.engine.FakeBinary.failure;
import static dev.boostbridge.engine.FakeBinary.fault;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.skip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Skip;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Only a run of a set of cases from the first to the last can prove that they pass together. */
class WholeRunsTest {
    private static final Facts FACTS = Facts.of(Map.of("file t", 1L));

    private final FakeBinary t = new FakeBinary("a");
    private final History history = new History();

    private void run(long start, Event... events) {
        HistoryFold fold = new HistoryFold(history);
        fold.accept(new Event.RunStarted(start));
        Stream.of(events).forEach(fold);
        fold.accept(new Event.InputsChecked(77, Map.of("t", FACTS), Map.of(), Map.of()));
    }

    private void passAt(long start) {
        run(start, t.finished(pass("a"), start), t.batch(start, "a"), t.ended());
    }

    private Optional<WholeRun> last() {
        return history.of("t").lastRunOf(t.binary.caseSet());
    }

    @Test
    void aPassIsKeptWithItsInputsForItsOwnSetOfCases() {
        passAt(10);

        assertThat(last()).contains(new WholeRun(t.binary.caseSet(), 10, FACTS, 77, true));
        assertThat(history.of("t").lastRunOf(new FakeBinary("a", "b").binary.caseSet()))
                .isEmpty();
    }

    @Test
    void aFailureACorrectionAndAProblemEachSpoilIt() {
        long start = 0;
        for (Event bad : List.of(t.finished(failure("a"), 0), t.corrected("a", 0), t.problem(0))) {
            passAt(start += 10);
            run(start += 10, bad, t.batch(start, "a"), t.ended());

            assertThat(last().orElseThrow().passed()).as("%s", bad).isFalse();
        }
    }

    @Test
    void aRunThatDidNotGetToItsEndProvesNothing() {
        run(10, t.finished(pass("a"), 11), t.batch(10, "a"));
        run(20, t.finished(pass("a"), 21), t.ended());
        run(30, t.finished(skip("a", Skip.Cause.STOPPED), 31), t.batch(30, "a"), t.ended());
        run(40, t.finished(fault("a", Fault.Cause.INTERRUPTED), 41), t.batch(40, "a"), t.ended());

        assertThat(last()).isEmpty();
    }

    @Test
    void aRunWhoseInputsWereNotCheckedAfterwardsProvesNothingAndReplacesTheEarlierProof() {
        passAt(10);
        Stream.of(
                        new Event.RunStarted(20),
                        new Event.InputsChecked(77, Map.of("t", FACTS), Map.of(), Map.of()),
                        t.finished(pass("a"), 21),
                        t.batch(20, "a"),
                        t.ended())
                .forEach(new HistoryFold(history));

        assertThat(last().orElseThrow().facts()).isEqualTo(Facts.NONE);
    }

    @Test
    void theRunThatBeganLastCountsWhicheverIsFoldedLast() {
        passAt(20);
        passAt(10);
        assertThat(history.of("t").wholeRuns()).extracting(WholeRun::since).containsExactly(20L);

        run(20, t.finished(failure("a"), 21), t.batch(20, "a"), t.ended());
        assertThat(history.of("t").wholeRuns()).extracting(WholeRun::passed).containsExactly(false);
    }

    @Test
    void onlyTheLatestSetsOfCasesAreKept() {
        LongStream.range(0, 20).forEach(set -> history.of("t").add(new WholeRun(set, set, FACTS, 0, true)));

        assertThat(history.of("t").wholeRuns())
                .extracting(WholeRun::caseSet)
                .hasSize(16)
                .startsWith(4L)
                .endsWith(19L);
    }

    @Test
    void aRunOfTheWholeTreeForgetsThePassesOfCasesThatItLacksButNotTheFailures() {
        history.of("t").update("gone", known -> known.judged(false, 9));
        history.of("t").update("fails in Debug", known -> known.judged(true, 9));
        history.of("t").update("leaks in Debug", known -> known.withProblem(9));
        history.of("t").update("judged by another run", known -> known.judged(false, 20));
        passAt(10);
        assertThat(history.of("t").cases()).containsKey("gone");

        FakeBinary whole = new FakeBinary("a", "b", "c");
        run(20, whole.batch(20, "a", "b", "c"), whole.ended());
        assertThat(history.of("t").cases())
                .containsOnlyKeys("a", "b", "c", "judged by another run", "fails in Debug", "leaks in Debug");
    }
}
