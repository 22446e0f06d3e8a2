package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the groups that CTest's fixtures and {@code DEPENDS} need on one machine, across binaries. */
final class EntryTies {
    private final List<CaseGroup> groups;
    private final int[] leaders;
    private final List<Held> entries = new ArrayList<>();

    /** An entry, and the indices of the groups that have its cases. */
    private record Held(CTestEntry entry, boolean isCommand, NavigableSet<Integer> groups) {}

    private EntryTies(List<CaseGroup> groups) {
        this.groups = groups.stream().sorted(CaseGroup.BY_NAME).toList();
        this.leaders = IntStream.range(0, groups.size()).toArray();
    }

    /** Takes groups that each have cases of one of these plans. */
    static List<CaseGroup> join(List<CaseGroup> groups, List<Plan> plans) {
        boolean hasTies = plans.stream()
                .flatMap(plan -> plan.module().claims().entries())
                .map(CTestEntry::constraints)
                .anyMatch(constraints ->
                        constraints.isFixture() || !constraints.after().isEmpty());
        if (!hasTies) {
            return groups;
        }
        EntryTies ties = new EntryTies(groups);
        plans.forEach(plan -> ties.noteEntriesOf(plan.module()));
        ties.entries.forEach(ties::tie);
        Map<Integer, List<CaseGroup>> joined = new TreeMap<>();
        for (int index = 0; index < groups.size(); index++) {
            joined.computeIfAbsent(ties.leaderOf(index), leader -> new ArrayList<>())
                    .add(ties.groups.get(index));
        }
        return joined.values().stream().map(CaseGroup::joining).toList();
    }

    private void noteEntriesOf(TestModule module) {
        Map<Unit, Integer> indices = new HashMap<>();
        IntStream.range(0, groups.size())
                .forEach(index -> groups.get(index)
                        .cases()
                        .getOrDefault(module.id(), List.of())
                        .forEach(unit -> indices.put(unit, index)));
        for (Claim claim : module.claims().all()) {
            NavigableSet<Integer> holding = new TreeSet<>();
            claim.cases().stream()
                    .flatMap(unit -> Stream.ofNullable(indices.get(unit)))
                    .forEach(holding::add);
            if (!holding.isEmpty() && !claim.entry().isDisabled()) {
                entries.add(new Held(claim.entry(), module.isCommands(), holding));
            }
        }
    }

    /**
     * A fixture is reported whole, beside the first case that needs it. Each other machine runs it, and any plain command
     * that it waits for, without having it in its part.
     */
    private void tie(Held held) {
        Constraints own = held.entry().constraints();
        if (own.isFixture()) {
            joinAll(held.groups(), held);
            entries.stream()
                    .filter(other -> own.serves(other.entry().constraints()))
                    .map(other -> other.groups().first())
                    .min(Comparator.naturalOrder())
                    .ifPresent(first -> joinAll(Set.of(first), held));
        }
        for (Held other : own.after().isEmpty() ? List.<Held>of() : entries) {
            Constraints awaited = other.entry().constraints();
            // CTest lists what a fixture implies among the DEPENDS.
            if (own.after().contains(other.entry().name())
                    && !other.isCommand()
                    && !own.isFixture()
                    && !awaited.isFixture()) {
                joinAll(held.groups(), held);
                joinAll(other.groups(), held);
            }
        }
    }

    private void joinAll(Set<Integer> indices, Held with) {
        indices.forEach(
                index -> leaders[leaderOf(index)] = leaderOf(with.groups().first()));
    }

    private int leaderOf(int index) {
        int leader = index;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }
}
