package dev.boostbridge.engine.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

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

    /** A checksum of the cases that run together. A case may pass in one set and fail in another. */
    public long caseSet() {
        return Checksum.of(runnable().stream().map(Unit::path).toList());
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
