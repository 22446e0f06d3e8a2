package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Setting;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that a user calls by name, once for all modules of a build. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ModulesMojo extends BridgeMojo {
    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    MojoExecution execution;

    @Inject
    LifecycleExecutor lifecycle;

    @Inject
    MavenPluginManager plugins;

    final boolean isCalledByName() {
        return execution.getSource() == MojoExecution.Source.CLI;
    }

    /** This goal as it is configured in each module that means to run cases. */
    final List<BridgeMojo> inEachModule() {
        boolean coversTheBuild = isCalledByName()
                && session.getProjects().size() > 1
                && !session.getUserProperties().containsKey(Setting.BINARIES.key());
        List<BridgeMojo> mojos =
                coversTheBuild ? new Reactor(session, lifecycle, plugins).configure(execution) : List.of();
        return (mojos.isEmpty() ? List.<BridgeMojo>of(this) : mojos)
                .stream()
                        .filter(mojo -> session.getProjects().size() == 1
                                || !Modules.isBystander(mojo.module, mojo.workspace()))
                        .toList();
    }
}
