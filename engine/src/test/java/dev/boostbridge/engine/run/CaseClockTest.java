package dev.boostbridge.engine.run;

import static dev.boostbridge.engine.FakeBinary.fault;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseClockTest {
    private final CaseResult death = fault("a", Fault.Cause.EXIT);
    private long now = 100;
    private long lastLogged = 450;
    private final CaseClock clock = new CaseClock(() -> now, () -> lastLogged);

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

        assertThat(clock.timed(death).time()).isEqualTo(Duration.ofMillis(400));
    }

    @Test
    void boostsOwnTimeAPassAndAnotherCaseStayAsTheyAre() {
        runUntilTheProcessEnds();

        for (CaseResult result :
                new CaseResult[] {death.withTime(Duration.ofNanos(7)), pass("a"), fault("b", Fault.Cause.NEVER_RAN)}) {
            assertThat(clock.timed(result)).isEqualTo(result);
        }
    }

    @ParameterizedTest
    @CsvSource({"450, 50", "0, 400"})
    void aCaseThatIsReadOfLateCountsFromTheLogsLastLineWithinItsProcess(long logged, long millis) {
        now = 500;
        clock.stop();
        clock.start(unit("a"));
        lastLogged = logged;

        assertThat(clock.timed(death).time()).isEqualTo(Duration.ofMillis(millis));
    }
}
