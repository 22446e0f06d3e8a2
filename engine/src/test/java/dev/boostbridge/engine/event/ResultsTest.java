package dev.boostbridge.engine.event;

import static dev.boostbridge.engine.FakeBinary.failure;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultsTest implements ResultView {
    private final FakeBinary t = new FakeBinary("a", "b");
    private final List<BinaryResult> ended = new ArrayList<>();
    private final List<CaseResult> failures = new ArrayList<>();
    private final List<Totals> totals = new ArrayList<>();

    @Override
    public void failed(Event.CaseFinished failure) {
        failures.add(failure.result());
    }

    @Override
    public void binaryEnded(BinaryResult result) {
        ended.add(result);
    }

    @Override
    public void runEnded(Totals all) {
        totals.add(all);
    }

    private void hear(Event... events) {
        Stream.of(events).forEach(new Results(this));
    }

    @Test
    void aCorrectionReplacesTheVerdictAndKeepsThePlaceAndTheOutput() {
        BinaryResult result = Results.of(Stream.of(
                        t.planned(),
                        t.finished(pass("a").withOutput("hello"), 1),
                        t.flaky("b", 2),
                        t.corrected("a", 3),
                        t.ended())::forEach)
                .get(0);

        assertThat(result.results()).containsExactly(failure("a").withOutput("hello"), pass("b"));
        assertThat(result.firstVerdicts()).isEqualTo(Map.of(unit("a"), Verdict.PASSED));
        assertThat(List.of(
                        result.count(Verdict.FAILED),
                        result.count(Verdict.PASSED),
                        result.count(Verdict.ERROR),
                        result.flaky()))
                .containsExactly(1L, 1L, 0L, 1L);
    }

    @Test
    void eachFailureIsHeardAtOnceAndWhole() {
        hear(
                t.planned(),
                t.finished(failure("a").withOutput("hello"), 1),
                t.finished(pass("b"), 2),
                t.corrected("b", 3));

        assertThat(failures).containsExactly(failure("a").withOutput("hello"), failure("b"));
        assertThat(ended).isEmpty();
    }

    @Test
    void aBinaryEndsWithItsProblemsBatchesAndTimesAndTheRunWithItsTotals() {
        FakeBinary second = new FakeBinary("c");
        hear(
                new Event.RunStarted(4),
                t.planned(),
                second.planned(),
                new Event.BinaryStarted(second.binary, 5),
                second.batch(6, "c"),
                new Event.BinaryFinished(second.binary, List.of(FakeBinary.LEAK), "bye", 8),
                t.ended(),
                new Event.RunEnded(Optional.empty(), 0, 9));

        assertThat(ended.get(0))
                .isEqualTo(new BinaryResult(
                        second.binary,
                        1,
                        List.of(),
                        Map.of(),
                        List.of(FakeBinary.LEAK),
                        "bye",
                        List.of((Event.BatchFinished) second.batch(6, "c")),
                        5,
                        8));
        assertThat(ended.get(1).position()).isZero();
        assertThat(totals)
                .singleElement()
                .satisfies(all ->
                        assertThat(List.of(all.start(), (long) all.problems())).containsExactly(4L, 1L));
    }

    @Test
    void whatIsKeptByDefaultHasNothingLongButTheSameVerdict() {
        Fault check = Fault.of(Fault.Cause.CHECK, "first");
        Fault crash = Fault.of(Fault.Cause.SIGNAL, "last");
        CaseResult crashed = pass("a").withFaults(List.of(check, check.withMessage("second"), crash));
        Tries tries =
                Tries.inOneRound(List.of(crashed.withOutput("long")), "7", true).inRounds(2, 1, Runs.NONE);

        assertThat(keep(new Event.CaseFinished(t.binary, crashed, Tries.ONE, 0))
                        .result()
                        .faults())
                .containsExactly(check, crash);
        assertThat(keep(new Event.CaseFinished(t.binary, pass("a").withOutput("long"), Tries.ONE, 0))
                        .result())
                .isEqualTo(pass("a"));
        assertThat(keep(new Event.CaseFinished(t.binary, pass("a"), tries, 0)).tries())
                .isEqualTo(Tries.inOneRound(List.of(pass("a").withFaults(List.of(check, crash))), "7", true)
                        .inRounds(2, 1, Runs.NONE));
    }

    @Test
    void problemsStandAtTheFirstPlaceThatIsKnown() {
        Location teardown = new Location("shop.cpp", 7);
        hear(
                t.planned(),
                t.ended(FakeBinary.LEAK, Fault.of(Fault.Cause.CHECK, teardown, "no")),
                t.planned(),
                t.ended(FakeBinary.LEAK));

        assertThat(ended).extracting(BinaryResult::placeOfProblems).containsExactly(teardown, Location.UNKNOWN);
    }
}
