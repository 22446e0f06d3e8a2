package dev.boostbridge.engine.junit;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.Match;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.workspace.ProjectFile;
import dev.boostbridge.engine.workspace.Workspace;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Discovery for IDEs and all other launchers. Nothing is prepared, so it builds, lists and selects by itself. */
final class StandaloneDiscovery {
    private StandaloneDiscovery() {}

    /** @param isFlat whether the launcher is a Surefire without the plugin */
    static void discover(Selectors selectors, RootDescriptor root, boolean isFlat) {
        List<Class<?>> classes = selectors.classes();
        List<Method> methods = new ArrayList<>(selectors.stubMethods());
        List<Term> terms = new ArrayList<>(selectors.cursors());
        boolean wantsAll = selectors.selectsWholeEngine();
        for (Class<?> type : classes) {
            BoostTests annotation = type.getAnnotation(BoostTests.class);
            if (annotation == null) {
                methods.addAll(List.of(type.getDeclaredMethods()));
                continue;
            }
            List<Term> own = Term.parse(annotation.value());
            wantsAll |= own.stream().allMatch(Term::excludes);
            terms.addAll(own);
        }
        Map<Address, Boolean> addresses = new LinkedHashMap<>();
        for (Method method : methods) {
            Stubs.addressOf(method)
                    .ifPresent(address ->
                            addresses.merge(address, selectors.stubMethods().contains(method), Boolean::logicalOr));
        }
        selectors.addresses().forEach(address -> addresses.put(address, true));
        if (!wantsAll && terms.isEmpty() && addresses.isEmpty()) {
            return;
        }
        if (wantsAll) {
            terms.add(new Term("*", false));
        }
        List<Class<?>> anchors = Stream.concat(
                        classes.stream(), methods.stream().map(Method::getDeclaringClass))
                .toList();
        Workspace workspace = workspace(anchors, selectors.parameters());
        if (!workspace.settings().skip()) {
            Optional<String> className = isFlat
                    ? Optional.of(
                            anchors.isEmpty()
                                    ? BoostTests.class.getName()
                                    : anchors.get(0).getName())
                    : Optional.empty();
            addSelected(workspace, terms, addresses, root, className);
        }
    }

    private static Workspace workspace(List<Class<?>> anchors, Map<String, String> parameters) {
        Path current = Path.of("").toAbsolutePath();
        Project project =
                ProjectFile.find(Selectors.homes(anchors), CallingTool.CONSOLE).orElse(Project.in(current));
        Workspace workspace = new Workspace(project.overriddenBy(parameters), current, CallingTool.CONSOLE);
        if (!workspace.isConfigured()) {
            throw new BridgeException(
                    "No Boost.Test binary is known here. Run \"mvn process-test-classes\" once, so that the plugin's configuration is saved, or set the configuration parameter "
                            + Setting.BINARIES.key() + ".");
        }
        return workspace;
    }

    /** @param addresses each with whether the user named that very unit */
    private static void addSelected(
            Workspace workspace,
            List<Term> terms,
            Map<Address, Boolean> addresses,
            RootDescriptor root,
            Optional<String> className) {
        Inventory inventory = workspace.inventory(addresses.isEmpty() ? terms : List.of());
        Selection selection = workspace.select(inventory, terms);
        if (terms.isEmpty()) {
            selection.clear();
        }
        List<String> misses = new ArrayList<>(terms.stream()
                .filter(term -> !term.excludes() && !selection.hasMatched(term))
                .map(selection::explain)
                .toList());
        addresses.forEach((address, isNamed) -> {
            List<Unit> units = inventory.modules().stream()
                    .flatMap(module -> address.in(module).stream())
                    .toList();
            units.forEach(unit -> selection.add(new Match(unit, isNamed)));
            if (units.isEmpty()) {
                misses.add(selection.explain(new Term(address.binary() + "#" + address.path(), false)));
            }
        });
        List<BrokenBinary> broken = selection.broken().stream()
                .filter(entry -> !terms.isEmpty()
                        || addresses.keySet().stream()
                                .anyMatch(address ->
                                        address.binary().equals(entry.binary().id())))
                .toList();
        root.runsIn(workspace);
        broken.forEach(entry -> root.addChild(BinaryDescriptor.broken(root.getUniqueId(), entry, className)));
        for (Plan plan : selection.plans()) {
            root.addChild(className
                    .map(name -> BinaryDescriptor.flat(root.getUniqueId(), plan, name))
                    .orElseGet(() -> BinaryDescriptor.nested(
                            root.getUniqueId(), plan, workspace.settings().stubs())));
        }
        if (broken.isEmpty() && (!misses.isEmpty() || selection.emptiness().isPresent())) {
            throw new BridgeException(
                    misses.isEmpty() ? selection.emptiness().orElseThrow() : String.join("\n", misses));
        }
    }
}
