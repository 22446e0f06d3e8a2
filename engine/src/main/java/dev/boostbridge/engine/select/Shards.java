package dev.boostbridge.engine.select;

import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.CaseTimes;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TiedCases;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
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

    /** Cases that go to one part. Its name is the first of theirs in the alphabet. */
    private record Group(String binary, String name, List<Unit> cases, long weight) {}

    /** @param lacksFixtures whether it is sure that no suite of the binary has a fixture */
    public Shards(Settings.Shard shard, CaseTimes times, Predicate<TestModule> lacksFixtures) {
        this.shard = shard;
        this.times = times;
        this.lacksFixtures = lacksFixtures;
    }

    /** Gives what narrows each of these plans to this machine's part. */
    public UnaryOperator<Plan> partOf(List<Plan> plans) {
        Map<String, Set<Unit>> own = new HashMap<>();
        // Without times, one binary's case may take as long as a thousand of another's, so each is divided by itself.
        for (List<Plan> together :
                times.isEmpty() ? plans.stream().map(List::of).toList() : List.of(plans)) {
            for (Group group : dealtToThisPart(together)) {
                own.computeIfAbsent(group.binary(), id -> new HashSet<>()).addAll(group.cases());
            }
        }
        return plan -> plan.only(own.getOrDefault(plan.module().id(), Set.of())::contains);
    }

    /** The heaviest group goes first, each to the part that has least so far. */
    private List<Group> dealtToThisPart(List<Plan> plans) {
        List<Group> groups = groupsOf(plans);
        groups.sort(Comparator.comparingLong(Group::weight)
                .reversed()
                .thenComparing(Group::binary)
                .thenComparing(Group::name));
        long[] loads = new long[Math.min(shard.count(), groups.size())];
        Queue<Integer> lightest = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(index -> loads[index]).thenComparingInt(index -> index));
        IntStream.range(0, loads.length).forEach(lightest::add);
        // The deal begins at a part that the names decide, or many small binaries would all fall to the first.
        long turn =
                plans.stream().mapToLong(plan -> plan.module().id().hashCode()).sum();
        int own = Math.floorMod(shard.index() + turn, shard.count());
        List<Group> dealt = new ArrayList<>();
        for (Group group : groups) {
            int index = lightest.remove();
            loads[index] += group.weight();
            lightest.add(index);
            if (index == own) {
                dealt.add(group);
            }
        }
        return dealt;
    }

    private List<Group> groupsOf(List<Plan> plans) {
        List<Map<Unit, Long>> weights = plans.stream().map(this::weightsOf).toList();
        long share = IntStream.range(0, plans.size())
                        .mapToLong(i ->
                                weights.get(i).getOrDefault(plans.get(i).tree().master(), 0L))
                        .sum()
                / shard.count();
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            groups.addAll(inRuns(tiedGroupsOf(plans.get(i), weights.get(i), share), share / RUNS_IN_A_PART));
        }
        return groups;
    }

    /** Of each case of the plan, and of each suite the sum. */
    private Map<Unit, Long> weightsOf(Plan plan) {
        ToLongFunction<String> estimate = times.estimatesOf(plan.module().id());
        Map<Unit, Long> weights = new HashMap<>();
        for (Unit unit : plan.cases()) {
            long weight = times.isEmpty() ? 1 : OVERHEAD_MICROS + estimate.applyAsLong(unit.path());
            unit.lineage().forEach(level -> weights.merge(level, weight, Long::sum));
            weights.merge(unit.master(), weight, Long::sum);
        }
        return weights;
    }

    /** A suite may share a fixture, so it is split only where it is more than a part's share. */
    private List<Group> tiedGroupsOf(Plan plan, Map<Unit, Long> weights, long share) {
        boolean maySplitSmallSuites = !times.isEmpty() && lacksFixtures.test(plan.module());
        Predicate<Unit> staysWhole = suite -> weights.getOrDefault(suite, 0L) <= share
                || (!maySplitSmallSuites && suite.cases().size() <= SMALL_SUITE);
        List<List<Unit>> judgedTogether = plan.module().claims().all().stream()
                .filter(claim -> !claim.entry().expectation().isNone())
                .map(Claim::cases)
                .toList();
        return TiedCases.groups(plan.cases(), staysWhole, judgedTogether).stream()
                .map(cases -> new Group(
                        plan.module().id(),
                        cases.stream()
                                .map(Shards::nameOf)
                                .min(Comparator.naturalOrder())
                                .orElseThrow(),
                        cases,
                        cases.stream()
                                .mapToLong(unit -> weights.getOrDefault(unit, 0L))
                                .sum()))
                .toList();
    }

    /** Two cases may have one path, since a name that was set by hand may hold a slash. */
    private static String nameOf(Unit unit) {
        return unit.suite().isMaster() ? unit.name() : nameOf(unit.suite()) + '\0' + unit.name();
    }

    /** Joins light groups with their neighbours in the alphabet, since a few wildcards then tell Boost thousands of them. */
    private static List<Group> inRuns(List<Group> groups, long heaviest) {
        Deque<Group> left = new ArrayDeque<>(
                groups.stream().sorted(Comparator.comparing(Group::name)).toList());
        List<Group> runs = new ArrayList<>();
        while (!left.isEmpty()) {
            Group first = left.remove();
            List<Unit> cases = new ArrayList<>(first.cases());
            long weight = first.weight();
            while (!left.isEmpty() && weight + left.element().weight() <= heaviest) {
                weight += left.element().weight();
                cases.addAll(left.remove().cases());
            }
            runs.add(new Group(first.binary(), first.name(), cases, weight));
        }
        return runs;
    }
}
