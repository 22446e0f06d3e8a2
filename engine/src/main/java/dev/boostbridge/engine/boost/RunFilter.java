package dev.boostbridge.engine.boost;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Writes the {@code --run_test} arguments that make Boost run exactly some cases and their
 * prerequisites. Boost's filter does more than it says: a suite brings its disabled cases, and each
 * of those its prerequisites. All that is switched off again here.
 */
public final class RunFilter {
    // Linux allows 128 KiB for one argument; a character takes up to three bytes.
    private static final int ARGUMENT_CHARS = 20_000;

    private final Set<Unit> wanted;
    // Boost ignores a suite's name if a prerequisite inside it has already switched the suite on.
    private final boolean mayNameSuites;
    private final Set<Unit> touched = new HashSet<>();

    /** Filters, and the units that they name. */
    private record Part(List<String> filters, List<Unit> enabled, int length) {
        static Part of(List<String> filters, List<Unit> enabled) {
            return new Part(
                    filters, enabled, filters.stream().mapToInt(String::length).sum());
        }
    }

    private RunFilter(Set<Unit> wanted, boolean mayNameSuites) {
        this.mayNameSuites = mayNameSuites;
        this.wanted = wanted;
        for (Unit unit : wanted) {
            Unit ancestor = unit;
            while (touched.add(ancestor)) {
                ancestor = ancestor.suite();
            }
        }
    }

    public static List<String> arguments(TestTree tree, Collection<Unit> cases) {
        Set<Unit> wanted = tree.withPrerequisites(cases);
        if (isDefaultRun(tree, wanted)) {
            return List.of();
        }
        RunFilter filter = new RunFilter(wanted, !tree.hasDependencies());
        Part part = filter.enable(tree.master());
        List<String> filters = new ArrayList<>(part.filters());
        if (tree.hasDependencies()) {
            filters.addAll(filter.disablePulledIn(tree, part.enabled()));
        }
        List<String> arguments = new ArrayList<>();
        for (String joined : join(filters, ":")) {
            arguments.add("--run_test=" + joined);
        }
        return arguments;
    }

    /**
     * Whether these arguments are sure to choose a case. They may not be, since a wrapper or the system may change
     * letters beyond ASCII, and a careless script splits words at spaces.
     */
    public static Predicate<Unit> surelyChooses(TestTree tree, List<String> arguments) {
        List<String> filters = new Options(arguments).filters();
        AtomicReference<Set<Unit>> chosen = new AtomicReference<>();
        return unit -> filters.isEmpty()
                || (unit.path().matches("[!-~]*")
                        && requireNonNull(chosen.updateAndGet(
                                        known -> known == null ? BoostFilter.enabledCases(tree, filters) : known))
                                .contains(unit));
    }

    private static boolean isDefaultRun(TestTree tree, Set<Unit> wanted) {
        for (Unit unit : tree.cases()) {
            if (unit.enabled() != wanted.contains(unit)) {
                return false;
            }
        }
        return true;
    }

    /** The shorter of: naming what is wanted in the suite, or naming the suite and what is not wanted. */
    private Part enable(Unit suite) {
        List<Unit> whole = new ArrayList<>();
        List<String> filters = new ArrayList<>();
        List<Unit> enabled = new ArrayList<>();
        for (Unit child : suite.children()) {
            if (touched.contains(child) && (child.isCase() || (mayNameSuites && wanted.containsAll(child.cases())))) {
                whole.add(child);
            } else if (touched.contains(child)) {
                Part part = enable(child);
                filters.addAll(part.filters());
                enabled.addAll(part.enabled());
            }
        }
        filters.addAll(naming("", suite, whole, true));
        enabled.addAll(whole);
        Part adding = Part.of(filters, enabled);
        if (adding.length() < SiblingPatterns.READABLE_CHARS
                || (!mayNameSuites && suite.children().stream().anyMatch(Unit::isSuite))) {
            return adding;
        }
        List<String> subtracting = new ArrayList<>(List.of(pathTo(suite) + "*"));
        if (!disable(suite, subtracting)) {
            return adding;
        }
        Part other = Part.of(subtracting, List.of(suite));
        return other.length() < adding.length() ? other : adding;
    }

    /** Returns false if some unit cannot be named exactly. */
    private boolean disable(Unit suite, List<String> filters) {
        List<Unit> unwanted = new ArrayList<>();
        for (Unit child : suite.children()) {
            if (!SiblingPatterns.isSpellable(child.name())) {
                return false;
            }
            if (!touched.contains(child)) {
                unwanted.add(child);
            } else if (child.isSuite() && !disable(child, filters)) {
                return false;
            }
        }
        filters.addAll(naming("!", suite, unwanted, false));
        return suite.lineage().stream().allMatch(unit -> SiblingPatterns.isSpellable(unit.name()));
    }

    private List<String> disablePulledIn(TestTree tree, List<Unit> enabled) {
        Set<Unit> named = new HashSet<>();
        enabled.forEach(unit -> named.addAll(unit.cases()));
        Map<Unit, List<Unit>> pulledIn = tree.withPrerequisites(named).stream()
                .filter(unit -> !named.contains(unit))
                .sorted(Comparator.comparingInt(Unit::index))
                .collect(groupingBy(Unit::suite, LinkedHashMap::new, Collectors.toList()));
        List<String> filters = new ArrayList<>();
        pulledIn.forEach((suite, units) -> filters.addAll(naming("!", suite, units, false)));
        return filters;
    }

    private static List<String> naming(String sign, Unit suite, List<Unit> children, boolean mayOverreach) {
        List<String> filters = new ArrayList<>();
        for (String names : join(SiblingPatterns.matching(suite, children, mayOverreach), ",")) {
            filters.add(sign + pathTo(suite) + names);
        }
        return filters;
    }

    private static String pathTo(Unit suite) {
        StringBuilder path = new StringBuilder();
        for (Unit level : suite.lineage()) {
            path.append(SiblingPatterns.spell(level)).append('/');
        }
        return path.toString();
    }

    private static List<String> join(Collection<String> pieces, String separator) {
        List<String> joined = new ArrayList<>();
        StringBuilder current = new StringBuilder();
        for (String piece : pieces) {
            if (!current.isEmpty() && current.length() + piece.length() > ARGUMENT_CHARS) {
                joined.add(current.toString());
                current.setLength(0);
            }
            current.append(current.isEmpty() ? "" : separator).append(piece);
        }
        if (!current.isEmpty()) {
            joined.add(current.toString());
        }
        return joined;
    }
}
