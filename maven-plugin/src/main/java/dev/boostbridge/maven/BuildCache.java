package dev.boostbridge.maven;

import dev.boostbridge.engine.model.Notices;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.realm.ClassRealm;

/** Maven's build cache knows nothing of what a native build reads, so it would answer an edit to C++ with an old pass. */
final class BuildCache {
    private static final String ENABLED = "maven.build.cache.enabled";
    private static final String HARMLESS = "maven\\.build\\.cache\\..*|maven\\.repo\\.local|style\\.color";

    private BuildCache() {}

    static boolean isActive(MavenSession session) {
        return !"false".equals(session.getUserProperties().getProperty(ENABLED))
                && BuildCache.class.getClassLoader() instanceof ClassRealm own
                && own.getWorld().getRealms().stream()
                        .anyMatch(realm ->
                                realm.findResource("org/apache/maven/buildcache/CacheController.class") != null);
    }

    /** The modules that depend on a native one may load its library, so they are left out too. */
    static void leaveOut(List<MavenProject> nativeModules, MavenSession session, Notices notices) {
        Set<MavenProject> reached = new LinkedHashSet<>(nativeModules);
        nativeModules.forEach(
                module -> reached.addAll(session.getProjectDependencyGraph().getDownstreamProjects(module, true)));
        boolean hasPatterns = session.getUserProperties().containsKey("test");
        Optional<String> unseen = unseenIn(
                session.getUserProperties().stringPropertyNames(),
                Stream.concat(
                                session.getRequest().getActiveProfiles().stream(),
                                session.getRequest().getInactiveProfiles().stream())
                        .toList());
        List<String> names = new ArrayList<>();
        for (MavenProject module : reached) {
            if (!module.getProperties().containsKey(ENABLED)) {
                module.getProperties().setProperty(ENABLED, "false");
                names.add(module.getArtifactId());
            } else if (!takesInputs(module)) {
                overrule(module, "it reads no files of a module with the packaging pom", notices);
            } else if (unseen.isPresent()) {
                overrule(module, "it cannot see " + unseen.get(), notices);
            } else {
                warnIfCached(module, notices);
            }
        }
        if (!names.isEmpty()) {
            notices.info("The build cache cannot see edits to C++, so it is off for " + String.join(", ", names) + ".");
        }
        // A module that is restored could not say that it has the match.
        if (hasPatterns) {
            session.getProjects().forEach(module -> module.getProperties().setProperty(ENABLED, "false"));
        }
    }

    /** The cache's key lacks the command line, where any property or profile may skip cases or excuse their failures. */
    static Optional<String> unseenIn(Set<String> properties, List<String> profiles) {
        return Stream.concat(
                        properties.stream()
                                .filter(name -> !name.matches(HARMLESS))
                                .sorted()
                                .map(name -> "-D" + name),
                        profiles.stream().map(name -> "the profile " + name))
                .findFirst();
    }

    static void warnIfCached(MavenProject module, Notices notices) {
        if (isCached(module)) {
            notices.warn(
                    "The build cache may pass " + module.getArtifactId() + " after an edit to C++. Set the property "
                            + ENABLED + " to false in it and in the modules that depend on it"
                            + (takesInputs(module)
                                    ? ", or name all that the native build reads in properties maven.build.cache.input.N, and have no glob of the cache that leaves any of it out."
                                    : "."));
        }
    }

    private static void overrule(MavenProject module, String reason, Notices notices) {
        if (isCached(module)) {
            module.getProperties().setProperty(ENABLED, "false");
            notices.info("The build cache is off for " + module.getArtifactId() + ", since " + reason + ".");
        }
    }

    private static boolean isCached(MavenProject module) {
        return Boolean.parseBoolean(module.getProperties().getProperty(ENABLED, "true"));
    }

    private static boolean takesInputs(MavenProject module) {
        return !module.getPackaging().equals("pom");
    }
}
