package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The patterns that a word may become, one level at a time. */
public final class Completions {
    private Completions() {}

    public static Set<String> of(String typed, List<TestModule> modules) {
        Set<String> names = new TreeSet<>();
        for (TestModule module : modules) {
            String binary = module.id() + "#";
            String qualifier = typed.startsWith(binary) ? binary : "";
            if (qualifier.isEmpty()) {
                names.add(binary);
            }
            for (Unit unit : module.tree().units()) {
                String path = qualifier + unit.path();
                if (!unit.isMaster() && path.indexOf('/', typed.length()) < 0) {
                    names.add(path + (unit.isSuite() ? "/" : ""));
                }
                module.ownLabelsOf(unit).forEach(label -> names.add("@" + label));
            }
        }
        names.removeIf(name -> !name.startsWith(typed));
        return names;
    }
}
