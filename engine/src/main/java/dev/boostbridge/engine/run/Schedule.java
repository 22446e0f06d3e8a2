package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Signature;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.ProcessGroups;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToLongFunction;

/**
 * Hands out batches to the jobs. They shrink as the work runs out: large ones first save process
 * starts, and small ones last let all jobs end together.
 */
final class Schedule {
    private static final int SHARES_FOR_EACH_JOB = 4;
    private static final int SMALLEST_SHARE_FOR_EACH_JOB = 128;
    private static final long WORTH_A_PROCESS_MICROS = 200_000;

    private final RunContext context;
    private final Deque<Group> groups;
    private final long smallest;
    private long remaining;

    /** Cases that stay together, with their estimated time. */
    private record Group(BinaryRun binary, List<Unit> cases, long micros) {}

    Schedule(RunContext context, List<BinaryRun> binaries, Map<String, Durations> history) {
        this.context = context;
        List<Group> all = new ArrayList<>();
        for (BinaryRun binary : binaries) {
            Durations durations = history.get(binary.plan().module().id());
            ToLongFunction<Unit> estimate = durations == null ? unit -> 1 : durations.estimates();
            for (List<Unit> cases : divide(binary.plan())) {
                all.add(new Group(
                        binary, cases, cases.stream().mapToLong(estimate).sum()));
            }
        }
        int jobs = context.settings().jobs();

        remaining = all.stream().mapToLong(Group::micros).sum();
        smallest = Math.max(
                remaining / jobs / SMALLEST_SHARE_FOR_EACH_JOB, Math.min(remaining / jobs, WORTH_A_PROCESS_MICROS));
        if (jobs > 1) {
            all = context.settings().isolateCases() ? all : scattered(all, smallest / 2);
            all.sort(Comparator.comparingLong(Group::micros).reversed());
        }
        groups = new ArrayDeque<>(all);
    }

    private List<List<Unit>> divide(Plan plan) {
        List<Unit> cases = plan.runnable();
        Settings settings = context.settings();
        if (cases.isEmpty() || (settings.jobs() == 1 && !settings.isolateCases())) {
            return List.of(cases);
        }
        if (settings.isolateCases()) {
            return ProcessGroups.groups(cases, suite -> false);
        }
        boolean withoutSource = !Signature.lacksFixtures(plan.binary().executable());
        return ProcessGroups.groups(
                cases, suite -> context.sources().mayHaveFixture(suite).orElse(withoutSource));
    }

    /** Slow cases tend to be neighbours, so each batch draws from the whole tree. Short runs keep its filter short. */
    private static List<Group> scattered(List<Group> inOrder, long runMicros) {
        List<Group> runs = new ArrayList<>();
        for (int next = 0; next < inOrder.size(); ) {
            Group first = inOrder.get(next++);
            List<Unit> cases = new ArrayList<>(first.cases());
            long micros = first.micros();
            while (next < inOrder.size()
                    && inOrder.get(next).binary().equals(first.binary())
                    && micros + inOrder.get(next).micros() <= runMicros) {
                cases.addAll(inOrder.get(next).cases());
                micros += inOrder.get(next++).micros();
            }
            runs.add(new Group(first.binary(), cases, micros));
        }
        Collections.shuffle(runs, new Random(0));
        return runs;
    }

    int size() {
        return groups.size();
    }

    synchronized Optional<Batch> next() {
        Group first = groups.poll();
        if (first == null) {
            return Optional.empty();
        }
        List<Unit> cases = new ArrayList<>(first.cases());
        long share = context.settings().isolateCases()
                ? 0
                : Math.max(smallest, remaining / context.settings().jobs() / SHARES_FOR_EACH_JOB);
        long taken = first.micros();
        Deque<Group> others = new ArrayDeque<>();
        while (taken < share && !groups.isEmpty()) {
            Group group = groups.remove();
            if (group.binary().equals(first.binary())) {
                cases.addAll(group.cases());
                taken += group.micros();
            } else {
                others.push(group);
            }
        }
        others.forEach(groups::push);
        remaining -= taken;
        cases.sort(Comparator.comparingInt(Unit::index));
        return Optional.of(new Batch(context, first.binary(), cases));
    }
}
