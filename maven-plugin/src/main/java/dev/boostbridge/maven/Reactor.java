package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** Maven calls a goal that works without a pom only once, in the top module. So the goal visits the others itself. */
record Reactor(MavenSession session, LifecycleExecutor lifecycle, MavenPluginManager plugins) {
    /** The goal once for each module that has the plugin, with that module's configuration. */
    List<BridgeMojo> configure(MojoExecution called) {
        return session.getProjects().stream()
                .filter(Modules::hasPlugin)
                .map(module -> configure(called, module))
                .toList();
    }

    private BridgeMojo configure(MojoExecution called, MavenProject module) {
        MavenSession inModule = session.clone();
        inModule.setCurrentProject(module);
        String goal = called.getMojoDescriptor().getId() + "@" + called.getExecutionId();
        try {
            MojoExecution planned = lifecycle
                    .calculateExecutionPlan(inModule, goal)
                    .getMojoExecutions()
                    .get(0);
            // The caller's descriptor, since the module's own may stand for another class loader.
            return (BridgeMojo) plugins.getConfiguredMojo(
                    Mojo.class, inModule, new MojoExecution(called.getMojoDescriptor(), planned.getConfiguration()));
        } catch (Exception e) {
            throw new BridgeException("Cannot read the plugin's configuration in " + module.getFile(), e);
        }
    }
}
