package dev.boostbridge.maven;

import dev.boostbridge.engine.workspace.Workspace;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Builds the CMake project and runs nothing. If tests are skipped, it leaves out their executables. The property boost.test.buildDirectory then names its folder. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.COMPILE, threadSafe = true)
public final class BuildMojo extends BridgeMojo {
    @Override
    void perform() {
        Workspace workspace = workspace();
        if (workspace.project().cmake().exists()
                || workspace.project().configuration().build().isPresent()
                || (session.getProjects().size() == 1 || Modules.declaresPlugin(module, session))) {
            workspace.build(!workspace.project().isSkipped()
                    && Stream.of("${skipTests}", "${maven.test.skip}")
                            .noneMatch(property -> Boolean.parseBoolean(
                                    evaluator().evaluate(property).orElse(""))));
            BuildDirectories.publish(module, workspace, session);
        }
    }
}
