package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.junit.surefire.Demand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * One execution of Surefire's goal {@code test} or Failsafe's {@code integration-test}.
 *
 * @param commandLine the properties that the user has typed
 * @param base the module's folder
 */
record TestExecution(Plugin plugin, String id, Parameters parameters, Properties commandLine, Path base) {
    static final String SUREFIRE = "org.apache.maven.plugins:maven-surefire-plugin";
    static final String FAILSAFE = "org.apache.maven.plugins:maven-failsafe-plugin";

    /** As its {@code <test>}, this makes an execution the one place for a module's cases. */
    static final String HOME_MARK = "${boost.test.classes}";

    /** As Maven is about to run it, with the defaults and properties that this version of Surefire declares. */
    static Optional<TestExecution> starting(MojoExecution execution, MavenSession session) {
        return isTestGoal(execution.getPlugin(), execution.getGoal())
                        && session.getCurrentProject().getBasedir() != null
                ? Optional.of(new TestExecution(
                        execution.getPlugin(),
                        execution.getExecutionId(),
                        Parameters.of(execution, session),
                        session.getUserProperties(),
                        session.getCurrentProject().getBasedir().toPath()))
                : Optional.empty();
    }

    /** Those that the pom binds. It is only a forecast, so no verdict may rest on it. */
    static List<TestExecution> planned(MavenProject module, Parameters.Evaluator evaluator, Properties commandLine) {
        List<TestExecution> all = new ArrayList<>();
        for (String key : List.of(SUREFIRE, FAILSAFE)) {
            Plugin plugin = module.getPlugin(key);
            for (PluginExecution execution : plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
                if (isBound(plugin, execution)) {
                    Config config = Config.of(execution);
                    propertiesOf(key.equals(FAILSAFE)).forEach((name, property) -> {
                        if (!config.has(name)) {
                            config.set(name, "${" + property + "}");
                        }
                    });
                    all.add(new TestExecution(
                            plugin,
                            execution.getId(),
                            new Parameters(config.dom(), evaluator),
                            commandLine,
                            module.getBasedir().toPath()));
                }
            }
        }
        return all;
    }

    private static Map<String, String> propertiesOf(boolean isFailsafe) {
        Map<String, String> properties =
                new HashMap<>(Map.of("skip", "maven.test.skip", "test", isFailsafe ? "it.test" : "test"));
        Stream.of("groups", "excludedGroups", "skipTests", isFailsafe ? "skipITs" : "skipTests")
                .forEach(name -> properties.put(name, name));
        ClassChoice.PARAMETERS.forEach(name -> properties.put(name, (isFailsafe ? "failsafe." : "surefire.") + name));
        return properties;
    }

    static boolean isBound(Plugin plugin, PluginExecution execution) {
        return execution.getGoals().stream().anyMatch(goal -> isTestGoal(plugin, goal))
                && !"none".equals(execution.getPhase());
    }

    private static boolean isTestGoal(Plugin plugin, String goal) {
        return plugin.getKey().equals(SUREFIRE)
                ? goal.equals("test")
                : plugin.getKey().equals(FAILSAFE) && goal.equals("integration-test");
    }

    boolean isFailsafe() {
        return plugin.getKey().equals(FAILSAFE);
    }

    /** As Maven's log heads it. */
    String name() {
        return (isFailsafe() ? "failsafe:integration-test" : "surefire:test") + " (" + id + ")";
    }

    boolean skips() {
        return Stream.of("skip", "skipTests", "skipExec", "skipITs").anyMatch(parameters::isTrue);
    }

    /** Whether the pom itself skips it, whatever the command line says. */
    boolean isOff() {
        return Stream.of("skip", "skipTests")
                .anyMatch(name -> parameters.source(name).equals("true"));
    }

    boolean isMarkedAsHome() {
        return parameters.source("test").equals(HOME_MARK);
    }

    /** Its {@code <test>}. The command line's text is taken as it is, even with a dollar sign in it. */
    String patterns() {
        String property = isFailsafe() ? "it.test" : "test";
        if (isMarkedAsHome() || parameters.source("test").equals("${" + property + "}")) {
            return Optional.ofNullable(commandLine.getProperty(property))
                    .or(() -> parameters.evaluator().evaluate("${" + property + "}"))
                    .orElse("")
                    .strip();
        }
        return parameters.text("test");
    }

    /** Whether its patterns are those of {@code -Dtest}, which all modules share. */
    boolean takesCommandLinesTest() {
        return !isFailsafe()
                && !patterns().isEmpty()
                && patterns().equals(commandLine.getProperty("test", "").strip());
    }

    boolean mustMatch() {
        return !parameters.isFalse("failIfNoSpecifiedTests") && !parameters.isFalse("failIfNoSpecifiedTestsDeprecated");
    }

    /** Failsafe has that parameter in its other goal, so only the property tells. */
    boolean toleratesFailures() {
        return parameters.isTrue("testFailureIgnore")
                || (parameters.source("testFailureIgnore").isEmpty()
                        && Boolean.parseBoolean(parameters
                                .evaluator()
                                .evaluate("${maven.test.failure.ignore}")
                                .orElse("")));
    }

    Demand.Tags tags() {
        return new Demand.Tags(parameters.text("groups"), parameters.text("excludedGroups"));
    }

    boolean isOlderThan(String version) {
        return new ComparableVersion(
                                requireNonNullElse(plugin.getVersion(), version).replaceFirst("-.*", ""))
                        .compareTo(new ComparableVersion(version))
                < 0;
    }

    /** Why it cannot start the engine, if so. */
    Optional<String> obstacle() {
        if (isOlderThan("2.22")) {
            return Optional.of(plugin.getArtifactId() + " " + plugin.getVersion()
                    + " cannot run Boost.Test cases. Pin version 2.22.2 or later.");
        }
        if (!parameters.list("suiteXmlFiles").isEmpty()) {
            return Optional.of("With <suiteXmlFiles>, " + name()
                    + " runs nothing but TestNG. Move them to an execution of their own, after it.");
        }
        List<String> providers = plugin.getDependencies().stream()
                .filter(dependency -> dependency.getGroupId().equals("org.apache.maven.surefire"))
                .map(Dependency::getArtifactId)
                .filter(name -> name.matches("surefire-(junit|testng).*"))
                .toList();
        return providers.isEmpty() || providers.contains("surefire-junit-platform")
                ? Optional.empty()
                : Optional.of(name() + " is held to the provider " + providers.get(0)
                        + ", which cannot run Boost.Test cases. Remove that dependency from " + plugin.getArtifactId()
                        + "; the Java tests will still run.");
    }
}
