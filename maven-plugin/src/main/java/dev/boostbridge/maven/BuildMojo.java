package dev.boostbridge.maven;

import dev.boostbridge.engine.workspace.Workspace;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Builds the CMake project and runs nothing, whatever is skipped. The property boost.test.buildDirectory then names its folder. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.COMPILE, threadSafe = true)
public final class BuildMojo extends BridgeMojo {
    @Override
    void perform() {
        Workspace workspace = workspace();
        if (workspace.project().cmake().exists()
                || workspace.project().configuration().build().isPresent()
                || (session.getProjects().size() == 1 || Modules.declaresPlugin(module))) {
            workspace.build();
            publishBuildDirectory(workspace);
        }
    }
}
