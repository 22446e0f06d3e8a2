package dev.boostbridge.maven;

import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.project.MavenProject;

/** Tells the modules that mean to run Boost.Test cases from those that only inherit the plugin. */
final class Modules {
    private static final int SEARCH_DEPTH = 8;

    private Modules() {}

    static boolean hasPlugin(MavenProject project) {
        return project.getPlugin(LifecycleParticipant.PLUGIN) != null;
    }

    /** Whether the block stands in the module's own pom, and is not just there for its children. */
    static boolean declaresPlugin(MavenProject project) {

        return Stream.concat(
                        Stream.<BuildBase>ofNullable(project.getOriginalModel().getBuild()),
                        project.getActiveProfiles().stream().flatMap(profile -> Stream.ofNullable(profile.getBuild())))
                .flatMap(build -> build.getPlugins().stream())
                .filter(plugin -> plugin.getKey().equals(LifecycleParticipant.PLUGIN))
                .anyMatch(plugin -> project.getModules().isEmpty() || !plugin.isInherited());
    }

    /** A module with C++ sources but without binaries is not a bystander: its build has gone wrong. */
    static boolean isBystander(MavenProject module, Workspace workspace) {
        if (module.getFile() == null || declaresPlugin(module) || workspace.hasAnythingToRun()) {
            return false;
        }
        if (!module.getModules().isEmpty() || !workspace.project().isConfigured()) {
            return true;
        }
        try (Stream<Path> files = Files.walk(module.getBasedir().toPath(), SEARCH_DEPTH)) {
            return files.noneMatch(file -> file.toString().matches("(?s).*\\.(cpp|cc|cxx)"));
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }
}
