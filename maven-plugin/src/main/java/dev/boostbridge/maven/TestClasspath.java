package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.project.MavenProject;

/** What a module's test class path lacks for the engine, at the module's own version of JUnit, and without losing its Java tests. */
final class TestClasspath {
    static final String ENGINE = "dev.boostbridge:boost-test-engine";
    private static final String PLATFORM = "org.junit.platform:junit-platform-";
    private static final String DEFAULT_PLATFORM_VERSION = "1.14.5";
    private static final String TESTNG_ENGINE_VERSION = "1.0.6";

    private final MavenProject project;
    private final Map<String, String> versions;
    private final Map<String, String> added = new LinkedHashMap<>();

    /** @param versions those of its dependencies, by group and artifact */
    TestClasspath(MavenProject project, Map<String, String> versions) {
        this.project = project;
        this.versions = versions;
    }

    static TestClasspath of(MavenProject project) {
        Map<String, String> versions = new HashMap<>();
        project.getArtifacts()
                .forEach(artifact -> versions.put(
                        artifact.getGroupId() + ":" + artifact.getArtifactId(), artifact.getBaseVersion()));
        // The plugin and the engine talk through files, so a module's own engine gives way to the plugin's.
        versions.remove(ENGINE);
        return new TestClasspath(project, versions);
    }

    /** What any launcher needs, and the module lacks. */
    Map<String, String> missing(String engineVersion) {
        add(ENGINE, engineVersion);
        add(PLATFORM + "engine", platform());
        add(PLATFORM + "launcher", platform());
        version("org.junit.jupiter:junit-jupiter-api")
                .ifPresent(jupiter -> add("org.junit.jupiter:junit-jupiter-engine", jupiter));
        return added;
    }

    private String platform() {
        return version(PLATFORM + "engine")
                .or(() -> version(PLATFORM + "commons"))
                .or(() -> managed(PLATFORM + "engine"))
                .orElse(DEFAULT_PLATFORM_VERSION);
    }

    /** What an execution needs in order to run the cases and all Java tests. */
    Map<String, String> missing(String engineVersion, TestExecution execution) {
        if (hasFramework() && !hasPlatform()) {
            version("junit:junit").ifPresent(junit -> requireAtLeast("junit:junit", junit, "4.12"));
            version("org.testng:testng").ifPresent(testng -> requireAtLeast("org.testng:testng", testng, "6.14.3"));
            if (!execution.isOlderThan("3.6")) {
                // It runs them on a JUnit Platform of its own choice, and reads their groups differently if it finds
                // ours.
                add(ENGINE, engineVersion);
                return added;
            }
            Stream.of("listener", "reporter")
                    .filter(name -> execution.parameters().hasProperty(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new BridgeException("Beside Boost.Test cases, " + execution.name()
                                + " would drop its property " + name + ". Pin "
                                + execution.plugin().getArtifactId() + " 3.6.1, which keeps listeners.");
                    });
            // It switches to the JUnit Platform once an engine is there. Other frameworks then need engines too.
            version("junit:junit")
                    .ifPresent(junit -> add(
                            "org.junit.vintage:junit-vintage-engine", platform().replaceFirst("^1\\.", "5.")));
            version("org.testng:testng").ifPresent(testng -> keepTestNg(execution));
        }
        return missing(engineVersion);
    }

    boolean hasFramework() {
        return hasPlatform() || versions.containsKey("junit:junit") || versions.containsKey("org.testng:testng");
    }

    private boolean hasPlatform() {
        return versions.keySet().stream().anyMatch(key -> key.startsWith(PLATFORM));
    }

    private void keepTestNg(TestExecution execution) {
        if (execution.isOlderThan("3")) {
            throw new BridgeException("Surefire " + execution.plugin().getVersion()
                    + " runs either TestNG tests or Boost.Test cases, and would drop the others. Pin "
                    + execution.plugin().getArtifactId() + " 3.6.1.");
        }
        add("org.junit.support:testng-engine", TESTNG_ENGINE_VERSION);
    }

    private static void requireAtLeast(String artifact, String version, String minimum) {
        if (new ComparableVersion(version).compareTo(new ComparableVersion(minimum)) < 0) {
            throw new BridgeException("Tests on " + artifact + ":" + version
                    + " cannot run on the JUnit Platform, beside Boost.Test cases. Raise it to " + minimum
                    + " or later.");
        }
    }

    private Optional<String> version(String key) {
        return Optional.ofNullable(versions.get(key));
    }

    private Optional<String> managed(String key) {
        return Optional.ofNullable(project.getManagedVersionMap().get(key + ":jar"))
                .map(Artifact::getVersion);
    }

    private void add(String key, String version) {
        if (!versions.containsKey(key)) {
            added.put(key, version);
        }
    }
}
