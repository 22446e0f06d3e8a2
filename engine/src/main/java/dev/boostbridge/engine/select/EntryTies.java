package dev.boostbridge.engine.select;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the groups that CTest's fixtures and {@code DEPENDS} need on one machine, across binaries. */
final class EntryTies {
    private final List<CaseGroup> groups;
    private final int[] leaders;
    private final List<CTestEntry> entries = new ArrayList<>();
    private final Set<String> commands = new HashSet<>();
    // The indices of the groups that have an entry's cases. An entry without selected cases is left out.
    private final IdentityHashMap<CTestEntry, NavigableSet<Integer>> holders = new IdentityHashMap<>();

    private EntryTies(List<CaseGroup> groups) {
        this.groups = groups.stream().sorted(CaseGroup.BY_NAME).toList();
        this.leaders = IntStream.range(0, groups.size()).toArray();
    }

    /** Takes groups that each have cases of one of these plans. */
    static List<CaseGroup> join(List<CaseGroup> groups, List<Plan> plans, List<TestModule> modules) {
        boolean hasTies = modules.stream()
                .flatMap(module -> module.claims().entries())
                .map(CTestEntry::constraints)
                .anyMatch(constraints ->
                        constraints.isFixture() || !constraints.after().isEmpty());
        if (!hasTies || groups.isEmpty()) {
            return groups;
        }
        EntryTies ties = new EntryTies(groups);
        modules.forEach(ties::noteEntriesOf);
        ties.tieFixtures(ties.groupOf(Plan.lastCaseOf(plans).orElseThrow()));
        ties.tieToAwaited();
        Map<Integer, List<CaseGroup>> joined = new TreeMap<>();
        for (int index = 0; index < groups.size(); index++) {
            joined.computeIfAbsent(ties.leaderOf(index), leader -> new ArrayList<>())
                    .add(ties.groups.get(index));
        }
        return joined.values().stream().map(CaseGroup::joining).toList();
    }

    private Map<Unit, Integer> indicesOf(TestModule module) {
        Map<Unit, Integer> indices = new HashMap<>();
        IntStream.range(0, groups.size())
                .forEach(index -> groups.get(index)
                        .cases()
                        .getOrDefault(module.id(), List.of())
                        .forEach(unit -> indices.put(unit, index)));
        return indices;
    }

    private int groupOf(Plan oneCase) {
        return requireNonNull(indicesOf(oneCase.module()).get(oneCase.cases().get(0)));
    }

    private void noteEntriesOf(TestModule module) {
        Map<Unit, Integer> indices = indicesOf(module);
        for (Claim claim : module.claims().all()) {
            if (!claim.entry().isDisabled()) {
                entries.add(claim.entry());
                if (module.isCommands()) {
                    commands.add(claim.entry().name());
                }
                claim.cases().stream()
                        .flatMap(unit -> Stream.ofNullable(indices.get(unit)))
                        .forEach(index -> hold(claim.entry(), index));
            }
        }
    }

    private void hold(CTestEntry entry, int group) {
        holders.computeIfAbsent(entry, key -> new TreeSet<>()).add(group);
    }

    /**
     * A fixture is reported whole, beside the first case that needs it. Each other machine runs it without having it in
     * its part. One that no case needs runs with the last case.
     */
    private void tieFixtures(int last) {
        List<CTestEntry> spare = new ArrayList<>();
        for (CTestEntry fixture : entries) {
            if (fixture.constraints().isFixture()) {
                Optional<Integer> first = holders.entrySet().stream()
                        .filter(other ->
                                fixture.constraints().serves(other.getKey().constraints()))
                        .map(other -> other.getValue().first())
                        .min(Comparator.naturalOrder());
                joinAll(Stream.concat(groupsOf(fixture), first.stream()));
                if (first.isEmpty()) {
                    spare.add(fixture);
                }
            }
        }
        spare.forEach(fixture -> hold(fixture, last));
    }

    /** Plain commands and fixtures run wherever they are needed, and so bring their own {@code DEPENDS} there. */
    private void tieToAwaited() {
        Map<Constraints, List<Integer>> awaited = new HashMap<>();
        for (CTestEntry entry : holders.keySet()) {
            List<Integer> others = awaited.computeIfAbsent(
                    entry.constraints(),
                    key ->
                            CTestEntry.withNeeded(List.of(entry), entries, other -> commands.contains(other.name()))
                                    .stream()
                                    .flatMap(needed -> casesAwaitedBy(needed.constraints()))
                                    .toList());
            if (!others.isEmpty()) {
                joinAll(Stream.concat(groupsOf(entry), others.stream()));
            }
        }
    }

    /** CTest also lists what a fixture implies among the DEPENDS. That is left out. */
    private Stream<Integer> casesAwaitedBy(Constraints own) {
        return (own.after().isEmpty() ? Stream.<CTestEntry>empty() : entries.stream())
                .filter(other -> own.after().contains(other.name()) && !commands.contains(other.name()))
                .filter(other -> !own.serves(other.constraints())
                        && !other.constraints().serves(own)
                        && Collections.disjoint(
                                own.cleansUp(), other.constraints().setsUp()))
                .flatMap(this::groupsOf);
    }

    private Stream<Integer> groupsOf(CTestEntry entry) {
        return Stream.ofNullable(holders.get(entry)).flatMap(Set::stream);
    }

    private void joinAll(Stream<Integer> some) {
        List<Integer> indices = some.toList();
        indices.forEach(index -> leaders[leaderOf(index)] = leaderOf(indices.get(0)));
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
