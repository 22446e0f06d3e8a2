package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClockTest {
    private long wall = 5000;
    private long steady = -70;
    private final Clock clock = new Clock(() -> wall, () -> steady);

    @Test
    void itGoesOnAtItsPaceWhenTheSystemsClockGoesBack() {
        assertThat(clock.read()).isEqualTo(5000);
        wall = 1000;
        steady += 30;
        assertThat(clock.read()).isEqualTo(5030);
    }

    @Test
    void itCatchesUpAfterTheMachineHasSlept() {
        assertThat(clock.read()).isEqualTo(5000);
        wall = 9000;
        assertThat(clock.read()).isEqualTo(9000);
    }
}
