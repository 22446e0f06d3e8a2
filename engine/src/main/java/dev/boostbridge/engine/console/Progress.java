package dev.boostbridge.engine.console;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** Says every few seconds how far a run is, names each failure when it happens, and ends a long run with its slowest cases. */
public final class Progress implements RunListener, AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(3);
    private static final int SLOWEST = 5;
    private static final int FAILURES_ANNOUNCED = 100;

    private final Notices notices;
    private final RunListener next;
    private final int total;
    private final boolean namesBinaries;
    private final boolean announcesFailures;
    private final long start = System.nanoTime();
    private final Map<Unit, Plan> running = new LinkedHashMap<>();
    private final Queue<Timed> slowest = new PriorityQueue<>(Comparator.comparing(Timed::time));
    private final Thread ticker = new Thread(this::tick, "boost-test-progress");
    private int done;
    private int failed;

    private record Timed(Plan plan, Unit unit, Duration time) {}

    public Progress(List<Plan> plans, boolean announcesFailures, Notices notices, RunListener next) {
        this.notices = notices;
        this.next = next;
        this.announcesFailures = announcesFailures;
        this.total = plans.stream().mapToInt(plan -> plan.cases().size()).sum();
        this.namesBinaries = plans.size() > 1;
        ticker.setDaemon(true);
    }

    @Override
    public void binaryStarted(Plan plan) {
        synchronized (this) {
            if (ticker.getState() == Thread.State.NEW) {
                ticker.start();
            }
        }
        next.binaryStarted(plan);
    }

    @Override
    public void caseStarted(Plan plan, Unit unit) {
        synchronized (this) {
            running.put(unit, plan);
        }
        next.caseStarted(plan, unit);
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        next.caseFinished(plan, result);
        count(plan, result);
    }

    @Override
    public void binaryFinished(Plan plan, List<Fault> problems, String output) {
        next.binaryFinished(plan, problems, output);
    }

    private synchronized void count(Plan plan, CaseResult result) {
        running.remove(result.unit());
        done++;
        slowest.add(new Timed(plan, result.unit(), result.time()));
        if (slowest.size() > SLOWEST) {
            slowest.remove();
        }
        if (result.verdict().failsTheBuild() && ++failed <= FAILURES_ANNOUNCED && announcesFailures) {
            notices.warn(name(plan, result.unit()) + " failed: "
                    + result.faults().get(0).toString().lines().findFirst().orElse(""));
        }
    }

    /** As {@code -Dtest} takes it. */
    private String name(Plan plan, Unit unit) {
        return (namesBinaries ? plan.module().id() + "#" : "") + unit.path();
    }

    private void tick() {
        try {
            while (true) {
                Thread.sleep(INTERVAL.toMillis());
                notices.info(state());
            }
        } catch (InterruptedException e) {
            // The run is over.
        }
    }

    private synchronized String state() {
        return done + " of " + total + " cases done" + (failed == 0 ? "" : ", " + failed + " failed")
                + (running.isEmpty()
                        ? ""
                        : "; running "
                                + running.entrySet().stream()
                                        .map(entry -> name(entry.getValue(), entry.getKey()))
                                        .collect(joining(", ")));
    }

    @Override
    public synchronized void close() {
        ticker.interrupt();
        if (System.nanoTime() - start > INTERVAL.toNanos() && done > 1) {
            notices.info("Slowest cases:");
            slowest.stream()
                    .sorted(Comparator.comparing(Timed::time).reversed())
                    .forEach(timed -> notices.info(String.format(
                            Locale.ROOT, "%10s  %s", Times.spell(timed.time()), name(timed.plan(), timed.unit()))));
        }
    }
}
