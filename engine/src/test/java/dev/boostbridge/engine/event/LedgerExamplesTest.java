package dev.boostbridge.engine.event;

import static dev.boostbridge.engine.FakeBinary.failure;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.skip;
import static dev.boostbridge.engine.FakeBinary.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgerExamplesTest {
    private final FakeBinary t = new FakeBinary("a", "b");
    private final Event begun = new Event.BinaryStarted(t.binary, 0);

    private List<Event> passedOn(Stop stop, Event... events) {
        List<Event> heard = new ArrayList<>();
        Ledger ledger = new Ledger(heard::add, () -> Optional.ofNullable(stop));
        ledger.accept(t.planned());
        Stream.of(events).forEach(ledger);
        ledger.settle(0);
        return heard;
    }

    private BinaryResult resultOf(Stop stop, Event... events) {
        return Results.of(passedOn(stop, events)::forEach).get(0);
    }

    private Event started(String name) {
        return new Event.CaseStarted(t.binary, unit(name));
    }

    private Event printed(String name) {
        return new Event.CasePrinted(t.binary, unit(name), "hello");
    }

    @Test
    void aBinaryAndItsCasesStartOnceAndASkippedCaseNeedNot() {
        Event passed = t.finished(pass("a"), 0);
        Event skipped = t.finished(skip("b", Skip.Cause.NOT_ENABLED), 0);
        List<Event> whole = List.of(t.planned(), begun, started("a"), passed, skipped, t.ended());

        assertThat(passedOn(null, passed, skipped)).isEqualTo(whole);
        assertThat(passedOn(
                        null,
                        started("a"),
                        begun,
                        begun,
                        started("a"),
                        started("a"),
                        passed,
                        started("a"),
                        passed,
                        skipped,
                        t.ended(),
                        passed))
                .isEqualTo(whole);
    }

    @Test
    void aBinaryWithoutCasesStillStartsAndTheEventsOfTheRunPassThrough() {
        List<Event> heard = new ArrayList<>();
        FakeBinary broken = new FakeBinary();
        Stream.of(new Event.RunStarted(0), broken.planned(), broken.ended())
                .forEach(new Ledger(heard::add, Optional::empty));

        assertThat(heard)
                .containsExactly(
                        new Event.RunStarted(0),
                        broken.planned(),
                        new Event.BinaryStarted(broken.binary, 0),
                        broken.ended());
    }

    @Test
    void onlyARunningCasePrints() {
        assertThat(passedOn(
                        null, begun, printed("a"), started("a"), printed("a"), t.finished(pass("a"), 0), printed("a")))
                .containsOnlyOnce(printed("a"));
    }

    @Test
    void aLaterFailureCorrectsAPassOrASkipOnceAndNothingCorrectsAFailure() {
        List<Event> heard = passedOn(
                null,
                t.finished(pass("a"), 0),
                t.finished(skip("b", Skip.Cause.NOT_ENABLED), 0),
                t.finished(failure("a").withOutput("again"), 0),
                t.corrected("b", 0),
                t.corrected("a", 0),
                t.corrected("b", 0),
                t.finished(pass("a"), 0));

        assertThat(heard)
                .filteredOn(Event.CaseCorrected.class::isInstance)
                .containsExactly(
                        t.corrected("a", 0), new Event.CaseCorrected(t.binary, Verdict.SKIPPED, failure("b"), 0));
        assertThat(passedOn(null, t.finished(failure("a"), 0), t.corrected("a", 0)))
                .noneMatch(Event.CaseCorrected.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource({", ERROR, ERROR", "SIGNAL, ERROR, SKIPPED", "CUT_OFF, ERROR, SKIPPED", "FAIL_FAST, SKIPPED, SKIPPED"})
    void aCaseWithoutAVerdictGetsOneThatIsNoPass(Stop stop, Verdict running, Verdict waiting) {
        assertThat(resultOf(stop, begun, started("a")).results())
                .extracting(CaseResult::verdict)
                .containsExactly(running, waiting);
    }

    @Test
    void aFailedAttemptStandsIfNoFurtherOneEnds() {
        assertThat(resultOf(Stop.FAIL_FAST, new Event.AttemptFailed(t.binary, failure("a"), 0))
                        .results())
                .startsWith(failure("a"));
    }

    @Test
    void aBinaryEndsWithTheDistinctProblemsUpToTheLimit() {
        Event[] many = IntStream.range(0, 300)
                .mapToObj(number -> new Event.ProblemFound(
                        t.binary, FakeBinary.LEAK.withMessage("leak " + number / 2), List.of(), 0))
                .toArray(Event[]::new);

        assertThat(resultOf(null, many).problems())
                .hasSize(Limits.FAILURES_SHOWN)
                .doesNotHaveDuplicates();
        assertThat(passedOn(null, many)).contains(many);
    }

    @Test
    void aPlanKnowsWhetherItHasTheWholeTree() {
        assertThat(t.binary.isWholeTree()).isFalse();
        assertThat(new FakeBinary("a", "b", "c").binary.isWholeTree()).isTrue();
        assertThat(t.binary.caseSet()).isEqualTo(t.plan.caseSet()).isNotEqualTo(new FakeBinary("a").plan.caseSet());
        assertThat(List.of(t.binary.name().project(), t.binary.id())).containsExactly("shop", "t");
    }
}
