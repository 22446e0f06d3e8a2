package dev.boostbridge.engine.junit;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.junit.surefire.Handoff;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The tree for one request in Surefire's JVM: a class for each binary, with its cases directly below. */
record SurefireTree(Handoff.Content content, RootDescriptor root) {
    void add(List<Class<?>> markers, List<Class<?>> annotated, List<Address> reruns) {
        ProjectSelection given = content.given();
        Set<String> marked = markers.stream().map(Class::getSimpleName).collect(toSet());
        Set<String> failed = reruns.stream().map(Address::binary).collect(toSet());
        Optional<Selection> further = selectionOf(annotated);
        root.runs(new Discovered.InFork(content.run(), given));
        for (BrokenBinary broken : given.inventory().broken()) {
            String id = broken.binary().id();
            boolean isGiven = given.selection().broken().contains(broken);
            if (failed.contains(id)
                    || (isGiven
                            ? marked.contains(id)
                            : further.filter(more -> more.broken().contains(broken))
                                    .isPresent())) {
                root.addChild(
                        BinaryDescriptor.broken(root.getUniqueId(), broken, Optional.of(classOf(id)), root.habits()));
            }
        }
        Map<String, Plan> givenPlans = byBinary(given.plans());
        Map<String, Plan> furtherPlans = byBinary(further.map(Selection::plans).orElse(List.of()));
        for (TestModule module : given.inventory().modules()) {
            Plan none = new Plan(module, List.of(), Map.of());
            Plan ofPlugin = givenPlans.getOrDefault(module.id(), none);
            Plan own = marked.contains(module.id()) ? ofPlugin : none;
            Plan more = furtherPlans.getOrDefault(module.id(), none);
            if (!own.cases().isEmpty() || !more.cases().isEmpty()) {
                root.addChild(BinaryDescriptor.given(
                        root.getUniqueId(),
                        own.and(more),
                        classOf(module.id()),
                        own.cases(),
                        marked.contains(module.id()) ? List.of() : ofPlugin.cases()));
            } else if (failed.contains(module.id())) {
                root.addChild(BinaryDescriptor.rerun(root.getUniqueId(), none, classOf(module.id()), reruns));
            }
        }
    }

    /** The cases of the {@code @BoostTests} classes that the plugin has not seen to, as when a {@code @Suite} selects one. */
    private Optional<Selection> selectionOf(List<Class<?>> annotated) {
        boolean isInSuite = root.getUniqueId().getSegments().size() > 1;
        List<List<Term>> lists = annotated.stream()
                .filter(type -> isInSuite || !content.run().anchors().contains(type.getName()))
                .flatMap(type -> Selectors.termsOf(type).stream())
                .toList();
        if (lists.isEmpty()) {
            return Optional.empty();
        }
        Workspace workspace = new Workspace(content.given().project(), Notices.NONE);
        return Optional.of(ProjectSelection.of(workspace, content.given().inventory(), new Query(lists))
                .selection());
    }

    private String classOf(String binary) {
        return content.run().markerPackage() + "." + binary;
    }

    private static Map<String, Plan> byBinary(List<Plan> plans) {
        return plans.stream().collect(Collectors.toMap(plan -> plan.module().id(), plan -> plan));
    }
}
