package dev.boostbridge.engine.junit;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.project.SavedProject;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.workspace.Workspace;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Discovery for IDEs and all other launchers. Nothing is prepared, so it builds, lists and selects by itself. */
final class StandaloneDiscovery {
    private StandaloneDiscovery() {}

    static void discover(Selectors selectors, RootDescriptor root) {
        List<Class<?>> classes = selectors.classes();
        Query query = selectors.query(classes);
        if (query.lists().isEmpty()) {
            return;
        }
        List<Class<?>> anchors = Stream.concat(
                        classes.stream(), selectors.stubMethods().stream().map(Method::getDeclaringClass))
                .toList();
        Notices notices = root.habits().notices();
        Project project = SavedProject.find(ProjectFolders.toSearchFrom(anchors), selectors.parameters(), notices);
        if (project.isSkipped()) {
            return;
        }
        Workspace workspace = new Workspace(project, notices);
        Optional<ProjectSelection> selected = Optional.empty();
        try {
            selected = Optional.of(ProjectSelection.of(workspace, workspace.inventory(query), query));
            String anchor = anchors.isEmpty()
                    ? BoostTests.class.getName()
                    : anchors.get(0).getName();
            addTree(selected.get(), anchor, !classes.isEmpty(), root);
            requireMatches(selected.get().selection());
            root.runs(new Discovered.Alone(workspace, query, selected, Optional.empty()));
        } catch (BridgeException e) {
            root.runs(new Discovered.Alone(workspace, query, selected, Optional.of(e)));
            throw e;
        }
    }

    private static void addTree(ProjectSelection selected, String anchor, boolean isForClasses, RootDescriptor root) {
        Habits habits = root.habits();
        Selection selection = selected.selection();
        Optional<String> className = Optional.of(anchor).filter(name -> habits.needsFlatTree());
        StandIns stubs = selected.project().settings().get(Setting.STUBS) ? new Stubs() : StandIns.NONE;
        StandIns standIns = habits.standIns(selected.workspace(), selection.inventory(), stubs, anchor);
        selection
                .broken()
                .forEach(broken ->
                        root.addChild(BinaryDescriptor.broken(root.getUniqueId(), broken, className, habits)));
        for (Plan whole : selected.plans()) {
            Plan plan = isForClasses ? habits.ofClasses(whole, selection.query()) : whole;
            if (!plan.cases().isEmpty()) {
                root.addChild(className
                        .map(name -> BinaryDescriptor.flat(root.getUniqueId(), plan, name))
                        .orElseGet(() -> BinaryDescriptor.nested(root.getUniqueId(), plan, standIns, habits)));
            }
        }
    }

    /** A warning would go unseen in a tree, so a term that misses fails too. */
    private static void requireMatches(Selection selection) {
        Misses misses = Misses.of(List.of(selection), Term::excludes);
        String missed = misses.ofEverything().orElse(String.join("\n", misses.ofTerms()));
        if (!missed.isEmpty()) {
            throw new BridgeException(missed);
        }
    }
}
