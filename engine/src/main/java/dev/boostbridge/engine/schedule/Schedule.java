package dev.boostbridge.engine.schedule;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TiedCases;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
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

/** Hands out batches to the jobs, within CTest's locks, fixtures and order. */
public final class Schedule {
    private final int jobs;

    private final List<Slot> open = new ArrayList<>();
    private final IdentityHashMap<Part, Slot> slots = new IdentityHashMap<>();
    private final Set<String> locksHeld = new HashSet<>();
    private final BatchSizes shares;
    private int jobsTaken;

    /**
     * Cases for one job to run.
     *
     * @param failedSetUps what the set-ups of its fixtures said, if any failed
     */
    public record Batch(Part part, List<Unit> cases, long estimatedMicros, List<Fault> failedSetUps) {}

    /** How long a batch took. */
    public record Timing(Duration untilFirstCase, Duration fromFirstCase) {}

    private static final class Slot {
        final Part part;
        final Backlog backlog;
        final boolean isolates;
        final Pace pace = new Pace();
        final List<Slot> awaited = new ArrayList<>();
        final List<Fault> faults = new ArrayList<>();
        int running;

        Slot(Part part, Backlog backlog, boolean isolates) {
            this.isolates = isolates;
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
            int jobs,
            CaseRules rules,
            Map<String, Durations> history,
            Function<TestModule, Predicate<Unit>> sharesFixture) {
        this.jobs = jobs;
        boolean durationsAreKnown = true;
        for (Part part :
                parts.stream().flatMap(whole -> whole.dividedBy(rules).stream()).toList()) {
            List<Unit> cases = part.plan().cases();
            boolean isolates = part.isIsolatedBy(rules);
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
                    : TiedCases.groups(
                            cases,
                            isolates
                                    ? suite -> false
                                    : sharesFixture.apply(part.plan().module()));
            open.add(
                    new Slot(part, new Backlog(tied, durations == null ? unit -> 1 : durations.estimates()), isolates));
        }
        for (Slot slot : open) {
            slots.put(slot.part, slot);
            if (!slot.part.constraints().isNone()) {
                open.stream()
                        .filter(other -> !other.equals(slot) && slot.part.mustFollow(other.part))
                        .forEach(slot.awaited::add);
            }
        }
        shares = new BatchSizes(
                jobs, open.stream().mapToLong(slot -> slot.backlog.micros()).sum(), durationsAreKnown);
        if (jobs > 1) {
            open.forEach(slot -> slot.backlog.scatterLongestFirst(slot.isolates ? -1 : shares.run()));
        }
    }

    /** How many jobs can have a batch at once. Further ones would only wait. */
    public synchronized int usefulJobs() {
        return Math.min(
                jobs, open.stream().mapToInt(slot -> slot.backlog.size()).sum());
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
            // Nothing runs and nothing may start, so the entries wait for each other in a cycle. The first one breaks
            // it.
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
        long micros = takeShare(slot, cases);
        shares.noteTaken(micros);
        cases.sort(Comparator.comparingInt(Unit::index));
        slot.running++;
        jobsTaken += jobsFor(slot.part);
        locksHeld.addAll(slot.part.constraints().locks());
        return new Batch(
                slot.part,
                cases,
                micros,
                slot.awaited.stream()
                        .filter(other -> slot.part.isSetUpBy(other.part))
                        .flatMap(other -> other.faults.stream())
                        .toList());
    }

    /** Returns the estimated time of the cases that it has added. */
    private long takeShare(Slot slot, List<Unit> cases) {
        if (slot.isolates) {
            return slot.backlog.takeInto(cases, -1);
        }
        int freeJobs = jobs - jobsTaken;
        long smallest = Math.max(shares.smallest(), slot.pace.smallestShare());
        long taken = slot.backlog.takeInto(cases, Math.max(smallest, shares.next(freeJobs)));
        // A small rest joins this batch if no other job is free to take it, since it is not worth a process of its own.
        boolean leavesCrumb = !slot.backlog.isEmpty() && slot.backlog.micros() < smallest / 2;
        return leavesCrumb && freeJobs <= jobsFor(slot.part)
                ? taken + slot.backlog.takeInto(cases, Long.MAX_VALUE)
                : taken;
    }

    /** Lets the part's later batches grow if its processes are slow to start. */
    public synchronized void learn(Batch batch, Timing timing) {
        Slot slot = requireNonNull(slots.get(batch.part()));
        slot.pace.learn(batch, timing, shares.remainingForEachJob());
        if (!slot.isolates && slot.pace.run() > shares.run()) {
            slot.backlog.scatterLongestFirst(slot.pace.run());
        }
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
