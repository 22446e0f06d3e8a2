package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.project.MavenProject;

/** The properties by which later plugins and other modules find what CMake has built. */
final class BuildDirectories {
    private static final String PROPERTY = "boost.test.buildDirectory";

    private BuildDirectories() {}

    static synchronized void publish(MavenProject module, Workspace workspace, MavenSession session) {
        if (workspace.project().cmake().exists()) {
            String directory = workspace.cmakeBuildDirectory().toString();
            module.getProperties().setProperty(PROPERTY, directory);
            module.getProperties().setProperty(propertyOf(module), directory);
            // In a parallel build, only the modules that depend on this one are sure to be waiting.
            List<MavenProject> readers =
                    session.isParallel() && session.getProjects().contains(module)
                            ? session.getProjectDependencyGraph().getDownstreamProjects(module, true)
                            : session.getProjects();
            readers.forEach(reader -> reader.getProperties().setProperty(propertyOf(module), directory));
        }
    }

    /** With {@code -pl}, a module may ask for the directory of one that is not built this time. */
    static void publishOfUnselected(Reactor reactor) {
        MavenSession session = reactor.session();
        for (MavenProject module : session.getAllProjects()) {
            if (!session.getProjects().contains(module)
                    && Modules.hasPlugin(module)
                    && session.getProjects().stream().anyMatch(reader -> mentions(reader, propertyOf(module)))) {
                try {
                    reactor.prepareOf(module).ifPresent(mojo -> publish(module, mojo.workspace(), session));
                } catch (BridgeException e) {
                    new MavenNotices().warn(propertyOf(module) + " is not set: " + e.getMessage());
                }
            }
        }
    }

    private static String propertyOf(MavenProject module) {
        return PROPERTY + "." + module.getArtifactId();
    }

    private static boolean mentions(MavenProject reader, String property) {
        return Stream.concat(
                        reader.getProperties().values().stream(),
                        reader.getBuildPlugins().stream()
                                .flatMap(plugin -> Stream.concat(Stream.of(plugin), plugin.getExecutions().stream()))
                                .map(ConfigurationContainer::getConfiguration))
                .anyMatch(text -> String.valueOf(text).contains(property));
    }
}
