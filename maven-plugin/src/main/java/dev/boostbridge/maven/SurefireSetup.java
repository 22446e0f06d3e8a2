package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** The execution of Surefire, or of Failsafe, that runs a module's Boost.Test cases. */
record SurefireSetup(Plugin plugin, String executionId, Config config) {
    static final String FAILSAFE = "org.apache.maven.plugins:maven-failsafe-plugin";
    static final String PLUGIN = "org.apache.maven.plugins:maven-surefire-plugin";

    /** Surefire reads its class patterns from here, since it would misread the {@code -Dtest} of a native case. */
    static final String CLASSES_PROPERTY = "boost.test.classes";

    static final String CLASSES_EXPRESSION = "${" + CLASSES_PROPERTY + "}";

    static Optional<SurefireSetup> find(MavenProject project) {
        return Stream.of(PLUGIN, FAILSAFE)
                .flatMap(key -> Stream.ofNullable(project.getPlugin(key)))
                .flatMap(plugin -> plugin.getExecutions().stream()
                        .filter(SurefireSetup::isBound)
                        .map(execution -> new SurefireSetup(plugin, execution.getId(), Config.of(execution))))
                .filter(setup -> setup.config().text("test").orElse("").equals(CLASSES_EXPRESSION))
                .findFirst();
    }

    static boolean isBound(PluginExecution execution) {
        return (execution.getGoals().contains("test") || execution.getGoals().contains("integration-test"))
                && !"none".equals(execution.getPhase());
    }

    boolean isFailsafe() {
        return plugin.getKey().equals(FAILSAFE);
    }

    static boolean skips(Config config) {
        return config.isTrue("skip") || config.isTrue("skipTests");
    }

    boolean isOlderThan(String version) {
        return new ComparableVersion(plugin.getVersion().replaceFirst("-.*", ""))
                        .compareTo(new ComparableVersion(version))
                < 0;
    }

    /** Stops where this Surefire would not run the engine, and so would pass without a case. */
    void requireJUnitPlatform() {
        if (isOlderThan("2.22")) {
            throw new BridgeException("maven-surefire-plugin " + plugin.getVersion()
                    + " cannot run Boost.Test cases. Pin version 2.22.2 or later.");
        }
        if (config.has("suiteXmlFiles")) {
            throw new BridgeException(
                    "With <suiteXmlFiles>, Surefire runs nothing but TestNG. Move them to an execution of their own, after default-test.");
        }
        List<String> providers = plugin.getDependencies().stream()
                .filter(dependency -> dependency.getGroupId().equals("org.apache.maven.surefire"))
                .map(dependency -> dependency.getArtifactId())
                .filter(name -> name.matches("surefire-(junit|testng).*"))
                .toList();
        if (!providers.isEmpty() && !providers.contains("surefire-junit-platform")) {
            throw new BridgeException(
                    "Surefire is held to the provider " + providers.get(0)
                            + ", which cannot run Boost.Test cases. Remove that dependency from maven-surefire-plugin; the Java tests will still run.");
        }
    }
}
