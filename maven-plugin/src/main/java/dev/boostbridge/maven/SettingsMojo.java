package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.PomSettings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;

/** Saves each module's settings for the boost-test command, which calls this goal when a pom has changed. */
@Mojo(name = "settings", aggregator = true, threadSafe = true)
public final class SettingsMojo extends ListingMojo {
    @Override
    void perform() {
        Map<String, Configuration> projects = new LinkedHashMap<>();
        inEachModule().forEach(mojo -> projects.put(mojo.module.getArtifactId(), mojo.configuredProject()));
        Set<Path> poms = new LinkedHashSet<>();
        Set<Path> switches = new LinkedHashSet<>();
        for (MavenProject project : session.getProjects()) {
            if (Modules.hasPlugin(project) && !projects.containsKey(project.getArtifactId())) {
                switches.addAll(Modules.signsOfTests(project, session));
            }
            for (MavenProject level = project; level != null; level = level.getParent()) {
                switches.addAll(activatingFiles(level, project));
                poms.add(
                        level.getFile() == null
                                ? inRepository(level)
                                : level.getFile().toPath());
            }
        }
        PomSettings.save(module.getBasedir().toPath(), poms, switches, projects);
    }

    /** Maven looks for those of a parent's profiles in each module's own folder. */
    private static List<Path> activatingFiles(MavenProject pom, MavenProject module) {
        return pom.getModel().getProfiles().stream()
                .flatMap(profile -> Stream.ofNullable(profile.getActivation()))
                .flatMap(activation -> Stream.ofNullable(activation.getFile()))
                .flatMap(file -> Stream.of(file.getExists(), file.getMissing()))
                .filter(Objects::nonNull)
                .map(path -> path.replaceFirst("^\\$\\{(project\\.)?basedir}/?", ""))
                .map(module.getBasedir().toPath()::resolve)
                .toList();
    }

    /** A parent there may be installed anew. */
    private Path inRepository(MavenProject parent) {
        return Path.of(
                session.getLocalRepository().getBasedir(),
                session.getLocalRepository().pathOf(parent.getArtifact()));
    }
}
