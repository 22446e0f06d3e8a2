package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.groupingBy;

import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.CaseTimes;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TiedCases;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Divides cases among machines. Only names, the times that all machines were given, and the executables bear on it. So
 * every machine finds the same parts, in whatever order its cases are registered, and with the sources or without.
 */
public final class Shards {
    private static final int SMALL_SUITE = 20;
    private static final int RUNS_IN_A_PART = 50;
    // About what a case costs beside the time that Boost measures.
    private static final long OVERHEAD_MICROS = 50;

    private final Settings.Shard shard;
    private final CaseTimes times;
    private final Predicate<TestModule> lacksFixtures;

    /** @param lacksFixtures whether it is sure that no suite of the binary has a fixture */
    public Shards(Settings.Shard shard, CaseTimes times, Predicate<TestModule> lacksFixtures) {
        this.shard = shard;
        this.times = times;
        this.lacksFixtures = lacksFixtures;
    }

    /**
     * Gives what narrows each of these plans to this machine's part.
     *
     * @param modules all of the project, since an entry that no plan has may tie others together
     */
    public UnaryOperator<Plan> partOf(List<Plan> plans, List<TestModule> modules) {
        List<CaseGroup> groups = EntryTies.join(groupsOf(plans), plans, modules);
        // Without times, one binary's case may take as long as a thousand of another's, so each is divided by itself.
        Collection<List<CaseGroup>> deals = groups.stream()
                .collect(groupingBy(group -> times.isEmpty() ? group.binary() : ""))
                .values();
        Map<String, Set<Unit>> own = new HashMap<>();
        deals.stream()
                .flatMap(deal -> dealtToThisPart(inRuns(deal)).stream())
                .forEach(group -> group.cases()
                        .forEach((binary, cases) -> own.computeIfAbsent(binary, id -> new HashSet<>())
                                .addAll(cases)));
        return plan -> plan.only(own.getOrDefault(plan.module().id(), Set.of())::contains);
    }

    /** The heaviest group goes first, each to the part that has least so far. */
    private List<CaseGroup> dealtToThisPart(List<CaseGroup> groups) {
        // The deal begins at a part that a name decides, or many small binaries would all fall to the first.
        int own = Math.floorMod(shard.index() + (long) groups.get(0).binary().hashCode(), shard.count());
        groups.sort(Comparator.comparingLong(CaseGroup::weight).reversed().thenComparing(CaseGroup.BY_NAME));
        long[] loads = new long[Math.min(shard.count(), groups.size())];
        Queue<Integer> lightest = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(index -> loads[index]).thenComparingInt(index -> index));
        IntStream.range(0, loads.length).forEach(lightest::add);
        List<CaseGroup> dealt = new ArrayList<>();
        for (CaseGroup group : groups) {
            int index = lightest.remove();
            loads[index] += group.weight();
            lightest.add(index);
            if (index == own) {
                dealt.add(group);
            }
        }
        return dealt;
    }

    private List<CaseGroup> groupsOf(List<Plan> plans) {
        List<Weighed> weighed = plans.stream().map(this::weigh).toList();
        long all = weighed.stream().mapToLong(Weighed::total).sum();
        return weighed.stream()
                .flatMap(one -> groupsOf(one, (times.isEmpty() ? one.total() : all) / shard.count()))
                .toList();
    }

    /** A plan with the weight of each of its cases, and for each suite their sum. */
    private record Weighed(Plan plan, Map<Unit, Long> weights) {
        long of(Unit unit) {
            return weights.getOrDefault(unit, 0L);
        }

        long total() {
            return of(plan.tree().master());
        }
    }

    private Weighed weigh(Plan plan) {
        ToLongFunction<String> estimate = times.estimatesOf(plan.module().id());
        Map<Unit, Long> weights = new HashMap<>();
        for (Unit unit : plan.cases()) {
            long weight = times.isEmpty() ? 1 : OVERHEAD_MICROS + estimate.applyAsLong(unit.path());
            unit.lineage().forEach(level -> weights.merge(level, weight, Long::sum));
            weights.merge(unit.master(), weight, Long::sum);
        }
        return new Weighed(plan, weights);
    }

    /** A suite may share a fixture, so it is split only where it is more than a part's share. */
    private Stream<CaseGroup> groupsOf(Weighed weighed, long share) {
        Plan plan = weighed.plan();
        boolean maySplitSmallSuites = !times.isEmpty() && lacksFixtures.test(plan.module());
        Predicate<Unit> staysWhole = suite -> weighed.of(suite) <= share
                || plan.tree().hasTimeLimit(suite)
                || (!maySplitSmallSuites && suite.cases().size() <= SMALL_SUITE);
        List<List<Unit>> judgedTogether = plan.module().claims().all().stream()
                .filter(claim -> !claim.entry().expectation().isNone())
                .map(Claim::cases)
                .toList();
        return TiedCases.groups(plan.cases(), staysWhole, judgedTogether).stream()
                .map(cases -> CaseGroup.of(plan.module().id(), cases, weighed::of));
    }

    /** Joins light groups with their neighbours in the alphabet, since a few wildcards then tell Boost thousands of them. */
    private List<CaseGroup> inRuns(List<CaseGroup> groups) {
        long heaviest = groups.stream().mapToLong(CaseGroup::weight).sum() / shard.count() / RUNS_IN_A_PART;
        Deque<CaseGroup> left =
                new ArrayDeque<>(groups.stream().sorted(CaseGroup.BY_NAME).toList());
        List<CaseGroup> runs = new ArrayList<>();
        while (!left.isEmpty()) {
            List<CaseGroup> run = new ArrayList<>(List.of(left.remove()));
            for (long weight = run.get(0).weight();
                    !left.isEmpty() && weight + left.element().weight() <= heaviest; ) {
                weight += left.element().weight();
                run.add(left.remove());
            }
            runs.add(CaseGroup.joining(run));
        }
        return runs;
    }
}
