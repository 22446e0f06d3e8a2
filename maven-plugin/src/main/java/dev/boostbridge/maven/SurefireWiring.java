package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.report.JavaNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Changes a module's Surefire so that one of its executions runs the Boost.Test cases too. */
final class SurefireWiring {
    private static final String VERSION = "3.6.1";
    private static final String INCLUDES = "surefire.includes";
    private static final String INCLUDES_FILE = "surefire.includesFile";
    private static final String COMMAND_LINE = "default-cli";
    private static final List<String> DEFAULT_INCLUDES =
            List.of("**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java");

    private SurefireWiring() {}

    /** Returns the {@code <test>} that the pom gave that execution, which the plugin now has to read instead. */
    static Optional<String> apply(MavenProject project, Properties commandLine) {
        Plugin surefire = surefireOf(project);
        if (!isPinned(surefire)
                && new ComparableVersion(requireNonNullElse(surefire.getVersion(), "0"))
                                .compareTo(new ComparableVersion("3"))
                        < 0) {
            surefire.setVersion(VERSION);
        }
        Optional<SurefireSetup> explicit = SurefireSetup.find(project);
        if (explicit.isPresent()) {
            if (explicit.get().isFailsafe()) {
                surefire.getExecutions().forEach(other -> keepCasesOut(Config.of(other)));
            }
            return Optional.empty();
        }
        if (surefire.getExecutions().stream().noneMatch(SurefireSetup::isBound)) {
            bind(surefire);
        }
        List<PluginExecution> bound = surefireOf(project).getExecutions().stream()
                .filter(SurefireSetup::isBound)
                .toList();
        PluginExecution chosen = bound.stream()
                .filter(execution -> !SurefireSetup.skips(Config.of(execution)))
                .findFirst()
                .orElse(bound.get(0));
        bound.stream()
                .filter(execution -> !execution.getId().equals(chosen.getId()))
                .forEach(other -> keepCasesOut(Config.of(other)));
        Stream.ofNullable(project.getPlugin(SurefireSetup.FAILSAFE))
                .flatMap(failsafe -> failsafe.getExecutions().stream())
                .forEach(other -> keepCasesOut(Config.of(other)));
        Config config = Config.of(chosen);
        Optional<String> pomTest = config.text("test").filter(test -> !test.equals("${test}"));
        takeCasesIn(config, project, commandLine);
        return pomTest;
    }

    /** The goal {@code surefire:test} has an execution of its own. */
    static void applyToCommandLine(MavenProject project, Properties commandLine) {
        Plugin surefire = surefireOf(project);
        PluginExecution execution = surefire.getExecutionsAsMap().get(COMMAND_LINE);
        if (execution == null) {
            execution = Executions.add(surefire, COMMAND_LINE);
        }
        takeCasesIn(Config.of(execution), project, commandLine);
    }

    /** Packaging {@code pom} has none by default. */
    private static Plugin surefireOf(MavenProject project) {
        Plugin surefire = project.getPlugin(SurefireSetup.PLUGIN);
        if (surefire == null) {
            Plugin managed = project.getPluginManagement() == null
                    ? null
                    : project.getPluginManagement().getPluginsAsMap().get(SurefireSetup.PLUGIN);
            surefire = managed == null ? new Plugin() : managed.clone();
            surefire.setArtifactId("maven-surefire-plugin");
            project.getBuild().addPlugin(surefire);
            project.getBuild().flushPluginMap();
        }
        return project.getPlugin(SurefireSetup.PLUGIN);
    }

    private static boolean isPinned(Plugin surefire) {
        InputLocation location = surefire.getLocation("version");
        return location != null
                && location.getSource() != null
                && !String.valueOf(location.getSource().getModelId()).startsWith("org.apache.maven:maven-");
    }

    private static void bind(Plugin surefire) {
        boolean wasUnbound = !surefire.getExecutions().isEmpty();
        PluginExecution execution = Executions.add(surefire, "boost-test");
        execution.setPhase("test");
        execution.addGoal("test");
        if (wasUnbound) {
            // The user has unbound Surefire, so the Java tests stay off.
            Config.of(execution).addTo("includes", "include", JavaNames.MARKER_PACKAGE + "/**/*");
        }
    }

    private static void keepCasesOut(Config other) {
        other.addTo("systemPropertyVariables", Setting.SKIP.key(), "true");
        if (!other.has("failIfNoSpecifiedTests")) {
            other.set("failIfNoSpecifiedTests", "false");
        }
    }

    /** Includes on the command line narrow the run to what they name, so they get no addition. */
    static void takeCasesIn(Config config, MavenProject project, Properties commandLine) {
        config.set("test", SurefireSetup.CLASSES_EXPRESSION);
        boolean hasOwn = config.has("includes") || config.has("includesFile");
        if (!hasOwn && (commandLine.containsKey(INCLUDES) || commandLine.containsKey(INCLUDES_FILE))) {
            return;
        }
        List<String> includes = new ArrayList<>();
        Optional<String> inline = config.text("includes")
                .or(() -> Optional.ofNullable(project.getProperties().getProperty(INCLUDES)));
        if (inline.isPresent()) {
            config.set("includes", null);
            includes.add(inline.get());
        } else if (!hasOwn && !project.getProperties().containsKey(INCLUDES_FILE)) {
            includes.addAll(DEFAULT_INCLUDES);
        }
        includes.add(JavaNames.MARKER_PACKAGE + "/**/*");
        includes.forEach(include -> config.addTo("includes", "include", include));
    }
}
