package dev.boostbridge.engine;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes a listed binary without starting one. Each line is a unit's path, which for a suite ends in a slash, and then any
 * of {@code off}, {@code @label}, {@code needs=PATH} and {@code at=FILE:LINE}. Suites need no line of their own.
 */
public final class Trees {
    private static final Pattern TRAIT = Pattern.compile(" (off\\b|@\\S+|needs=\\S+|at=\\S+)");

    private final TestTree.Builder builder = new TestTree.Builder("module");
    private final Map<String, Unit> units = new HashMap<>(Map.of("", builder.master()));

    private Trees() {}

    public static TestTree of(String... lines) {
        Trees trees = new Trees();
        Stream.of(lines).forEach(trees::add);
        return trees.builder.build();
    }

    public static TestModule module(String id, String... lines) {
        return TestModule.whole(binary(id), of(lines), UnaryOperator.identity());
    }

    public static Binary binary(String id) {
        return Binary.of(id, Entries.BUILD.resolve(id), Launch.in(Entries.BUILD));
    }

    public static List<Unit> units(TestTree tree, String... paths) {
        return Stream.of(paths).map(path -> tree.find(path).orElseThrow()).toList();
    }

    /** Without any path, the plan has all cases. */
    public static Plan plan(TestModule module, String... paths) {
        return new Plan(module, paths.length == 0 ? module.tree().cases() : units(module.tree(), paths), Map.of());
    }

    private Unit add(String line) {
        String spelt = TRAIT.matcher(line).replaceAll("");
        String path = spelt.replaceFirst("/$", "");
        String above = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        Unit suite = units.containsKey(above) ? units.get(above) : add(above + "/");
        Location place = traits(line, "at=").stream()
                .map(at -> new Location(at.replaceFirst(":\\d+$", ""), Integer.parseInt(at.replaceFirst(".*:", ""))))
                .findFirst()
                .orElse(Location.UNKNOWN);
        boolean isEnabled = suite.enabled() && traits(line, "off").isEmpty();
        Unit unit = builder.add(
                suite,
                new Unit.Traits(
                        path.substring(path.lastIndexOf('/') + 1),
                        spelt.endsWith("/"),
                        place,
                        isEnabled,
                        0,
                        traits(line, "@")));
        builder.files().put(place.file(), place.file());
        traits(line, "needs=").forEach(needed -> builder.addDependency(unit, units.get(needed)));
        units.put(path, unit);
        return unit;
    }

    private static List<String> traits(String line, String opening) {
        return TRAIT.matcher(line)
                .results()
                .map(trait -> trait.group(1))
                .filter(trait -> trait.startsWith(opening))
                .map(trait -> trait.substring(opening.length()))
                .toList();
    }
}
