package dev.boostbridge.maven;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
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
    static boolean declaresPlugin(MavenProject project, MavenSession session) {
        return Stream.concat(
                        Stream.<BuildBase>ofNullable(project.getOriginalModel().getBuild()),
                        project.getActiveProfiles().stream().flatMap(profile -> Stream.ofNullable(profile.getBuild())))
                .flatMap(build -> build.getPlugins().stream())
                .filter(plugin -> plugin.getKey().equals(LifecycleParticipant.PLUGIN))
                .anyMatch(plugin -> !plugin.isInherited() || !hasChildren(project, session));
    }

    private static boolean hasChildren(MavenProject project, MavenSession session) {
        return !project.getModules().isEmpty()
                || session.getAllProjects().stream().anyMatch(other -> project.equals(other.getParent()));
    }

    /** Any of these, if it exists, may give cases to a module that only inherits the block. */
    static List<Path> signsOfTests(MavenProject project, MavenSession session) {
        Path base = project.getBasedir().toPath();
        Stream<Path> build = Stream.of(Path.of(project.getBuild().getDirectory(), "cmake"))
                .filter(folder -> isOn(Setting.NO_BUILD, project, session));
        return Stream.concat(Stream.of("CMakeLists.txt", TomlSettings.FILE).map(base::resolve), build)
                .toList();
    }

    /** A module with C++ sources but without binaries is not a bystander: its build has gone wrong. */
    static boolean isBystander(MavenProject module, Workspace workspace, MavenSession session) {
        if (module.getFile() == null || declaresPlugin(module, session) || workspace.hasAnythingToRun()) {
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

    static boolean isOn(Setting<Boolean> setting, MavenProject project, MavenSession session) {
        return Boolean.parseBoolean(valueOf(setting, project, session).orElse(""));
    }

    /** Reads a setting before any goal is configured. */
    static Optional<String> valueOf(Setting<?> setting, MavenProject project, MavenSession session) {
        return property(setting, project, session)
                .or(() -> Optional.ofNullable(project.getPlugin(LifecycleParticipant.PLUGIN))
                        .map(plugin -> Config.of(plugin).text(setting.name()))
                        .filter(value -> !value.isEmpty()));
    }

    static Optional<String> property(Setting<?> setting, MavenProject project, MavenSession session) {
        return Optional.ofNullable(session.getUserProperties()
                .getProperty(setting.key(), project.getProperties().getProperty(setting.key())));
    }

    /** For a module that runs no cases. */
    static void warnOfUntested(MavenProject module, Notices notices) {
        if (hasPlugin(module) && !NativeSources.of(module).leads().isEmpty()) {
            notices.warn("Unless another module builds it, " + adviceOnLeads(module));
        }
    }

    static String adviceOnLeads(MavenProject module) {
        return "the C++ in "
                + NativeSources.of(module).leads().stream()
                        .map(folder ->
                                module.getBasedir().toPath().relativize(folder).toString())
                        .map(folder -> folder.isEmpty() ? "the module's folder" : folder)
                        .collect(joining(" and "))
                + " is not tested. Name its CMake project in <cmake><sourceDirectory> or its Boost.Test executables in <binaries>, or set the property "
                + Setting.SKIP.key() + ".";
    }
}
