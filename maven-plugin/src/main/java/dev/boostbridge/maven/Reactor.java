package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/** Configures the plugin's goals for a module in which Maven does not call them, as for all but the top one of a goal that needs no pom. */
record Reactor(MavenSession session, LifecycleExecutor lifecycle, MavenPluginManager plugins) {
    /** A running goal as it is configured in each module that means to run cases. */
    List<ListingMojo> inEachModule(ListingMojo running) {
        MojoExecution called = running.execution;
        boolean coversTheBuild = called.getSource() == MojoExecution.Source.CLI
                && session.getProjects().size() > 1
                && !session.getUserProperties().containsKey(Setting.BINARIES.key());
        List<ListingMojo> mojos = session.getProjects().stream()
                .filter(module -> coversTheBuild && Modules.hasPlugin(module))
                .map(module -> (ListingMojo) configure(
                        called.getMojoDescriptor().getId() + "@" + called.getExecutionId(),
                        module,
                        (planned, inModule) -> called.getMojoDescriptor()))
                .toList();
        return (mojos.isEmpty() ? List.of(running) : mojos)
                .stream()
                        .filter(mojo -> session.getProjects().size() == 1
                                || !Modules.isBystander(mojo.module, mojo.workspace(), session))
                        .toList();
    }

    /** Nothing if the module has another copy of the plugin, which then sees to it. */
    Optional<PrepareMojo> prepareOf(MavenProject module) {
        Plugin plugin = module.getPlugin(LifecycleParticipant.PLUGIN);
        String id = plugin.getExecutions().stream()
                .filter(execution -> execution.getGoals().contains("prepare"))
                .map(PluginExecution::getId)
                .findFirst()
                .orElse("default-prepare");
        return configure(plugin.getId() + ":prepare@" + id, module, this::inOwnRealm) instanceof PrepareMojo mojo
                ? Optional.of(mojo)
                : Optional.empty();
    }

    /**
     * For a goal that is called by name, Maven would load an extension a second time. That takes long, and the two copies
     * could not share what they know of the build.
     */
    static void useLoadedExtension(MojoExecution goal, MavenProject module) {
        Plugin called = goal.getMojoDescriptor().getPluginDescriptor().getPlugin();
        Plugin declared = module.getPlugin(LifecycleParticipant.PLUGIN);
        if (declared != null
                && declared.isExtensions()
                && !called.isExtensions()
                && called.getId().equals(declared.getId())) {
            goal.getMojoDescriptor().getPluginDescriptor().setPlugin(declared);
        }
    }

    private MojoDescriptor inOwnRealm(MojoExecution planned, MavenSession inModule) throws Exception {
        useLoadedExtension(planned, inModule.getCurrentProject());
        plugins.setupPluginRealm(planned.getMojoDescriptor().getPluginDescriptor(), inModule, null, null, null);
        return planned.getMojoDescriptor();
    }

    /** A goal that is running gives its own descriptor, since the module's may stand for another class loader. */
    private interface Descriptors {
        MojoDescriptor of(MojoExecution planned, MavenSession inModule) throws Exception;
    }

    private Mojo configure(String goal, MavenProject module, Descriptors descriptors) {
        MavenSession inModule = session.clone();
        inModule.setCurrentProject(module);
        try {
            MojoExecution planned = lifecycle
                    .calculateExecutionPlan(inModule, goal)
                    .getMojoExecutions()
                    .get(0);
            return plugins.getConfiguredMojo(
                    Mojo.class,
                    inModule,
                    new MojoExecution(descriptors.of(planned, inModule), planned.getConfiguration()));
        } catch (Exception e) {
            throw new BridgeException("Cannot read the plugin's configuration in " + module.getFile(), e);
        }
    }
}
