package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.junit.surefire.Handoff;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.report.JavaNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Discovery under Surefire, where the plugin has listed and selected already and sends one class for each binary. */
final class SurefireDiscovery {
    // Surefire discovers once for each class, once for all, and again for each rerun.
    private static @Nullable Loaded loaded;

    private record Loaded(String identity, Map<String, String> parameters, Handoff.Content content) {}

    private SurefireDiscovery() {}

    static synchronized void discover(Selectors selectors, RootDescriptor root) {
        List<Class<?>> markers = selectors.markers();
        List<Class<?>> annotated = selectors.classes();
        List<Address> reruns = selectors.addresses();
        if (Settings.from(selectors.parameters()).get(Setting.SKIP)
                || (markers.isEmpty() && annotated.isEmpty() && reruns.isEmpty())) {
            return;
        }
        Optional<Handoff> handoff = ProjectFile.find(
                        ProjectFolders.toSearchFrom(markers.isEmpty() ? annotated : markers), Notices.NONE)
                .flatMap(Handoff::find);
        if (handoff.isEmpty() && !markers.isEmpty()) {
            throw new BridgeException(
                    "This build has not listed the Boost.Test binaries. Run \"mvn test\", or put boost-test:prepare before surefire:test.");
        }
        if (handoff.isEmpty()) {
            StandaloneDiscovery.discover(selectors, root);
        } else if (!markers.isEmpty() || !reruns.isEmpty()) {
            load(handoff.get(), selectors.parameters())
                    .ifPresent(content -> addSelected(content.content(), markers, reruns, root));
        }
    }

    private static Optional<Loaded> load(Handoff handoff, Map<String, String> parameters) {
        Loaded known = loaded;
        if (known != null
                && known.identity().equals(handoff.identity())
                && known.parameters().equals(parameters)) {
            return Optional.of(known);
        }
        Optional<Loaded> fresh = handoff.load(parameters, StandardError::new)
                .map(content -> new Loaded(handoff.identity(), parameters, content));
        loaded = fresh.orElse(null);
        return fresh;
    }

    private static void addSelected(
            Handoff.Content content, List<Class<?>> markers, List<Address> reruns, RootDescriptor root) {
        Map<String, String> classNames = new HashMap<>();
        markers.forEach(marker -> classNames.put(marker.getSimpleName(), marker.getName()));
        Function<Binary, String> className = binary -> classNames.getOrDefault(
                binary.id(),
                JavaNames.marker(binary, content.selected().project().settings()));
        Predicate<Binary> isSelected = binary -> classNames.containsKey(binary.id())
                || reruns.stream().anyMatch(address -> address.binary().equals(binary.id()));
        root.runs(new Discovered.InFork(content.run(), content.selected()));
        for (BrokenBinary broken : content.selected().selection().broken()) {
            if (isSelected.test(broken.binary())) {
                root.addChild(BinaryDescriptor.broken(
                        root.getUniqueId(), broken, Optional.of(className.apply(broken.binary())), root.habits()));
            }
        }
        for (Plan plan : content.selected().plans()) {
            if (classNames.containsKey(plan.module().id())) {
                root.addChild(BinaryDescriptor.flat(root.getUniqueId(), plan, className.apply(plan.binary())));
            } else if (isSelected.test(plan.binary())) {
                root.addChild(BinaryDescriptor.rerun(root.getUniqueId(), plan, className.apply(plan.binary()), reruns));
            }
        }
    }
}
