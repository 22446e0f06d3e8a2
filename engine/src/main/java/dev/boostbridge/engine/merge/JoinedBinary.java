package dev.boostbridge.engine.merge;

import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.CaseSum;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.report.JavaNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cases that the parts have planned for one binary, in one tree. */
final class JoinedBinary {
    // No part knows the order of the whole listing. This one is the same for cases that register themselves.
    private static final Comparator<Node> AS_DECLARED = Comparator.comparing(
                    (Node node) -> node.unit.location().file())
            .thenComparingInt(node -> node.unit.location().line())
            .thenComparingInt(node -> node.unit.name().length())
            .thenComparing(node -> node.unit.name());

    private final PlannedBinary binary;
    private final Unit master;

    private static final class Node {
        final Unit unit;
        final Map<String, Node> children;

        Node(Unit unit) {
            this.unit = unit;
            this.children = unit.isSuite() ? new HashMap<>() : Map.of();
        }
    }

    /** @param files finds the source files on this machine */
    JoinedBinary(BinaryKey key, List<PlannedBinary> parts, UnaryOperator<String> files) {
        TestTree.Builder builder = new TestTree.Builder("");
        Node top = new Node(builder.master());
        parts.stream()
                .flatMap(part -> part.cases().stream().limit(1))
                .forEach(first -> addChildren(first.master(), top));
        build(top, builder.master(), builder, files);
        TestTree tree = builder.build();
        master = tree.master();
        binary = new PlannedBinary(
                new PlannedBinary.Name(
                        key.project(),
                        key.id(),
                        JavaNames.undivided(parts.get(0).name().className())),
                tree.cases(),
                0,
                false);
    }

    private static void addChildren(Unit suite, Node into) {
        for (Unit child : suite.children()) {
            Node node = into.children.computeIfAbsent(child.name(), name -> new Node(child));
            if (node.unit.isSuite()) {
                addChildren(child, node);
            }
        }
    }

    private static void build(Node node, Unit suite, TestTree.Builder tree, UnaryOperator<String> files) {
        List<Node> children = new ArrayList<>(node.children.values());
        children.sort(AS_DECLARED);
        for (Node child : children) {
            Unit old = child.unit;
            Unit added = tree.add(
                    suite,
                    new Unit.Traits(
                            old.name(), old.isSuite(), old.location().withFile(files), true, 0, old.ownLabels()));
            if (added.isSuite()) {
                build(child, added, tree, files);
            }
        }
    }

    PlannedBinary binary() {
        return binary;
    }

    /** The case that has the names of a part's. Nothing if a part from another tree has a suite there. */
    Optional<Unit> caseLike(Unit ofPart) {
        return Optional.ofNullable(unitLike(ofPart)).filter(Unit::isCase);
    }

    private @Nullable Unit unitLike(Unit ofPart) {
        if (ofPart.isMaster()) {
            return master;
        }
        Unit suite = unitLike(ofPart.suite());
        return suite == null ? null : suite.child(ofPart.name());
    }

    CaseSum sumWithout(Set<Long> leftOut) {
        return CaseSum.ofMarks(binary.cases().stream()
                .map(unit -> CaseSum.markOf(binary.id(), unit))
                .filter(mark -> !leftOut.contains(mark))
                .toList());
    }
}
