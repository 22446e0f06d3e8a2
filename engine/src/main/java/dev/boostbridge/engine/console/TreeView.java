package dev.boostbridge.engine.console;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Draws the selected part of a tree, for the {@code list} goal. */
public final class TreeView {
    private TreeView() {}

    /** Files below {@code base} are shown relative to it. */
    public static void print(Plan plan, Map<Unit, String> descriptions, Path base, Consumer<String> out) {
        out.accept(
                plan.module().id() + "  " + relative(plan.binary().executable().toString(), base));
        Set<Unit> shown = new HashSet<>();
        for (Unit selected : plan.cases()) {
            List<Unit> lineage = selected.lineage();
            for (int depth = 0; depth < lineage.size(); depth++) {
                Unit unit = lineage.get(depth);
                if (shown.add(unit)) {
                    out.accept("  ".repeat(depth + 1)
                            + line(plan.module(), unit, base)
                            + (descriptions.containsKey(unit) ? "  \"" + descriptions.get(unit) + "\"" : ""));
                }
            }
        }
    }

    private static String line(TestModule module, Unit unit, Path base) {
        return unit.name()
                + (unit.isSuite() ? "/" : "")
                + (unit.location().isKnown() ? "  " + relative(unit.location().toString(), base) : "")
                + module.ownLabelsOf(unit).stream().map(label -> "  @" + label).collect(joining())
                + (module.isEnabled(unit) ? "" : "  disabled");
    }

    private static String relative(String path, Path base) {
        String prefix = base + File.separator;
        return path.startsWith(prefix) ? path.substring(prefix.length()) : path;
    }
}
