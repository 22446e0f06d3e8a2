package dev.boostbridge.engine.event;

import static dev.boostbridge.engine.FakeBinary.failure;
import static dev.boostbridge.engine.FakeBinary.fault;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.skip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Verdict;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TotalsTest {
    private final FakeBinary t = new FakeBinary("a", "b", "c");

    private static Totals of(Event... events) {
        Totals totals = new Totals();
        totals.accept(new Event.RunStarted(1000));
        Stream.of(events).forEach(totals);
        return totals;
    }

    private static Event end(Stop stop, int signal) {
        return new Event.RunEnded(Optional.ofNullable(stop), signal, 3500);
    }

    @Test
    void passesSkipsAndFlakesAreGreen() {
        Totals totals = of(
                t.finished(pass("a"), 0),
                t.flaky("b", 0),
                t.finished(skip("c", Skip.Cause.NOT_ENABLED), 0),
                t.ended(),
                end(null, 0));

        assertThat(totals.exitCode()).isZero();
        assertThat(totals.failed()).isFalse();
        assertThat(totals.flaky()).isOne();
        assertThat(totals).hasToString("Boost.Test: 2 passed (1 flaky), 0 failed, 1 skipped, in 2.5 s");
    }

    @ParameterizedTest
    @EnumSource
    void anyFaultOfACaseIsRed(Fault.Cause cause) {
        Totals totals = of(t.finished(fault("a", cause), 0), t.ended(), end(null, 0));

        assertThat(totals.exitCode()).isOne();
        assertThat(totals.failed()).isTrue();
        assertThat(totals)
                .hasToString("Boost.Test: 0 passed, " + (cause.isAssertion() ? "1 failed" : "0 failed, 1 in error")
                        + ", in 2.5 s");
    }

    @ParameterizedTest
    @CsvSource({"1, 1 problem", "2, 2 problems"})
    void aProblemOutsideTheCasesIsRedThoughAllPassed(int count, String words) {
        Totals totals = of(
                t.finished(pass("a"), 0),
                t.ended(Collections.nCopies(count, FakeBinary.LEAK).toArray(Fault[]::new)),
                end(null, 0));

        assertThat(totals.exitCode()).isOne();
        assertThat(totals.problems()).isEqualTo(count);
        assertThat(totals).hasToString("Boost.Test: 1 passed, 0 failed, " + words + " outside the cases, in 2.5 s");
    }

    @Test
    void aCorrectionTakesThePassBack() {
        Totals totals = of(t.finished(pass("a"), 0), t.corrected("a", 0), t.ended(), end(null, 0));

        assertThat(totals.exitCode()).isOne();
        assertThat(totals.count(Verdict.PASSED)).isZero();
        assertThat(totals.count(Verdict.FAILED)).isOne();
    }

    @Test
    void aBinaryThatCouldNotBeListedCountsAsAFailedBuildWhateverFollows() {
        assertThat(of(new FakeBinary().ended(FakeBinary.LEAK), t.finished(failure("a"), 0), t.ended(), end(null, 0))
                        .exitCode())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "FAIL_FAST, 0, 1",
        "LAUNCHER, 0, 1",
        "CUT_OFF, 0, 1",
        "SIGNAL, 0, 1",
        "SIGNAL, 2, 130",
        ", 15, 143",
        "CLOSED_OUTPUT, 0, 141",
        "CLOSED_OUTPUT, 1, 129"
    })
    void aRunThatWasStoppedIsNeverGreen(Stop stop, int signal, int code) {
        Totals totals = of(t.finished(pass("a"), 0), end(stop, signal));

        assertThat(totals.exitCode()).isEqualTo(code);
        assertThat(totals.hasResult()).isTrue();
        assertThat(totals.toString()).endsWith(stop == null ? "2.5 s" : "; " + stop.reason());
    }

    @ParameterizedTest
    @CsvSource({"true, 2", "false, 3"})
    void anAbortGivesItsOwnCodeAndNoResultUnlessCasesRan(boolean isUsage, int code) {
        Event.Aborted abort = Event.Aborted.by(isUsage ? BridgeException.usage("no") : new BridgeException("no"));

        assertThat(of(abort, end(null, 0)).exitCode()).isEqualTo(code);
        assertThat(of(abort, end(null, 0)).abort()).contains(abort);
        assertThat(of(abort, end(null, 0)).whyItFailed()).isEqualTo("no");
        assertThat(of(abort, end(null, 0)).hasResult()).isFalse();
        assertThat(of(t.finished(pass("a"), 0), abort, end(null, 0)).hasResult())
                .isTrue();
        assertThat(of(abort, end(Stop.CUT_OFF, 0)).exitCode()).isOne();
    }

    @Test
    void aRunThatMadeWayForANewerOneHasNoResult() {
        assertThat(of(t.finished(pass("a"), 0), end(Stop.NEWER_RUN, 0)).hasResult())
                .isFalse();
    }
}
