package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.report.JavaNames;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Sees to it that a module has a Surefire which can run the cases. */
final class SurefireWiring {
    /** The execution that is added where there is none. It runs no Java test. */
    static final String ONLY_CASES = "boost-test";

    private static final String VERSION = "3.6.1";
    private static final String MUST_MATCH = "surefire.failIfNoSpecifiedTests";

    private SurefireWiring() {}

    static void apply(MavenProject project, Properties commandLine) {
        Plugin surefire = surefireOf(project);
        if (!isPinned(surefire)
                && new ComparableVersion(requireNonNullElse(surefire.getVersion(), "0"))
                                .compareTo(new ComparableVersion("3"))
                        < 0) {
            surefire.setVersion(VERSION);
            // The version that the user had takes these for the switch that is now called so.
            Stream.of("failIfNoSpecifiedTests", "failIfNoTests")
                    .flatMap(key -> Stream.ofNullable(
                            commandLine.getProperty(key, project.getProperties().getProperty(key))))
                    .findFirst()
                    .filter(value ->
                            value.equals("false") && !project.getProperties().containsKey(MUST_MATCH))
                    .ifPresent(value -> project.getProperties().setProperty(MUST_MATCH, value));
        }
        if (surefire.getExecutions().stream().noneMatch(execution -> TestExecution.isBound(surefire, execution))) {
            PluginExecution execution = Executions.add(surefire, ONLY_CASES);
            execution.setPhase("test");
            execution.addGoal("test");
            execution.setConfiguration(Config.of(execution)
                    .set("includes", "include", List.of(JavaNames.MARKER_PACKAGE + "/**/*"))
                    .remove("includesFile")
                    .dom());
        }
    }

    /** Whether the Surefire that the pom amounts to runs tests without a framework, as those before 3.6 do. */
    static boolean hadPlainTests(TestExecution execution) {
        return execution.isOlderThan("3.6") || !isPinned(execution.plugin());
    }

    /** Packaging {@code pom} has none by default. */
    private static Plugin surefireOf(MavenProject project) {
        Plugin surefire = project.getPlugin(TestExecution.SUREFIRE);
        if (surefire == null) {
            Plugin managed = project.getPluginManagement() == null
                    ? null
                    : project.getPluginManagement().getPluginsAsMap().get(TestExecution.SUREFIRE);
            surefire = managed == null ? new Plugin() : managed.clone();
            surefire.setArtifactId("maven-surefire-plugin");
            project.getBuild().addPlugin(surefire);
            project.getBuild().flushPluginMap();
        }
        return project.getPlugin(TestExecution.SUREFIRE);
    }

    private static boolean isPinned(Plugin surefire) {
        InputLocation location = surefire.getLocation("version");
        return location != null
                && location.getSource() != null
                && !String.valueOf(location.getSource().getModelId()).startsWith("org.apache.maven:maven-");
    }
}
