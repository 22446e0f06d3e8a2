package dev.boostbridge.maven;

import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Tells the modules that mean to run Boost.Test cases from those that only inherit the plugin. */
final class Modules {
    private static final int SEARCH_DEPTH = 8;

    private Modules() {}

    /** Whether the block stands in the module's own pom, and is not just there for its children. */
    static boolean declaresPlugin(MavenProject project) {
        var build = project.getOriginalModel().getBuild();
        return project.getModules().isEmpty()
                && build != null
                && build.getPlugins().stream()
                        .anyMatch(plugin -> plugin.getKey().equals(LifecycleParticipant.PLUGIN));
    }

    /** A module with C++ sources but without binaries is not a bystander: its build has gone wrong. */
    static boolean isBystander(MavenProject module, Workspace workspace) {
        if (module.getFile() == null || declaresPlugin(module) || workspace.hasAnythingToRun()) {
            return false;
        }
        if (!module.getModules().isEmpty() || !workspace.isConfigured()) {
            return true;
        }
        try (Stream<Path> files = Files.walk(module.getBasedir().toPath(), SEARCH_DEPTH)) {
            return files.noneMatch(file -> file.toString().matches("(?s).*\\.(cpp|cc|cxx)"));
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }
}
