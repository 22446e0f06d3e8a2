package dev.boostbridge.engine.schedule;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.ProcessGroups;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Hands out batches to the jobs, within CTest's locks, fixtures and order. Batches shrink as the work runs out: large
 * ones first save process starts, and small ones last let all jobs end together.
 */
public final class Schedule {
    private static final int SHARES_FOR_EACH_JOB = 4;
    private static final int SMALLEST_SHARE_FOR_EACH_JOB = 128;
    private static final long WORTH_A_PROCESS_MICROS = 200_000;

    // A new process is slow at first, so work of known length goes into one batch for each job, but for this rest.
    private static final int PERCENT_HELD_BACK = 6;

    private final int jobs;
    private final boolean isolates;
    private final List<Slot> open = new ArrayList<>();
    private final IdentityHashMap<Part, Slot> slots = new IdentityHashMap<>();
    private final Set<String> locksHeld = new HashSet<>();
    private final long total;
    private final long smallest;
    private boolean durationsAreKnown = true;
    private long remaining;
    private int jobsTaken;

    /**
     * Cases for one job to run.
     *
     * @param failedSetUps what the set-ups of its fixtures said, if any failed
     */
    public record Batch(Part part, List<Unit> cases, List<Fault> failedSetUps) {}

    private static final class Slot {
        final Part part;
        final Backlog backlog;
        final List<Slot> awaited = new ArrayList<>();
        final List<Fault> faults = new ArrayList<>();
        int running;

        Slot(Part part, Backlog backlog) {
            this.part = part;
            this.backlog = backlog;
        }

        boolean isDone() {
            return running == 0 && backlog.isEmpty();
        }
    }

    /** @param sharesFixture whether a suite of a binary may have a fixture, and so stays in one process */
    public Schedule(
            List<Part> parts,
            Settings settings,
            Map<String, Durations> history,
            Function<TestModule, Predicate<Unit>> sharesFixture) {
        jobs = settings.get(Setting.JOBS);
        isolates = settings.get(Setting.ISOLATION) == Setting.Isolation.CASE;
        for (Part part : parts) {
            List<Unit> cases = part.plan().cases();
            Durations durations = history.get(part.plan().module().id());
            durationsAreKnown &= durations != null && durations.knows(cases);
            boolean staysWhole = cases.isEmpty()
                    || part.alone().isPresent()
                    || (!isolates
                            && (jobs == 1
                                    || part.constraints().isExclusive()
                                    || part.constraints().isFixture()));
            List<List<Unit>> tied = staysWhole
                    ? List.of(cases)
                    : ProcessGroups.groups(
                            cases,
                            isolates
                                    ? suite -> false
                                    : sharesFixture.apply(part.plan().module()));
            open.add(new Slot(part, new Backlog(tied, durations == null ? unit -> 1 : durations.estimates())));
        }
        for (Slot slot : open) {
            slots.put(slot.part, slot);
            if (!slot.part.constraints().isNone()) {
                open.stream()
                        .filter(other -> !other.equals(slot) && slot.part.mustFollow(other.part))
                        .forEach(slot.awaited::add);
            }
        }
        total = open.stream().mapToLong(slot -> slot.backlog.micros()).sum();
        remaining = total;
        smallest = Math.max(total / jobs / SMALLEST_SHARE_FOR_EACH_JOB, Math.min(total / jobs, WORTH_A_PROCESS_MICROS));
        if (jobs > 1) {
            open.forEach(slot -> slot.backlog.scatterLongestFirst(isolates ? -1 : smallest / 2));
        }
    }

    /** Waits until a batch may start. Gives nothing once all are handed out. */
    public synchronized Optional<Batch> take() throws InterruptedException {
        Optional<Batch> batch = poll();
        while (batch.isEmpty() && open.stream().anyMatch(slot -> !slot.backlog.isEmpty())) {
            wait();
            batch = poll();
        }
        return batch;
    }

    /** A batch that may start now. One job takes them in order; several take the longest first. */
    synchronized Optional<Batch> poll() {
        Slot chosen = null;
        for (Slot slot : open) {
            if (mayStart(slot) && (chosen == null || slot.backlog.nextMicros() > chosen.backlog.nextMicros())) {
                chosen = slot;
                if (jobs == 1) {
                    break;
                }
            }
        }
        if (chosen == null && jobsTaken == 0 && !open.isEmpty()) {
            // The entries wait for each other.
            chosen = open.get(0);
        }
        return chosen == null ? Optional.empty() : Optional.of(start(chosen));
    }

    private boolean mayStart(Slot slot) {
        return !slot.backlog.isEmpty()
                && jobsTaken + jobsFor(slot.part) <= jobs
                && Collections.disjoint(locksHeld, slot.part.constraints().locks())
                && slot.awaited.stream().allMatch(Slot::isDone);
    }

    private Batch start(Slot slot) {
        List<Unit> cases = new ArrayList<>();
        remaining -= slot.backlog.takeInto(cases, isolates ? -1 : share());
        cases.sort(Comparator.comparingInt(Unit::index));
        slot.running++;
        jobsTaken += jobsFor(slot.part);
        locksHeld.addAll(slot.part.constraints().locks());
        return new Batch(
                slot.part,
                cases,
                slot.awaited.stream()
                        .filter(other -> slot.part.isSetUpBy(other.part))
                        .flatMap(other -> other.faults.stream())
                        .toList());
    }

    private long share() {
        long bulk = remaining - total * PERCENT_HELD_BACK / 100;
        if (durationsAreKnown && jobsTaken < jobs && bulk > total / jobs / 2) {
            return Math.max(smallest, bulk / (jobs - jobsTaken));
        }
        return Math.max(smallest, remaining / jobs / (durationsAreKnown ? 2 : SHARES_FOR_EACH_JOB));
    }

    /** Frees the batch's job and locks. Its faults reach those that require its fixtures. */
    public synchronized void finish(Batch batch, List<Fault> faults) {
        Slot slot = requireNonNull(slots.get(batch.part()));
        faults.stream()
                .limit(1)
                .forEach(fault -> slot.faults.add(
                        fault.neverRan("its fixture's set-up " + String.join(", ", slot.part.entries()) + " failed")));
        slot.running--;
        if (slot.isDone()) {
            open.remove(slot);
        }
        jobsTaken -= jobsFor(batch.part());
        locksHeld.removeAll(batch.part().constraints().locks());
        notifyAll();
    }

    /** Whether any part that is reported with this binary has not ended. */
    public synchronized boolean hasWorkFor(String binary) {
        return open.stream().anyMatch(slot -> slot.part.reportedWith().equals(binary));
    }

    private int jobsFor(Part part) {
        return Math.min(jobs, part.constraints().processors());
    }
}
