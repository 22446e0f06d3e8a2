package dev.boostbridge.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Generates a Java method for each case, for launchers that address only real methods. The extension binds it if stubs is true. */
@Mojo(name = "stubs", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
public final class StubsMojo extends BridgeMojo {
    @Override
    void perform() {
        Workspace workspace = workspace();
        if (Modules.isBystander(module, workspace) || workspace.settings().get(Setting.SKIP)) {
            return;
        }
        if (module.getDependencies().stream()
                .noneMatch(dependency -> dependency.getArtifactId().equals("boost-test-engine"))) {
            throw new BridgeException(
                    "The stubs need their annotation. Add dev.boostbridge:boost-test-engine as a test dependency.");
        }
        ProjectFile.save(configuredProject());
        Inventory inventory = workspace.inventory(Query.EVERYTHING);
        inventory.broken().forEach(broken -> getLog().warn(broken.message()));
        Path folder = workspace
                .project()
                .buildDirectory()
                .resolve("generated-test-sources")
                .resolve("boost-test");
        Set<Path> current = new HashSet<>();
        inventory
                .modules()
                .forEach(listed -> StubSources.of(listed).forEach((name, source) -> {
                    Path file = folder.resolve(name.replace('.', '/') + ".java");
                    Folders.replace(file, source.getBytes(UTF_8));
                    current.add(file);
                }));
        Folders.deleteAllBut(folder, ".java", current);
        module.addTestCompileSourceRoot(folder.toString());
    }
}
