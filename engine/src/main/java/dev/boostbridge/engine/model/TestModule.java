package dev.boostbridge.engine.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A binary that has listed its tree; or the CTest entries that are run as plain commands, each as one case.
 *
 * @param sourcePaths turns a {@code __FILE__} of this binary into the real file, where there is one
 */
public record TestModule(
        Binary binary, TestTree tree, UnaryOperator<String> sourcePaths, Claims claims, boolean isCommands) {
    public static TestModule whole(Binary binary, TestTree tree, UnaryOperator<String> sourcePaths) {
        return new TestModule(binary, tree, sourcePaths, Claims.wholeOf(tree), false);
    }

    public String id() {
        return binary.id();
    }

    public TestModule withBinary(Binary other) {
        return new TestModule(other, tree, sourcePaths, claims, isCommands);
    }

    /** Whether the unit runs without being named. A CTest entry can switch a case on or off. */
    public boolean isEnabled(Unit unit) {
        return claims.of(unit).isEmpty() ? unit.enabled() : !claims.isDisabled(unit);
    }

    /** The labels that the unit's own decorators and its CTest entries give it. */
    public List<String> ownLabelsOf(Unit unit) {
        return withEntryLabels(unit.ownLabels(), unit);
    }

    /** With those of its suites. */
    public List<String> labelsOf(Unit unit) {
        return withEntryLabels(unit.labels(), unit);
    }

    private List<String> withEntryLabels(List<String> labels, Unit unit) {
        if (claims.of(unit).isEmpty()) {
            return labels;
        }
        Set<String> all = new LinkedHashSet<>(labels);
        claims.of(unit).forEach(claim -> all.addAll(claim.entry().labels()));
        return List.copyOf(all);
    }
}
