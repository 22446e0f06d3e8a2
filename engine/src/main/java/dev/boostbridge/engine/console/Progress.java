package dev.boostbridge.engine.console;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.event.BinaryListener;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Says every few seconds how far a run is, names each failure when it happens, and ends a long run with its slowest cases. */
public final class Progress implements BinaryListener, AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(3);
    private static final Duration STATUS_INTERVAL = Duration.ofMillis(100);
    private static final Duration WORTH_NAMING = Duration.ofMillis(500);
    private static final int SLOWEST = 5;
    private static final int FAILURES_ANNOUNCED = 100;

    private final Notices notices;

    private final boolean announcesFailures;
    private final long start = System.nanoTime();
    private final Map<String, Set<Unit>> running = new LinkedHashMap<>();
    private final List<Timed> slowest = new ArrayList<>();
    private final Thread ticker = new Thread(this::tick, "boost-test-progress");
    private int binaries;
    private int total;
    private int done;
    private int failed;

    private record Timed(String name, Duration time) {}

    public Progress(boolean announcesFailures, Notices notices) {
        this.notices = notices;
        this.announcesFailures = announcesFailures;
        ticker.setDaemon(true);
    }

    @Override
    public synchronized void accept(Event event) {
        BinaryListener.super.accept(event);
    }

    @Override
    public void on(Event.Planned event) {
        binaries++;
        total += event.binary().cases().size();
    }

    @Override
    public void on(Event.BinaryStarted event) {
        if (ticker.getState() == Thread.State.NEW) {
            ticker.start();
        }
    }

    @Override
    public void on(Event.CaseStarted event) {
        runningIn(event.binary()).add(event.unit());
    }

    @Override
    public void on(Event.CaseFinished event) {
        finish(event.binary(), event.result().withTime(event.runs().longest()));
        if (event.isFlaky() && announcesFailures) {
            warn(
                    event.binary(),
                    event.tries().failed().get(0),
                    event.tries().failedAfterOthers()
                            ? " is flaky: it passed alone, so mvn boost-test:bisect may find the cause. After other cases it had failed: "
                            : " is flaky: it passed on a retry, and had failed: ");
        }
    }

    @Override
    public void on(Event.CaseCorrected event) {
        announce(
                event.binary(),
                event.result(),
                " was shown as " + event.earlier().name().toLowerCase(Locale.ROOT) + ", but has failed: ");
    }

    @Override
    public void on(Event.CasePrinted event) {}

    @Override
    public void on(Event.AttemptFailed event) {}

    @Override
    public void on(Event.ProblemFound event) {}

    @Override
    public void on(Event.BatchFinished event) {}

    @Override
    public void on(Event.BinaryFinished event) {}

    private Set<Unit> runningIn(PlannedBinary binary) {
        return running.computeIfAbsent(binary.id(), id -> new LinkedHashSet<>());
    }

    private void finish(PlannedBinary binary, CaseResult result) {
        runningIn(binary).remove(result.unit());
        done++;
        int place = slowest.size();
        while (place > 0 && slowest.get(place - 1).time().compareTo(result.time()) < 0) {
            place--;
        }
        if (place < SLOWEST) {
            slowest.add(place, new Timed(name(binary.id(), result.unit()), result.time()));
            slowest.subList(Math.min(SLOWEST, slowest.size()), slowest.size()).clear();
        }
        if (result.failed()) {
            announce(binary, result, " failed: ");
        }
    }

    private void announce(PlannedBinary binary, CaseResult result, String what) {
        if (++failed <= FAILURES_ANNOUNCED && announcesFailures) {
            warn(binary, result, what);
        }
    }

    private void warn(PlannedBinary binary, CaseResult result, String what) {
        notices.warn(name(binary.id(), result.unit())
                + what
                + result.faults().get(0).toString().lines().findFirst().orElse(""));
    }

    /** As {@code -Dtest} takes it. */
    private String name(String binary, Unit unit) {
        return (binaries > 1 ? binary + "#" : "") + unit.path();
    }

    private void tick() {
        try {
            while (true) {
                Thread.sleep((notices.hasStatusLine() ? STATUS_INTERVAL : INTERVAL).toMillis());
                showState();
            }
        } catch (InterruptedException e) {
            // The run is over.
        }
    }

    private synchronized void showState() {
        String names = running.entrySet().stream()
                .flatMap(binary -> binary.getValue().stream().map(unit -> name(binary.getKey(), unit)))
                .collect(joining(", "));
        if (!Thread.currentThread().isInterrupted()) {
            notices.status(done + " of " + total + " cases done" + (failed == 0 ? "" : ", " + failed + " failed")
                    + (names.isEmpty() ? "" : "; running " + names));
        }
    }

    @Override
    public synchronized void close() {
        ticker.interrupt();
        if (notices.hasStatusLine()) {
            notices.status("");
        }
        slowest.removeIf(timed -> timed.time().compareTo(WORTH_NAMING) < 0);
        if (System.nanoTime() - start > INTERVAL.toNanos() && done > 1 && !slowest.isEmpty()) {
            notices.info("Slowest cases:");
            slowest.forEach(timed ->
                    notices.info(String.format(Locale.ROOT, "%10s  %s", Times.spell(timed.time()), timed.name())));
        }
    }
}
