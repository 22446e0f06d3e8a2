package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Stop;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancellationTest {
    @Test
    void theFirstReasonStays() {
        Cancellation cancellation = new Cancellation();
        cancellation.cancel(Stop.FAIL_FAST);
        cancellation.cancel(Stop.SIGNAL);

        assertThat(cancellation.stop()).contains(Stop.FAIL_FAST);
    }

    @Test
    void aLaunchersRequestStopsTheStepsBeforeTheCasesAndCannotBeTakenBack() {
        AtomicBoolean isRequested = new AtomicBoolean();
        Cancellation cancellation = Cancellation.when(isRequested::get);
        assertThat(cancellation.isCancelled()).isFalse();

        isRequested.set(true);
        assertThatThrownBy(cancellation::check).hasMessage("Stopped, since the run was cancelled.");

        isRequested.set(false);
        assertThat(cancellation.stop()).contains(Stop.LAUNCHER);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theFailureOfOneWorkerEndsTheOthersAndReachesTheCaller(int count) {
        AtomicInteger started = new AtomicInteger();
        BridgeException failure = new BridgeException("no disk");

        assertThatThrownBy(() -> Workers.run(count, () -> {
                    if (started.incrementAndGet() == count) {
                        throw failure;
                    }
                    while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                }))
                .isSameAs(failure);
    }
}
