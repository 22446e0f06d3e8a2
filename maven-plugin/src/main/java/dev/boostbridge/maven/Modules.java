package dev.boostbridge.maven;

import dev.boostbridge.engine.workspace.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Tells the modules that mean to run Boost.Test cases from those that only inherit the plugin. */
final class Modules {
    private Modules() {}

    static boolean hasPlugin(MavenProject project) {
        return project.getPlugin(LifecycleParticipant.PLUGIN) != null;
    }

    /** Whether the extension has bound the goal {@code prepare} in it. */
    static boolean isExtended(MavenProject project) {
        Plugin plugin = project.getPlugin(LifecycleParticipant.PLUGIN);
        return plugin != null
                && plugin.isExtensions()
                && plugin.getExecutions().stream()
                        .anyMatch(execution -> execution.getGoals().contains("prepare"));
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
        if (!module.getModules().isEmpty()) {
            return true;
        }
        return workspace.project().isConfigured()
                ? !NativeSources.of(module).hasCpp()
                : ownCMakeProjects(module).isEmpty();
    }

    /** The CMake projects with Boost.Test below a module's folder, unless it or a parent may build them for others. */
    static List<Path> ownCMakeProjects(MavenProject module) {
        boolean mayBePartOfAParents = Stream.iterate(module.getParent(), Objects::nonNull, MavenProject::getParent)
                .anyMatch(parent -> parent.getBasedir() != null
                        && hasPlugin(parent)
                        && module.getBasedir()
                                .toPath()
                                .startsWith(parent.getBasedir().toPath())
                        && new File(parent.getBasedir(), "CMakeLists.txt").isFile());
        return mayBePartOfAParents || !module.getModules().isEmpty()
                ? List.of()
                : NativeSources.of(module).cmakeProjects();
    }
}
