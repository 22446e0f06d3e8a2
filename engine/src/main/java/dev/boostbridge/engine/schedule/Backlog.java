package dev.boostbridge.engine.schedule;

import dev.boostbridge.engine.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;

/** The cases of a part that no job has taken yet, in groups that stay together. */
final class Backlog {
    private final Deque<Group> groups = new ArrayDeque<>();

    /** @param micros the estimated time */
    private record Group(List<Unit> cases, long micros) {}

    Backlog(List<List<Unit>> tied, ToLongFunction<Unit> estimate) {
        for (List<Unit> cases : tied) {
            groups.add(new Group(cases, cases.stream().mapToLong(estimate).sum()));
        }
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    int size() {
        return groups.size();
    }

    long micros() {
        return groups.stream().mapToLong(Group::micros).sum();
    }

    /** The time of the group that is next. */
    long nextMicros() {
        return groups.element().micros();
    }

    /**
     * Cuts the cases into runs of neighbours and mixes those, the longest first. Mixing spreads slow cases, which tend
     * to stand together. Runs keep the log short, since Boost logs each case that a filter leaves out of a suite. A
     * later call can only make the runs longer.
     */
    void scatterLongestFirst(long runMicros) {
        List<Group> inOrder = groups.stream()
                .sorted(Comparator.comparingInt(group ->
                        group.cases().isEmpty() ? 0 : group.cases().get(0).index()))
                .toList();
        groups.clear();
        groups.addAll(inOrder);
        List<Group> runs = new ArrayList<>();
        while (!groups.isEmpty()) {
            List<Unit> cases = new ArrayList<>();
            long micros = takeInto(cases, runMicros);
            runs.add(new Group(cases, micros));
        }
        Collections.shuffle(runs, new Random(0));
        runs.sort(Comparator.comparingLong(Group::micros).reversed());
        groups.addAll(runs);
    }

    /** Takes one group, and more as long as they fit into the share. Returns their time. */
    long takeInto(List<Unit> cases, long shareMicros) {
        long taken = 0;
        do {
            Group group = groups.remove();
            cases.addAll(group.cases());
            taken += group.micros();
        } while (!groups.isEmpty() && taken + nextMicros() <= shareMicros);
        return taken;
    }
}
