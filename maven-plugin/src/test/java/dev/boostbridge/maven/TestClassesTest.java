package dev.boostbridge.maven;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.select.Term;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestClassesTest {
    @Tag("integration")
    @BoostTests("@smoke, !slow")
    static class Smoke {}

    static class Heir extends Smoke {}

    public static class Plain {
        public void testNothing() {}
    }

    private static MavenProject module(String... dependencies) {
        MavenProject module = Pom.project("");
        module.getBuild().setOutputDirectory("target/classes");
        module.getBuild().setTestOutputDirectory("target/test-classes");
        module.setManagedVersionMap(Map.of());
        module.setArtifacts(Stream.of(dependencies)
                .map(id -> id.split(":", -1))
                .map(id -> new DefaultArtifact(
                        id[0], id[1], id[2], "test", "jar", null, new DefaultArtifactHandler("jar")))
                .collect(toSet()));
        return module;
    }

    private static TestExecution execution(String version, String configuration) {
        return new Pom()
                .version(version)
                .surefire("a", configuration)
                .executions()
                .get(0);
    }

    @Test
    void anAnchorIsReadWithItsTagsAndBothAreInherited() {
        JavaTests java = TestClasses.of(execution("3.6.1", ""), module(TestClasspath.ENGINE + ":1"));

        assertThat(java.anchors(file -> true))
                .containsExactly(
                        new JavaTests.Anchor(Heir.class.getName(), "@smoke, !slow", Set.of("integration")),
                        new JavaTests.Anchor(Smoke.class.getName(), "@smoke, !slow", Set.of("integration")));
        assertThat(java.matchesJava(new Term("TestClassesTest$Smoke", false))).isFalse();
    }

    @Test
    void theClassesOfScannedDependenciesCount() throws Exception {
        MavenProject module = module("org.assertj:assertj-core:3");
        module.getArtifacts()
                .iterator()
                .next()
                .setFile(new File(org.assertj.core.api.Assertions.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));

        assertThat(Stream.of("org.assertj:*-core", "org.other"))
                .map(pattern -> TestClasses.of(
                                execution("3.6.1", "<dependenciesToScan><d>" + pattern + "</d></dependenciesToScan>"),
                                module)
                        .matchesJava(new Term("SoftAssertions", false)))
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({
        "3.6.1, junit:junit:4.13.2, boost-test-engine",
        "3.5.6, junit:junit:4.13.2, junit-vintage-engine boost-test-engine junit-platform-engine junit-platform-launcher",
        "3.6.1, dev.boostbridge:boost-test-engine:0.1.0, boost-test-engine junit-platform-engine junit-platform-launcher"
    })
    void theClassPathGetsOnlyWhatSurefireDoesNotBring(String surefire, String dependency, String added) {
        assertThat(TestClasspath.of(module(dependency))
                        .missing("9", execution(surefire, ""))
                        .keySet())
                .map(key -> key.replaceFirst(".*:", ""))
                .containsExactly(added.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"bin/java, 11.0.2, 11", "jre/bin/java, 1.8.0_402, 8", "bin/java, 17, 17"})
    void aJvmsVersionIsReadFromItsHome(String program, String version, int major, @TempDir Path home)
            throws IOException {
        Files.createDirectories(home.resolve(program).getParent());
        Files.writeString(home.resolve("release"), "OS=\"x\"\nJAVA_VERSION=\"" + version + "\"\n");

        assertThat(TestJvm.versionOf(Files.createFile(home.resolve(program)))).contains(major);
    }

    @Test
    void aJvmWhoseHomeDoesNotTellIsAsked(@TempDir Path home) throws IOException {
        Path program = Files.createDirectories(home.resolve("jdk/bin")).resolve("java");
        Files.writeString(program, """
                #!/bin/sh
                echo 'Picked up JAVA_TOOL_OPTIONS: -Xss1m' >&2
                echo 'openjdk version "11.0.30-internal" 2026-01-20' >&2
                """);
        assertThat(program.toFile().setExecutable(true)).isTrue();

        assertThat(TestJvm.versionOf(program)).contains(11);
    }

    @Test
    void aTestWithoutAFrameworkIsFoundOnlyWhereItIsSelected() {
        assertThat(TestClasses.plainTestOf(execution("3.5.6", ""), module(), file -> true))
                .contains(ClassChoice.fileOf(Plain.class.getName()));
        assertThat(TestClasses.plainTestOf(execution("3.5.6", ""), module(), file -> !file.contains("Plain")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<listener>a.B</listener>", "<property><name>listener</name><value>a.B</value></property>"})
    void aListenerThatWouldBeDroppedStopsTheBuild(String property) {
        assertThatThrownBy(() -> TestClasspath.of(module("junit:junit:4.13.2"))
                        .missing("9", execution("3.5.6", "<properties>" + property + "</properties>")))
                .hasMessageContainingAll("listener", "3.6.1");
    }
}
