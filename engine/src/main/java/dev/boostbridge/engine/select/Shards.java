package dev.boostbridge.engine.select;

import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TiedCases;
import dev.boostbridge.engine.model.Unit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/** Divides cases among machines. The division depends on the tree alone, so every machine finds the same one. */
final class Shards {
    private static final int SMALL_SUITE = 20;

    private Shards() {}

    static Plan partOf(Plan plan, Settings.Shard shard) {
        // A suite may share a fixture, so it is split only where it would unbalance the shards.
        int wholeUpTo = Math.max(SMALL_SUITE, plan.cases().size() / shard.count());
        List<List<Unit>> tied = plan.module().claims().all().stream()
                .filter(claim -> !claim.entry().expectation().isNone())
                .map(Claim::cases)
                .toList();
        List<List<Unit>> groups =
                TiedCases.groups(plan.cases(), suite -> suite.cases().size() <= wholeUpTo, tied);
        groups.sort(Comparator.<List<Unit>>comparingInt(List::size).reversed());
        int[] loads = new int[shard.count()];
        Queue<Integer> lightest = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(index -> loads[index]).thenComparingInt(index -> index));
        IntStream.range(0, shard.count()).forEach(lightest::add);
        // Each binary starts at a shard of its own, or many small binaries would all fall to the first.
        int own = Math.floorMod(shard.index() + (long) plan.module().id().hashCode(), shard.count());
        Set<Unit> kept = new HashSet<>();
        for (List<Unit> group : groups) {
            int index = lightest.remove();
            loads[index] += group.size();
            lightest.add(index);
            if (index == own) {
                kept.addAll(group);
            }
        }
        return plan.only(kept::contains);
    }
}
