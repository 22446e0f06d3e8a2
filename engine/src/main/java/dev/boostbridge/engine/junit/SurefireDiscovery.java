package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.junit.surefire.Handoff;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        if (markers.isEmpty() && annotated.isEmpty() && reruns.isEmpty()) {
            return;
        }
        Optional<Handoff> handoff = ProjectFile.find(
                        ProjectFolders.toSearchFrom(markers.isEmpty() ? annotated : markers), Notices.NONE)
                .flatMap(Handoff::find);
        if (handoff.isEmpty()
                && !markers.isEmpty()
                && !Settings.from(selectors.parameters()).get(Setting.SKIP)) {
            throw new BridgeException(
                    "This build has not listed the Boost.Test binaries. Run \"mvn test\", or put boost-test:prepare before surefire:test.");
        }
        if (handoff.isEmpty()) {
            StandaloneDiscovery.discover(selectors, root);
        } else {
            load(handoff.get(), selectors.parameters())
                    .map(Loaded::content)
                    .filter(content -> !content.given().project().isSkipped())
                    .ifPresent(content -> new SurefireTree(content, root).add(markers, annotated, reruns));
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
}
