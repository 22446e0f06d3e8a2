package dev.boostbridge.engine.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class PacedViewTest {
    private static final TestModule MODULE = Trees.module("shop", "a");
    private static final Unit CASE = MODULE.tree().cases().get(0);
    private static final PlannedBinary BINARY =
            PlannedBinary.of(new PlannedBinary.Name("", "shop", ""), Trees.plan(MODULE));

    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final Thread caller = Thread.currentThread();
    private final AtomicLong millis = new AtomicLong();
    private final PacedView view = new PacedView(
            event -> heard.add(event instanceof Event.CaseStarted ? "start" : "end"),
            () -> millis.get() * 1_000_000,
            time -> heard.add((Thread.currentThread().equals(caller) ? "block " : "wait ") + time.toMillis()));

    private void tell(long millisBetweenEvents, long millisOfCase) {
        view.accept(new Event.CaseStarted(BINARY, CASE));
        millis.addAndGet(millisBetweenEvents);
        view.accept(new Event.CaseFinished(
                BINARY, CaseResult.ran(CASE, List.of(), "", Duration.ofMillis(millisOfCase)), Tries.ONE, 0));
    }

    @Test
    void onlyACaseWhoseStartWasToldLateIsHeldBackAndNotOnTheCallersThread() {
        tell(400, 400);
        tell(395, 400);
        tell(30, 400);
        view.close();

        assertThat(heard).containsExactly("start", "end", "start", "end", "start", "wait 370", "end");
    }

    @Test
    void aRunWaitsNoLongerThanTwentySecondsInAll() {
        tell(0, 15_000);
        tell(0, 15_000);
        tell(0, 5_000);
        view.close();

        assertThat(heard).containsExactly("start", "wait 15000", "end", "start", "end", "start", "wait 5000", "end");
    }
}
