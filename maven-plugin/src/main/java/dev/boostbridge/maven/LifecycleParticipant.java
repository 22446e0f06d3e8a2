package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import java.nio.file.Files;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/** With {@code <extensions>true</extensions>}, binds the goals in each module, and begins to follow the build. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class LifecycleParticipant extends AbstractMavenLifecycleParticipant {
    static final String PLUGIN = "dev.boostbridge:boost-test-maven-plugin";

    ProjectDependenciesResolver resolver;
    LifecycleExecutor lifecycle;
    MavenPluginManager plugins;

    @Override
    public void afterProjectsRead(MavenSession session) {
        Preloader.startFor(session.getGoals());
        Reactor reactor = new Reactor(session, lifecycle, plugins);
        for (MavenProject project : session.getProjects()) {
            Plugin plugin = project.getPlugin(PLUGIN);
            if (plugin != null && plugin.isExtensions() && mayHaveCases(plugin, project, session)) {
                wire(project, session);
                if (runsNoGoal(session)) {
                    new IdeImport(session, resolver, reactor).prepare(project, plugin);
                } else {
                    IdeImport.addEngineIfUsed(project, plugin.getVersion());
                }
            }
        }
        if (!runsNoGoal(session)) {
            BuildListener.of(session).preparesThrough(reactor);
            ExpectedRuns.announce(session);
            BuildDirectories.publishOfUnselected(reactor);
            if (BuildCache.isActive(session)) {
                BuildCache.leaveOut(
                        session.getAllProjects().stream()
                                .filter(project -> isNative(project, reactor))
                                .toList(),
                        session,
                        new MavenNotices());
            }
        }
    }

    private static boolean isNative(MavenProject project, Reactor reactor) {
        try {
            return Modules.hasPlugin(project)
                    && reactor.prepareOf(project)
                            .filter(mojo -> !Modules.isBystander(project, mojo.workspace(), reactor.session()))
                            .isPresent();
        } catch (BridgeException e) {
            // Its goal says what is wrong, and so must run.
            return true;
        }
    }

    private static boolean runsNoGoal(MavenSession session) {
        return session.getGoals().isEmpty()
                && session.getProjects().stream().allMatch(project -> project.getDefaultGoal() == null);
    }

    /** A Java-only module that inherits the bare block is left exactly as it is. */
    private static boolean mayHaveCases(Plugin plugin, MavenProject project, MavenSession session) {
        Config config = Config.of(plugin);
        return Modules.declaresPlugin(project, session)
                || config.has("binaries")
                || config.has("cmake")
                || Modules.property(Setting.BINARIES, project, session).isPresent()
                || Modules.signsOfTests(project, session).stream().anyMatch(Files::exists)
                || !NativeSources.of(project).cmakeProjects().isEmpty();
    }

    private static void wire(MavenProject project, MavenSession session) {
        SurefireWiring.apply(project, session.getUserProperties());
        Plugin plugin = project.getPlugin(PLUGIN);
        Executions.of(plugin, "prepare");
        if (Modules.isOn(Setting.STUBS, project, session)) {
            Executions.of(plugin, "stubs");
        }
    }
}
