package dev.boostbridge.maven;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.BridgeException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Artifacts that a module has for the time of one goal, so that no other plugin takes them for the user's. */
final class Loan {
    private final MavenProject module;
    private final Set<Artifact> own;

    private Loan(MavenProject module) {
        this.module = module;
        this.own = module.getArtifacts();
    }

    /** @param versions by group and artifact */
    static Loan of(
            Map<String, String> versions, MavenProject module, MavenSession session, RepositorySystem repositories) {
        Loan loan = new Loan(module);
        Set<Artifact> all = new LinkedHashSet<>(loan.own);
        all.removeIf(artifact -> versions.containsKey(artifact.getGroupId() + ":" + artifact.getArtifactId()));
        Set<String> present =
                all.stream().map(Artifact::getDependencyConflictId).collect(toSet());
        resolve(versions, module, session, repositories).stream()
                .map(Loan::onTestClassPath)
                .filter(artifact -> !present.contains(artifact.getDependencyConflictId()))
                .forEach(all::add);
        module.setArtifacts(all);
        return loan;
    }

    void end() {
        module.setArtifacts(own);
    }

    private static List<ArtifactResult> resolve(
            Map<String, String> versions, MavenProject module, MavenSession session, RepositorySystem repositories) {
        CollectRequest request = new CollectRequest();
        versions.forEach((key, version) -> request.addDependency(new Dependency(
                new org.eclipse.aether.artifact.DefaultArtifact(key + ":" + version), Artifact.SCOPE_RUNTIME)));
        // The engine comes from where the plugin does.
        request.setRepositories(Stream.concat(
                        module.getRemoteProjectRepositories().stream(), module.getRemotePluginRepositories().stream())
                .distinct()
                .toList());
        try {
            return repositories
                    .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
                    .getArtifactResults();
        } catch (DependencyResolutionException e) {
            throw new BridgeException(
                    "Cannot get what the Boost.Test cases need on the test class path: " + e.getMessage());
        }
    }

    private static Artifact onTestClassPath(ArtifactResult result) {
        org.eclipse.aether.artifact.Artifact resolved = result.getArtifact();
        DefaultArtifactHandler jar = new DefaultArtifactHandler("jar");
        jar.setAddedToClasspath(true);
        Artifact artifact = new DefaultArtifact(
                resolved.getGroupId(),
                resolved.getArtifactId(),
                resolved.getBaseVersion(),
                Artifact.SCOPE_TEST,
                "jar",
                null,
                jar);
        artifact.setFile(resolved.getFile());
        artifact.setResolved(true);
        return artifact;
    }
}
