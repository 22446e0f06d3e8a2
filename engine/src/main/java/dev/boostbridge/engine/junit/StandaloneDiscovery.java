package dev.boostbridge.engine.junit;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.junit.eclipse.EclipseRun;
import dev.boostbridge.engine.junit.eclipse.Mirrors;
import dev.boostbridge.engine.junit.intellij.NoticesBetweenTests;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.project.SavedProject;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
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
        Notices notices = root.tool() == CallingTool.INTELLIJ ? new NoticesBetweenTests() : StandardError.QUIET;
        Workspace workspace = new Workspace(
                SavedProject.find(ProjectFolders.toSearchFrom(anchors), selectors.parameters(), notices), notices);
        if (workspace.settings().get(Setting.SKIP)) {
            return;
        }
        Selection selection = workspace.select(workspace.inventory(query), query);
        String anchor =
                anchors.isEmpty() ? BoostTests.class.getName() : anchors.get(0).getName();
        // A Surefire without the plugin needs a class to report under.
        Optional<String> className = Optional.of(anchor).filter(name -> root.tool() == CallingTool.SUREFIRE);
        boolean isEclipse = root.tool() == CallingTool.ECLIPSE;
        Optional<Mirrors> mirrors = isEclipse ? EclipseRun.mirrors(workspace, selection.inventory()) : Optional.empty();
        StandIns standIns = mirrors.map(StandIns::in)
                .orElse(StandIns.NONE)
                .or(workspace.settings().get(Setting.STUBS) ? new Stubs() : StandIns.NONE)
                .or(root.tool().needsMethods() ? StandIns.under(anchor) : StandIns.NONE);
        root.runs(new RootDescriptor.Discovered(workspace, selection, Optional.empty(), mirrors));
        selection
                .broken()
                .forEach(entry ->
                        root.addChild(BinaryDescriptor.broken(root.getUniqueId(), entry, className, root.tool())));
        for (Plan selected : selection.plans()) {
            Plan plan = isEclipse && !classes.isEmpty() ? EclipseRun.withoutRepeats(selected, query) : selected;
            if (!plan.cases().isEmpty()) {
                root.addChild(className
                        .map(name -> BinaryDescriptor.flat(root.getUniqueId(), plan, name))
                        .orElseGet(() -> BinaryDescriptor.nested(root.getUniqueId(), plan, standIns, root.tool())));
            }
        }
        // A warning would go unseen in a tree, so a term that misses fails too.
        Misses misses = Misses.of(List.of(selection), Term::excludes);
        String missed = misses.ofEverything().orElse(String.join("\n", misses.ofTerms()));
        if (!missed.isEmpty()) {
            throw new BridgeException(missed);
        }
    }
}
