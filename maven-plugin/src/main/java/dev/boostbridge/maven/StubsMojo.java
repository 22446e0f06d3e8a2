package dev.boostbridge.maven;

import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.junit.StubSources;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.workspace.Workspace;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Generates a Java method for each case, for launchers that address only real methods. The extension binds it if stubs is true. */
@Mojo(name = "stubs", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
public final class StubsMojo extends ListingMojo {
    @Override
    void perform() {
        Workspace workspace = workspace();
        if (Modules.isBystander(module, workspace, session)
                || workspace.project().isSkipped()) {
            return;
        }
        if (module.getDependencies().stream()
                .noneMatch(dependency -> dependency.getArtifactId().equals("boost-test-engine"))) {
            throw new BridgeException(
                    "The stubs need their annotation. Add dev.boostbridge:boost-test-engine as a test dependency.");
        }
        ProjectFile.save(configuredProject());
        module.addTestCompileSourceRoot(StubSources.write(workspace).toString());
    }
}
