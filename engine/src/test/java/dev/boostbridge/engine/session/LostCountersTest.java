package dev.boostbridge.engine.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.model.Fault;
import org.junit.jupiter.api.Test;

class LostCountersTest {
    private final LostCounters lost = new LostCounters();
    private final FakeRun run = new FakeRun(lost, "a", "b", "c");

    @Test
    void aFailureOrASignalThatBoostHasCaughtLosesNothing() {
        run.finish("a", Fault.of(Fault.Cause.CHECK, "")).finish("b", Fault.of(Fault.Cause.SIGNAL, ""));

        assertThat(lost.in("store")).isEmpty();
    }

    @Test
    void aDeathCountsThoughARetryHasPassedAndOutsideTheCasesToo() {
        run.finish("a", Fault.of(Fault.Cause.TIMEOUT, ""))
                .flake("b", Fault.of(Fault.Cause.EXIT, ""), false)
                .problem(Fault.of(Fault.Cause.KILLED, ""));

        assertThat(lost.in("store")).contains("a, b, shop");
        assertThat(lost.in("other")).isEmpty();
    }
}
