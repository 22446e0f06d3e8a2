package dev.boostbridge.engine.run;

import static dev.boostbridge.engine.FakeBinary.fault;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class CaseClockTest {
    private final CaseResult death = fault("a", Fault.Cause.EXIT);
    private long now = 100;
    private final CaseClock clock = new CaseClock(() -> now);

    private void runUntilTheProcessEnds() {
        clock.start(unit("a"));
        now = 500;
        clock.stop();
    }

    @Test
    void aCaseThatEndsItsProcessHasTheTimeUntilTheFirstStop() {
        runUntilTheProcessEnds();
        now = 900;
        clock.stop();

        assertThat(clock.timed(death).time()).isEqualTo(Duration.ofNanos(400));
    }

    @Test
    void boostsOwnTimeAPassAndAnotherCaseStayAsTheyAre() {
        runUntilTheProcessEnds();

        for (CaseResult result :
                new CaseResult[] {death.withTime(Duration.ofNanos(7)), pass("a"), fault("b", Fault.Cause.NEVER_RAN)}) {
            assertThat(clock.timed(result)).isEqualTo(result);
        }
    }

    @Test
    void aCaseThatIsReadOfOnlyAfterTheEndHasNoTime() {
        clock.stop();
        now = 500;
        clock.start(unit("a"));

        assertThat(clock.timed(death).time()).isZero();
    }
}
