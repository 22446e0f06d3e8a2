package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.SourceLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the cases that each override of {@code boost-test.toml} is for. */
final class Overrides {
    private final Project project;
    private final SourceLookup lookup;

    Overrides(Project project, SourceLookup lookup) {
        this.project = project;
        this.lookup = new SourceLookup(
                List.of(project.baseDirectory()), lookup.finder(), lookup.sources(), Notices.NONE, lookup.wording());
    }

    CaseRules over(Inventory inventory) {
        List<CaseRules.Matched> matched = new ArrayList<>();
        for (Configuration.SomeCases some : project.configuration().overrides()) {
            matched.add(new CaseRules.Matched(casesOf(some, inventory), Settings.from(some.properties())));
        }
        return new CaseRules(project.settings(), matched);
    }

    void warnOfUnused(Inventory whole, Notices notices) {
        for (Configuration.SomeCases some : project.configuration().overrides()) {
            if (casesOf(some, whole).isEmpty()) {
                notices.warn(
                        some.place() + ": no case matches \"" + some.cases() + "\", so this override has no effect.");
            }
        }
    }

    private Map<String, Set<Unit>> casesOf(Configuration.SomeCases some, Inventory inventory) {
        return Selection.casesOf(inventory, Query.parse(some.cases()), lookup);
    }
}
