package dev.boostbridge.engine.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The cases of one binary to report.
 *
 * @param cases in the listing's order
 * @param skipped those of them that will not be started, with the reason
 * @param triedFirst cases that failed last time. If one of them still does, the others are left out.
 */
public record Plan(TestModule module, List<Unit> cases, Map<Unit, String> skipped, List<Unit> triedFirst) {
    public Plan(TestModule module, List<Unit> cases, Map<Unit, String> skipped) {
        this(module, cases, skipped, List.of());
    }

    public Plan tryingFirst(List<Unit> failed) {
        return new Plan(module, cases, skipped, failed);
    }

    /** These cases and their prerequisites. */
    public Plan narrowedTo(List<Unit> wanted) {
        return only(tree().withPrerequisites(wanted)::contains);
    }

    /** The cases of both plans of one binary. A case is skipped only if neither runs it. */
    public Plan and(Plan other) {
        if (cases.isEmpty() || other.cases.isEmpty()) {
            return cases.isEmpty() ? other : this;
        }
        Map<Unit, String> skippedInBoth = new HashMap<>(skipped);
        skippedInBoth.putAll(other.skipped);
        Stream.concat(runnable().stream(), other.runnable().stream()).forEach(skippedInBoth::remove);
        return new Plan(
                module,
                Stream.concat(cases.stream(), other.cases.stream())
                        .distinct()
                        .sorted(Comparator.comparingInt(Unit::index))
                        .toList(),
                skippedInBoth,
                triedFirst);
    }

    /** A checksum of the cases that run together. A case may pass in one set and fail in another. */
    public long caseSet() {
        return Checksum.of(runnable().stream().map(Unit::path).toList());
    }

    /** The last plan with only its last case by name, which is the same in whatever order the cases are registered. */
    public static Optional<Plan> lastCaseOf(List<Plan> plans) {
        return plans.stream()
                .reduce((first, last) -> last)
                .flatMap(last -> last.cases.stream()
                        .max(Comparator.comparing(Unit::path))
                        .map(unit -> last.only(unit::equals)));
    }

    public Binary binary() {
        return module.binary();
    }

    public TestTree tree() {
        return module.tree();
    }

    public List<Unit> runnable() {
        return cases.stream().filter(unit -> !skipped.containsKey(unit)).toList();
    }

    public Plan withLaunch(Launch launch) {
        return new Plan(module.withBinary(binary().withLaunch(launch)), cases, skipped);
    }

    public Plan only(Predicate<Unit> kept) {
        Map<Unit, String> keptSkips = new HashMap<>(skipped);
        keptSkips.keySet().removeIf(kept.negate());
        return new Plan(
                module,
                cases.stream().filter(kept).toList(),
                keptSkips,
                triedFirst.stream().filter(kept).toList());
    }
}
