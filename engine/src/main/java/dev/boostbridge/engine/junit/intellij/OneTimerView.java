package dev.boostbridge.engine.junit.intellij;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Cancellation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Retells a run with several jobs to a launcher that times each test from the latest start of any. The cases that have
 * ended are started together, and each is finished once its own time has passed. Those that end meanwhile are the next group.
 */
public final class OneTimerView implements Consumer<Event>, AutoCloseable {
    /** A group delays the end of the run by its longest case. One beyond this is told at once, and so without a time. */
    public static final Duration LONGEST = Duration.ofSeconds(10);

    // Thousands of these in one group would each be charged the time that it takes to tell the others.
    private static final Duration INSTANT = Duration.ofMillis(2);

    // Output that was printed live comes again with its verdict. All other events follow their group as they are.
    private static final Set<Class<?>> RETIMED = Set.of(
            Event.BinaryStarted.class, Event.CaseStarted.class, Event.CasePrinted.class, Event.CaseFinished.class);

    private final Consumer<Event> view;
    private final Consumer<Duration> waiting;
    private final LongSupplier nanoTime;
    private final BlockingQueue<Optional<Event>> untold = new LinkedBlockingQueue<>();
    private final FutureTask<Boolean> teller = new FutureTask<>(this::tellAll);

    OneTimerView(Consumer<Event> view, LongSupplier nanoTime, Consumer<Duration> waiting) {
        this.view = view;
        this.nanoTime = nanoTime;
        this.waiting = waiting;
    }

    public static OneTimerView to(Consumer<Event> view, Cancellation cancellation) {
        OneTimerView retelling = new OneTimerView(view, System::nanoTime, time -> {
            if (!cancellation.isCancelled()) {
                LockSupport.parkNanos(time.toNanos());
            }
        });
        new Thread(retelling.teller, "boost-test-retelling").start();
        return retelling;
    }

    @Override
    public void accept(Event event) {
        untold.add(Optional.of(event));
    }

    private boolean tellAll() throws InterruptedException {
        List<Optional<Event>> group = new ArrayList<>();
        while (!group.contains(Optional.<Event>empty())) {
            group = new ArrayList<>(List.of(untold.take()));
            untold.drainTo(group);
            tell(group.stream().flatMap(Optional::stream).toList());
        }
        return true;
    }

    void tell(List<Event> group) {
        group.stream().filter(Event.BinaryStarted.class::isInstance).forEach(view);
        List<Event.CaseFinished> timed = new ArrayList<>();
        for (Event event : group) {
            if (event instanceof Event.CaseFinished finished) {
                Duration time = finished.result().time();
                if (time.compareTo(INSTANT) > 0 && time.compareTo(LONGEST) <= 0) {
                    timed.add(finished);
                } else {
                    start(finished);
                    view.accept(finished);
                }
            }
        }
        timed.sort(Comparator.comparing(finished -> finished.result().time()));
        timed.forEach(this::start);
        long start = nanoTime.getAsLong();
        for (Event.CaseFinished finished : timed) {
            waiting.accept(finished.result().time().minusNanos(nanoTime.getAsLong() - start));
            view.accept(finished);
        }
        group.stream().filter(event -> !RETIMED.contains(event.getClass())).forEach(view);
    }

    private void start(Event.CaseFinished finished) {
        view.accept(new Event.CaseStarted(finished.binary(), finished.result().unit()));
    }

    /** Waits until all is told. */
    @Override
    public void close() {
        untold.add(Optional.empty());
        try {
            teller.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BridgeException("The run was interrupted.");
        }
    }
}
