package dev.boostbridge.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A suite or a case of one {@link TestTree}. Units are equal only to themselves. */
public final class Unit {
    /** What the listing says of a unit, apart from its place in the tree. */
    public record Traits(
            String name,
            boolean isSuite,
            Location location,
            boolean enabled,
            int expectedFailures,
            List<String> labels) {}

    private final Traits traits;
    private final @Nullable Unit parent;
    private final int index;
    private Map<String, Unit> children = Map.of();
    private List<Unit> dependencies = List.of();

    Unit(Traits traits, @Nullable Unit parent, int index) {
        this.traits = traits;
        this.parent = parent;
        this.index = index;
    }

    /** Returns false if the name is taken. */
    boolean adopt(Unit child) {
        if (children.isEmpty()) {
            children = new LinkedHashMap<>();
        }
        return children.putIfAbsent(child.name(), child) == null;
    }

    void dependOn(Unit other) {
        if (dependencies.isEmpty()) {
            dependencies = new ArrayList<>(1);
        }
        dependencies.add(other);
    }

    public String name() {
        return traits.name();
    }

    public boolean isSuite() {
        return traits.isSuite();
    }

    public boolean isCase() {
        return !traits.isSuite();
    }

    public boolean isMaster() {
        return parent == null;
    }

    public Location location() {
        return traits.location();
    }

    /** Whether Boost runs it when no filter is given. */
    public boolean enabled() {
        return traits.enabled();
    }

    public int expectedFailures() {
        return traits.expectedFailures();
    }

    public List<String> ownLabels() {
        return traits.labels();
    }

    /** Its own labels and those of its suites. */
    public List<String> labels() {
        List<String> inherited = parent == null ? List.of() : parent.labels();
        if (ownLabels().isEmpty()) {
            return inherited;
        }
        return Stream.concat(inherited.stream(), ownLabels().stream())
                .distinct()
                .toList();
    }

    /** JUnit allows no white space and none of its operators in a tag. */
    public static String tagOf(String label) {
        return label.strip().replaceAll("[\\s,()&|!]", "_");
    }

    /** Its position in the listing. */
    public int index() {
        return index;
    }

    /** The suite that holds it; the master suite holds itself. */
    public Unit suite() {
        return parent == null ? this : parent;
    }

    public Unit master() {
        return parent == null ? this : parent.master();
    }

    public Collection<Unit> children() {
        return Collections.unmodifiableCollection(children.values());
    }

    public @Nullable Unit child(String name) {
        return children.get(name);
    }

    /** The units that its own {@code depends_on} names. */
    public List<Unit> dependencies() {
        return Collections.unmodifiableList(dependencies);
    }

    /** The units that its own {@code depends_on} names, after those that its suites name. */
    public List<Unit> allDependencies() {
        List<Unit> inherited = parent == null ? List.of() : parent.allDependencies();
        return dependencies.isEmpty()
                ? inherited
                : Stream.concat(inherited.stream(), dependencies.stream()).toList();
    }

    /** The cases that must pass first. One dependency may stand for thousands, so do not ask this of every case. */
    public List<Unit> prerequisites() {
        List<Unit> all = new ArrayList<>();
        allDependencies().forEach(dependency -> dependency.addCasesTo(all));
        return all;
    }

    /** Whether the case is one of its {@link #prerequisites}. */
    public boolean needs(Unit other) {
        return allDependencies().stream().anyMatch(other::isWithin);
    }

    /** The units from below the master suite down to this one. */
    public List<Unit> lineage() {
        if (parent == null) {
            return new ArrayList<>();
        }
        List<Unit> lineage = parent.lineage();
        lineage.add(this);
        return lineage;
    }

    /** Its path below the master suite, as Boost spells it. */
    public String path() {
        if (parent == null) {
            return "";
        }
        return parent.isMaster() ? name() : parent.path() + "/" + name();
    }

    public boolean isWithin(Unit ancestor) {
        return equals(ancestor) || (parent != null && parent.isWithin(ancestor));
    }

    /** The cases at or below it, in the listing's order. */
    public List<Unit> cases() {
        List<Unit> cases = new ArrayList<>();
        addCasesTo(cases);
        return cases;
    }

    private void addCasesTo(List<Unit> cases) {
        if (isCase()) {
            cases.add(this);
            return;
        }
        for (Unit child : children.values()) {
            child.addCasesTo(cases);
        }
    }

    @Override
    public String toString() {
        return isMaster() ? name() : path();
    }
}
