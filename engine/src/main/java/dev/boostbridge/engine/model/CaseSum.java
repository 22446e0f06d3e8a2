package dev.boostbridge.engine.model;

import java.util.Collection;

/** Stands for a set of cases by their names, in whatever order they come. It guards against chance, not against a forger. */
public record CaseSum(int count, long sum) {
    public static final CaseSum NONE = new CaseSum(0, 0);

    /** A case that is disabled counts as another one. */
    public static CaseSum of(TestTree tree) {
        return ofMarks(tree.cases().stream()
                .map(unit -> Checksum.mix(markOf("", unit), unit.enabled() ? 1 : 0))
                .toList());
    }

    public static CaseSum ofMarks(Collection<Long> marks) {
        return new CaseSum(
                marks.size(), marks.stream().mapToLong(Long::longValue).sum());
    }

    /** The same for the cases of two trees that have the same names. */
    public static long markOf(String binary, Unit unit) {
        return unit.isMaster()
                ? Checksum.ofName(binary)
                : Checksum.mix(markOf(binary, unit.suite()), Checksum.ofName(unit.name()));
    }
}
