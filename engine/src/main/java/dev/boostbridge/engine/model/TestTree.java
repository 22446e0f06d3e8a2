package dev.boostbridge.engine.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The units of one binary, as it lists them. */
public final class TestTree {
    private final List<Unit> units;
    private final List<Unit> cases;
    private final boolean hasDependencies;
    private final Map<String, String> files;
    private final Set<Unit> suitesWithTimeLimits;

    private TestTree(Builder builder) {
        files = builder.files;
        suitesWithTimeLimits = builder.suitesWithTimeLimits;
        units = List.copyOf(builder.units);
        cases = List.copyOf(master().cases());
        hasDependencies = builder.hasDependencies;
    }

    public Unit master() {
        return units.get(0);
    }

    /** All units, each suite before its children, the master suite first. */
    public List<Unit> units() {
        return units;
    }

    public List<Unit> cases() {
        return cases;
    }

    public boolean hasDependencies() {
        return hasDependencies;
    }

    /** Whether Boost limits the time that the suite's cases take together. */
    public boolean hasTimeLimit(Unit suite) {
        return suitesWithTimeLimits.contains(suite);
    }

    /** Each {@code __FILE__} of the listing, with the file that it was found to be. */
    public Map<String, String> files() {
        return files;
    }

    public Optional<Unit> find(String path) {
        return Optional.ofNullable(find(master(), path));
    }

    // Tries every slash, since a name that was set by hand may hold one.
    private static @Nullable Unit find(Unit suite, String path) {
        Unit found = suite.child(path);
        for (int slash = path.indexOf('/'); found == null && slash >= 0; slash = path.indexOf('/', slash + 1)) {
            Unit child = suite.child(path.substring(0, slash));
            found = child == null ? null : find(child, path.substring(slash + 1));
        }
        return found;
    }

    /** The given cases and all that they need, directly or not. */
    public Set<Unit> withPrerequisites(Collection<Unit> wanted) {
        Set<Unit> all = new HashSet<>(wanted);
        Set<Unit> expanded = new HashSet<>();
        Deque<Unit> unvisited = new ArrayDeque<>(hasDependencies ? wanted : List.of());
        while (!unvisited.isEmpty()) {
            for (Unit dependency : unvisited.remove().allDependencies()) {
                if (expanded.add(dependency)) {
                    dependency.cases().stream().filter(all::add).forEach(unvisited::add);
                }
            }
        }
        return all;
    }

    /** Refuses a further unit if the tree has this many, with its master suite. */
    public static void requireRoomAfter(int units) {
        if (units > Limits.UNITS) {
            throw new BridgeException("its tree has more than " + Limits.UNITS + " units, the limit. Split the binary");
        }
    }

    /** Collects units in the listing's order, and refuses a tree that is past the limits. */
    public static final class Builder {
        private final List<Unit> units = new ArrayList<>();
        private final Map<String, String> files = new HashMap<>();
        private final Set<Unit> suitesWithTimeLimits = new HashSet<>();
        private boolean hasDependencies;

        public Builder(String masterName) {
            units.add(new Unit(new Unit.Traits(masterName, true, Location.UNKNOWN, true, 0, List.of()), null, 0));
        }

        public Unit master() {
            return units.get(0);
        }

        public Unit add(Unit suite, Unit.Traits traits) {
            requireRoomAfter(units.size());
            if (traits.isSuite() && suite.lineage().size() >= Limits.DEPTH) {
                throw new BridgeException(
                        "its suites are nested deeper than " + Limits.DEPTH + " levels, the limit. Flatten them");
            }
            Unit unit = new Unit(traits, suite, units.size());
            if (!suite.adopt(unit)) {
                throw new BridgeException("it registers " + unit + " twice. Give each unit a name of its own");
            }
            units.add(unit);
            return unit;
        }

        public Map<String, String> files() {
            return files;
        }

        public void addDependency(Unit dependent, Unit prerequisite) {
            dependent.dependOn(prerequisite);
            hasDependencies = true;
        }

        public void addTimeLimit(Unit suite) {
            suitesWithTimeLimits.add(suite);
        }

        public TestTree build() {
            return new TestTree(this);
        }
    }
}
