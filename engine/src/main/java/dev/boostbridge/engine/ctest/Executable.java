package dev.boostbridge.engine.ctest;

import dev.boostbridge.engine.boost.BoostFilter;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gathers the entries that start one executable into its variants. */
final class Executable {
    private final List<Variant> variants = new ArrayList<>();
    private final Map<Binary, List<Variant>> byLaunch = new HashMap<>();
    private final Map<Binary, BrokenBinary> broken = new LinkedHashMap<>();
    private Optional<TestModule> unregistered = Optional.empty();
    private boolean isStarted;
    private boolean entriesChoose;

    void add(EntryLaunch start, Listing listing, Commands commands) {
        CTestEntry entry = start.entry();
        if (listing instanceof Listing.Listed listed) {
            isStarted = true;
            addListed(start, listed.module(), commands);
        } else if (listing instanceof Listing.Failed failed && failed.reachedBoost()) {
            isStarted = true;
            // Such an entry runs as a plain command, since the listing may have failed for lack of its fixture, on
            // purpose, or in a wrapper.
            if (entry.isDisabled()
                    || !start.binary().launch().wrapper().isEmpty()
                    || !entry.constraints().isNone()
                    || !entry.expectation().isNone()) {
                commands.addUnresolved(entry, failed.message());
            } else {
                Binary binary = start.binary();
                broken.putIfAbsent(
                        binary,
                        new BrokenBinary(
                                variants.isEmpty() && broken.isEmpty()
                                        ? binary
                                        : binary.withId(binary.id() + "_" + entry.name()),
                                failed.message()));
            }
        } else {
            commands.addOther(entry);
        }
    }

    void addAsOneTest(CTestEntry entry, Commands commands) {
        isStarted = true;
        commands.addUnresolved(entry, "It starts several programs as one MPI job, and so runs as one test.");
    }

    private void addListed(EntryLaunch start, TestModule listed, Commands commands) {
        List<String> filters = start.optionsFor(listed.binary()).filters();
        entriesChoose |= !BoostFilter.onlyNames(filters);
        List<Variant> same = byLaunch.computeIfAbsent(start.binary(), binary -> new ArrayList<>());
        List<Unit> cases = new ArrayList<>(BoostFilter.enabledCases(listed.tree(), filters));
        cases.sort((one, other) -> Integer.compare(one.index(), other.index()));
        if (same.isEmpty()) {
            same.add(new Variant(listed));
        }
        if (cases.isEmpty() || filters.contains("")) {
            commands.addUnresolved(
                    start.entry(),
                    filters.isEmpty()
                            ? "All cases of " + listed.id() + " are disabled."
                            : "Its filter " + String.join(":", filters) + " matches no case of " + listed.id()
                                    + ". Correct it, or remove the entry.");
            return;
        }
        // Its rules hold though no case would start, and only a run can apply them.
        if (!(start.entry().expectation().isNone()
                        && start.entry().constraints().isNone())
                && areAllBlocked(cases)) {
            commands.addUnresolved(start.entry(), "Each of its cases depends on one that it does not run.");
            return;
        }
        int room = 0;
        while (room < same.size() && !same.get(room).hasRoomFor(start.entry(), cases)) {
            room++;
        }
        if (room == same.size()) {
            same.add(new Variant(listed));
        }
        Variant variant = same.get(room);
        if (!variant.hasEntries()) {
            variants.add(variant);
        }
        variant.add(start, cases);
    }

    private static boolean areAllBlocked(List<Unit> cases) {
        Set<Unit> blocked = new HashSet<>();
        Set<Unit> chosen = new HashSet<>(cases);
        for (int known = -1; known < blocked.size(); ) {
            known = blocked.size();
            Map<Unit, Boolean> isUnmet = new HashMap<>();
            Function<Unit, Boolean> lacksACase = dependency -> dependency.cases().stream()
                    .anyMatch(needed -> !chosen.contains(needed) || blocked.contains(needed));
            cases.stream()
                    .filter(unit -> unit.allDependencies().stream()
                            .anyMatch(dependency -> isUnmet.computeIfAbsent(dependency, lacksACase)))
                    .forEach(blocked::add);
        }
        return blocked.size() == cases.size();
    }

    void addIfNeverStarted(Binary program, Function<Binary, Listing> listings) {
        if (isStarted) {
            return;
        }
        Listing listing = listings.apply(program);
        if (listing instanceof Listing.Listed listed) {
            unregistered = Optional.of(listed.module());
        } else if (listing instanceof Listing.Failed failed) {
            broken.put(program, new BrokenBinary(program, failed.message()));
        }
    }

    void addTo(Inventory inventory) {
        unregistered.ifPresent(inventory.modules()::add);
        if (variants.isEmpty()) {
            byLaunch.values().stream().findFirst().ifPresent(variants::addAll);
        }
        if (!variants.isEmpty()) {
            addUnclaimed(
                    variants.stream().filter(Variant::isOrdinary).findFirst().orElse(variants.get(0)));
        }
        boolean nameIsFree = broken.values().stream().noneMatch(entry -> broken.containsKey(entry.binary()));
        for (Variant variant : variants) {
            inventory.modules().add(variant.toModule(variant.equals(variants.get(0)) && nameIsFree));
        }
        inventory.broken().addAll(broken.values());
    }

    /**
     * Adds the cases that no entry names. Entries that only name cases merely divide a binary, whereas labels and
     * exclusions leave cases out on purpose.
     */
    private void addUnclaimed(Variant home) {
        Set<Unit> claimed = new HashSet<>();
        for (Variant variant : variants) {
            // Cases are matched by their paths, since another launch may list another tree.
            variant.cases()
                    .forEach(unit -> claimed.add(
                            variant.tree().equals(home.tree())
                                    ? unit
                                    : home.tree().find(unit.path()).orElse(unit)));
        }
        home.addUnclaimed(
                home.tree().cases().stream()
                        .filter(unit -> !claimed.contains(unit))
                        .toList(),
                !entriesChoose);
    }
}
