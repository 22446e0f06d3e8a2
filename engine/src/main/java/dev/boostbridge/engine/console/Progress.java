package dev.boostbridge.engine.console;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Says every few seconds how far a run is, names each failure when it happens, and ends a long run with its slowest cases. */
public final class Progress implements RunListener, AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(3);
    private static final Duration STATUS_INTERVAL = Duration.ofMillis(100);
    private static final int SLOWEST = 5;
    private static final int FAILURES_ANNOUNCED = 100;

    private final Notices notices;
    private final int total;
    private final boolean namesBinaries;
    private final boolean announcesFailures;
    private final long start = System.nanoTime();
    private final Map<String, Set<Unit>> running = new LinkedHashMap<>();
    private final List<Timed> slowest = new ArrayList<>();
    private final Thread ticker = new Thread(this::tick, "boost-test-progress");
    private int done;
    private int failed;

    private record Timed(String name, Duration time) {}

    public Progress(List<Plan> plans, boolean announcesFailures, Notices notices) {
        this.notices = notices;
        this.announcesFailures = announcesFailures;
        this.total = plans.stream().mapToInt(plan -> plan.cases().size()).sum();
        this.namesBinaries = plans.size() > 1;
        ticker.setDaemon(true);
    }

    @Override
    public synchronized void binaryStarted(Plan plan) {
        running.put(plan.module().id(), new LinkedHashSet<>());
        if (ticker.getState() == Thread.State.NEW) {
            ticker.start();
        }
    }

    @Override
    public synchronized void caseStarted(Plan plan, Unit unit) {
        requireNonNull(running.get(plan.module().id())).add(unit);
    }

    @Override
    public synchronized void caseFinished(Plan plan, CaseResult result) {
        requireNonNull(running.get(plan.module().id())).remove(result.unit());
        done++;
        int place = slowest.size();
        while (place > 0 && slowest.get(place - 1).time().compareTo(result.time()) < 0) {
            place--;
        }
        if (place < SLOWEST) {
            slowest.add(place, new Timed(name(plan.module().id(), result.unit()), result.time()));
            slowest.subList(Math.min(SLOWEST, slowest.size()), slowest.size()).clear();
        }
        if (result.failed()) {
            announce(plan, result, " failed: ");
        }
    }

    @Override
    public synchronized void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        announce(plan, result, " was shown as " + earlier.name().toLowerCase(Locale.ROOT) + ", but has failed: ");
    }

    @Override
    public synchronized void binaryFinished(Plan plan, List<Fault> problems, String output) {
        running.remove(plan.module().id());
    }

    private void announce(Plan plan, CaseResult result, String what) {
        if (++failed <= FAILURES_ANNOUNCED && announcesFailures) {
            notices.warn(name(plan.module().id(), result.unit())
                    + what
                    + result.faults().get(0).toString().lines().findFirst().orElse(""));
        }
    }

    /** As {@code -Dtest} takes it. */
    private String name(String binary, Unit unit) {
        return (namesBinaries ? binary + "#" : "") + unit.path();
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
        if (System.nanoTime() - start > INTERVAL.toNanos() && done > 1) {
            notices.info("Slowest cases:");
            slowest.forEach(timed ->
                    notices.info(String.format(Locale.ROOT, "%10s  %s", Times.spell(timed.time()), timed.name())));
        }
    }
}
