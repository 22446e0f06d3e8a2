package dev.boostbridge.engine.schedule;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Claims;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Divides plans into parts, and adds what CTest would run for their sake. */
public final class Parts {
    private Parts() {}

    /** The whole is what the run takes in all, on other machines and in Surefire's other forks too. */
    public static List<Part> of(List<Plan> plans, List<Plan> whole, Inventory inventory) {
        List<Part> parts = new ArrayList<>();
        plans.forEach(plan -> parts.addAll(divide(plan)));
        if (!plans.isEmpty() && hasConstraints(inventory)) {
            parts.addAll(unplanned(parts, spareFixtures(plans, whole, inventory), inventory));
        }
        return parts;
    }

    public static boolean hasConstraints(Inventory inventory) {
        return inventory.modules().stream()
                .flatMap(module -> module.claims().all().stream())
                .anyMatch(claim -> !claim.entry().constraints().isNone());
    }

    /** There is always one part, so that a plan of skipped cases is reported too. */
    private static List<Part> divide(Plan plan) {
        Claims claims = plan.module().claims();
        // The cases that no entry names run with the first ordinary entry, and so get its fixtures.
        Constraints ordinary = claims.entries()
                .filter(entry -> !entry.isDisabled() && !entry.constraints().isFixture())
                .map(CTestEntry::constraints)
                .findFirst()
                .orElse(Constraints.NONE);
        List<Unit> runnable = plan.runnable();
        if (claims.all().isEmpty() || runnable.isEmpty()) {
            return List.of(part(plan, runnable, Constraints.NONE, Optional.empty()));
        }
        IdentityHashMap<Claim, List<Unit>> alone = new IdentityHashMap<>();
        Map<Constraints, List<Unit>> together = new HashMap<>();
        for (Unit unit : runnable) {
            Claim claim = claims.leading(unit).orElse(null);
            if (claim != null
                    && (plan.module().isCommands()
                            || !claim.entry().expectation().isNone())) {
                alone.computeIfAbsent(claim, key -> new ArrayList<>()).add(unit);
            } else {
                together.computeIfAbsent(
                                claim == null ? ordinary : claim.entry().constraints(), key -> new ArrayList<>())
                        .add(unit);
            }
        }
        List<Part> parts = new ArrayList<>();
        for (Claim claim : claims.all()) {
            Constraints constraints = claim.entry().constraints();
            List<Unit> cases = alone.containsKey(claim) ? alone.get(claim) : together.remove(constraints);
            if (cases != null) {
                parts.add(part(plan, cases, constraints, Optional.of(claim).filter(alone::containsKey)));
            }
        }
        together.forEach((constraints, cases) -> parts.add(part(plan, cases, constraints, Optional.empty())));
        return parts;
    }

    private static Part part(Plan plan, List<Unit> cases, Constraints constraints, Optional<Claim> alone) {
        Set<String> entries = new LinkedHashSet<>();
        for (Unit unit : plan.module().claims().all().isEmpty() ? List.<Unit>of() : cases) {
            for (Claim claim : plan.module().claims().of(unit)) {
                if (!claim.entry().isDisabled()) {
                    entries.add(claim.entry().name());
                }
            }
        }
        return new Part(
                new Plan(plan.module(), cases, Map.of()),
                entries,
                constraints,
                alone,
                plan.module().id(),
                true);
    }

    /** The fixtures, and the plain commands that {@code DEPENDS} names, as far as no plan has them. */
    private static List<Part> unplanned(List<Part> planned, List<CTestEntry> spare, Inventory inventory) {
        IdentityHashMap<CTestEntry, TestModule> modules = new IdentityHashMap<>();
        List<CTestEntry> all = new ArrayList<>();
        inventory
                .modules()
                .forEach(module -> module.claims().all().forEach(claim -> {
                    modules.put(claim.entry(), module);
                    all.add(claim.entry());
                }));
        Set<Constraints> running = planned.stream().map(Part::constraints).collect(toSet());
        List<CTestEntry> seeds = all.stream()
                .filter(entry -> running.contains(entry.constraints()) || spare.contains(entry))
                .toList();
        Set<String> names =
                planned.stream().flatMap(part -> part.entries().stream()).collect(toSet());
        List<CTestEntry> needed = CTestEntry.withNeeded(
                seeds, all, entry -> requireNonNull(modules.get(entry)).isCommands());
        List<Part> parts = new ArrayList<>();
        for (CTestEntry entry : needed) {
            TestModule module = requireNonNull(modules.get(entry));
            boolean isForAnother = entry.constraints().isFixture()
                    ? spare.contains(entry)
                            || needed.stream()
                                    .anyMatch(other -> entry.constraints().serves(other.constraints()))
                    : module.isCommands()
                            && needed.stream()
                                    .anyMatch(
                                            other -> other.constraints().after().contains(entry.name())
                                                    && !other.constraints().serves(entry.constraints()));
            if (isForAnother && !entry.isDisabled() && !names.contains(entry.name())) {
                Claim claim = module.claims().all().stream()
                        .filter(found -> found.entry().equals(entry))
                        .findFirst()
                        .orElseThrow();
                Part host = planned.stream()
                        .filter(part -> entry.constraints().serves(part.constraints())
                                || part.constraints().after().contains(entry.name()))
                        .reduce((first, last) -> last)
                        .orElse(planned.get(planned.size() - 1));
                parts.add(new Part(
                        new Plan(module, claim.cases(), Map.of()),
                        Set.of(entry.name()),
                        entry.constraints(),
                        Optional.of(claim),
                        host.reportedWith(),
                        false));
            }
        }
        return parts;
    }

    /** The fixtures that no case needs. As in CTest, a run of everything has them: they go with its last case. */
    private static List<CTestEntry> spareFixtures(List<Plan> plans, List<Plan> whole, Inventory inventory) {
        List<CTestEntry> fixtures = inventory.modules().stream()
                .flatMap(module -> module.claims().entries())
                .filter(entry -> entry.constraints().isFixture())
                .toList();
        if (fixtures.isEmpty()
                || !runsEverything(whole, inventory)
                || Plan.lastCaseOf(whole).filter(last -> isAmong(last, plans)).isEmpty()) {
            return List.of();
        }
        Set<Constraints> running = whole.stream()
                .flatMap(plan -> divide(plan).stream())
                .map(Part::constraints)
                .collect(toSet());
        return fixtures.stream()
                .filter(entry -> running.stream().noneMatch(entry.constraints()::serves))
                .toList();
    }

    private static boolean isAmong(Plan some, List<Plan> plans) {
        return plans.stream()
                .filter(plan -> plan.module().id().equals(some.module().id()))
                .anyMatch(plan -> plan.cases().containsAll(some.cases()));
    }

    private static boolean runsEverything(List<Plan> plans, Inventory inventory) {
        return plans.stream().mapToLong(plan -> plan.cases().size()).sum()
                >= inventory.modules().stream()
                        .mapToLong(module -> module.claims().defaultCases(module.tree()))
                        .sum();
    }
}
