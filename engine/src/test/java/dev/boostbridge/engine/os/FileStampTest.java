package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileStampTest {
    @Test
    void aChangeAtAWholeSecondMayHaveHappenedUpToTwoSecondsLater() {
        assertThat(new FileStamp(4000, 0, false, false).latest()).isEqualTo(6000);
        assertThat(new FileStamp(4001, 0, false, false).latest()).isBetween(4002L, 4100L);
    }

    @Test
    void aNameOfWhichJavaHasLostAByteCannotBeReached() {
        assertThat(Stream.of("cart.cpp", "gr\uFFFDe.cpp", "a\0b"))
                .map(Host::canSpell)
                .containsExactly(true, false, false);
    }
}
