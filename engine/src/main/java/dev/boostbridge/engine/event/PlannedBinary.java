package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a run sets out to do with one binary, in terms that need neither the binary nor the project to be shown again. */
public final class PlannedBinary {
    private final Name name;
    private final List<Unit> cases;
    private final long caseSet;
    private final boolean isWholeTree;
    private final Function<Unit, List<String>> ownLabels;

    /**
     * What it is called.
     *
     * @param project the name of its project
     * @param className stands for it in reports
     */
    public record Name(String project, String id, String className) {}

    /** @param caseSet see {@link Plan#caseSet} */
    public PlannedBinary(Name name, List<Unit> cases, long caseSet, boolean isWholeTree) {
        this(name, cases, caseSet, isWholeTree, Unit::ownLabels);
    }

    private PlannedBinary(
            Name name, List<Unit> cases, long caseSet, boolean isWholeTree, Function<Unit, List<String>> ownLabels) {
        this.name = name;
        this.cases = cases;
        this.caseSet = caseSet;
        this.isWholeTree = isWholeTree;
        this.ownLabels = ownLabels;
    }

    public static PlannedBinary of(Name name, Plan plan) {
        return new PlannedBinary(
                name,
                plan.cases(),
                plan.caseSet(),
                plan.cases().size() == plan.tree().cases().size(),
                plan.module()::ownLabelsOf);
    }

    /** Those of its decorators and its CTest entries. A unit at the top has those of the master suite too. */
    public List<String> ownLabelsOf(Unit unit) {
        List<String> above = unit.suite().isMaster() ? ownLabels.apply(unit.suite()) : List.of();
        return above.isEmpty()
                ? ownLabels.apply(unit)
                : Stream.concat(above.stream(), ownLabels.apply(unit).stream()).toList();
    }

    public Name name() {
        return name;
    }

    public String id() {
        return name.id();
    }

    /** None if it could not be listed. */
    public List<Unit> cases() {
        return cases;
    }

    public long caseSet() {
        return caseSet;
    }

    public boolean isWholeTree() {
        return isWholeTree;
    }
}
