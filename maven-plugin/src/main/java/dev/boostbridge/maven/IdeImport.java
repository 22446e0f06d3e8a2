package dev.boostbridge.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.model.BridgeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.DependencyNode;
import org.jspecify.annotations.Nullable;

/** An IDE's import calls the extension, but runs no goal. This leaves it what a {@code @BoostTests} class needs. */
record IdeImport(MavenSession session, ProjectDependenciesResolver resolver, Reactor reactor) {
    /** The class compiles against the engine, and {@code prepare} would add that too late. */
    static void addEngineIfUsed(MavenProject project, String version) {
        if (!declares(project, TestClasspath.ENGINE)
                && project.getTestCompileSourceRoots().stream().anyMatch(IdeImport::mentionsTheEngine)) {
            add(project, TestClasspath.ENGINE, version);
        }
    }

    private static boolean mentionsTheEngine(String folder) {
        try (Stream<Path> files = Files.isDirectory(Path.of(folder))
                ? Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)
                : Stream.empty()) {
            for (Path source :
                    files.filter(file -> file.toString().endsWith(".java")).toList()) {
                if (Files.readString(source, ISO_8859_1).contains(BoostTests.class.getPackageName())) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException e) {
            // The compiler then names the file, or the dependency that it lacks.
            return false;
        }
    }

    void prepare(MavenProject project, Plugin plugin) {
        Map<String, String> versions = new HashMap<>();
        collect(dependenciesOf(project).getDependencyGraph(), versions);
        new TestClasspath(project, versions)
                .missing(plugin.getVersion())
                .forEach((key, version) -> add(project, key, version));
        try {
            reactor.prepareOf(project).ifPresent(mojo -> {
                ProjectFile.save(mojo.configuredProject());
                BuildDirectories.publish(project, mojo.workspace(), session);
            });
        } catch (BridgeException e) {
            // The import goes on. The engine then names the goal to run, and that says what is wrong.
        }
    }

    /** Fetches their poms, and no jar. */
    private DependencyResolutionResult dependenciesOf(MavenProject project) {
        try {
            return resolver.resolve(new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
                    .setResolutionFilter((node, parents) -> false));
        } catch (DependencyResolutionException e) {
            return e.getResult();
        }
    }

    private static void collect(@Nullable DependencyNode node, Map<String, String> versions) {
        for (DependencyNode child : node == null ? List.<DependencyNode>of() : node.getChildren()) {
            String key =
                    child.getArtifact().getGroupId() + ":" + child.getArtifact().getArtifactId();
            if (versions.putIfAbsent(key, child.getArtifact().getBaseVersion()) == null) {
                collect(child, versions);
            }
        }
    }

    private static boolean declares(MavenProject project, String key) {
        return project.getDependencies().stream()
                .anyMatch(dependency -> dependency.getManagementKey().startsWith(key + ":"));
    }

    private static void add(MavenProject project, String key, String version) {
        if (!declares(project, key)) {
            Dependency dependency = new Dependency();
            dependency.setGroupId(key.substring(0, key.indexOf(':')));
            dependency.setArtifactId(key.substring(key.indexOf(':') + 1));
            dependency.setVersion(version);
            dependency.setScope("test");
            project.getModel().addDependency(dependency);
        }
    }
}
