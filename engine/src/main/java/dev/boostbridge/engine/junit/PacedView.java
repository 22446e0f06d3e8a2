package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.os.Cancellation;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives listeners each case's true time. JUnit's events carry none, so a listener measures from the start that it is told
 * to the end. But a binary waits for no listener: while they are busy with earlier cases, the next one begins and may even
 * end. So a case's end is held back until its time has passed since its start was told.
 */
final class PacedView implements Consumer<Event>, AutoCloseable {
    // Waiting for less would cost a run of many quick cases more than it corrects.
    private static final Duration NEGLIGIBLE = Duration.ofMillis(10);
    private static final Duration MOST_WAITING = Duration.ofSeconds(20);

    private final Consumer<Event> view;
    private final LongSupplier nanoTime;
    private final Consumer<Duration> waiting;
    private final Map<List<Object>, Long> starts = new HashMap<>();
    private Duration waited = Duration.ZERO;
    private CompletableFuture<Void> told = CompletableFuture.completedFuture(null);
    private @Nullable ExecutorService teller;

    PacedView(Consumer<Event> view, LongSupplier nanoTime, Consumer<Duration> waiting) {
        this.view = view;
        this.nanoTime = nanoTime;
        this.waiting = waiting;
    }

    static PacedView to(Consumer<Event> view, Cancellation cancellation) {
        return new PacedView(view, System::nanoTime, time -> {
            if (!cancellation.isCancelled()) {
                LockSupport.parkNanos(time.toNanos());
            }
        });
    }

    /** From the first wait on, another thread tells the events, since the caller's has time limits to watch. */
    @Override
    public void accept(Event event) {
        if (teller == null && !missingBefore(event).isZero()) {
            teller = Executors.newSingleThreadExecutor();
        }
        if (teller == null) {
            tell(event);
        } else {
            told = told.thenRunAsync(() -> tell(event), teller);
        }
    }

    private void tell(Event event) {
        Duration missing = missingBefore(event);
        if (!missing.isZero()) {
            waited = waited.plus(missing);
            waiting.accept(missing);
        }
        view.accept(event);
        if (event instanceof Event.CaseStarted started) {
            starts.put(List.of(started.binary(), started.unit()), nanoTime.getAsLong());
        } else if (event instanceof Event.CaseFinished finished) {
            starts.remove(keyOf(finished));
        }
    }

    private Duration missingBefore(Event event) {
        if (!(event instanceof Event.CaseFinished finished)
                || finished.result().time().compareTo(NEGLIGIBLE) <= 0) {
            return Duration.ZERO;
        }
        Long start = starts.get(keyOf(finished));
        Duration missing =
                start == null ? Duration.ZERO : finished.result().time().minusNanos(nanoTime.getAsLong() - start);
        return missing.compareTo(NEGLIGIBLE) > 0 && waited.plus(missing).compareTo(MOST_WAITING) <= 0
                ? missing
                : Duration.ZERO;
    }

    private static List<Object> keyOf(Event.CaseFinished finished) {
        return List.of(finished.binary(), finished.result().unit());
    }

    /** Waits until all is told. */
    @Override
    public void close() {
        if (teller != null) {
            try {
                told.join();
            } finally {
                teller.shutdown();
            }
        }
    }
}
