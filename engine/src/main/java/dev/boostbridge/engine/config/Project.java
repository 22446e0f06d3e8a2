package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.Launch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A project as a run sees it: all layers of its configuration are merged, and its settings are checked.
 *
 * @param name tells it from the other projects of a run: Maven's artifact id, or else its folder's name
 * @param pathStarts the folders that a relative path in a pattern may start from, the likeliest first
 * @param here where the user has called the command or Maven
 */
public record Project(String name, Configuration configuration, Settings settings, List<Path> pathStarts, Path here) {
    /** Throws a {@code BridgeException} that names the first bad setting. */
    public static Project of(String name, Configuration configuration, Wording wording, List<Path> pathStarts) {
        Path here = pathStarts.get(wording == Wording.COMMAND ? 0 : pathStarts.size() - 1);
        return new Project(name, configuration, Settings.from(configuration.properties(), wording), pathStarts, here);
    }

    /** For a build tool or an IDE, which starts in some folder that the user has not chosen. */
    public static Project of(Configuration configuration) {
        return of(
                configuration.folderName(),
                configuration,
                Wording.MAVEN,
                List.of(configuration.baseDirectory(), Path.of("").toAbsolutePath()));
    }

    public Project with(Configuration other) {
        return new Project(name, other, Settings.from(other.properties(), settings.wording()), pathStarts, here);
    }

    public Project named(String otherName) {
        return new Project(otherName, configuration, settings, pathStarts, here);
    }

    /** For the patterns that its own files give, which mean the same wherever the user stands. */
    public Project forOwnPatterns() {
        return new Project(name, configuration, settings, List.of(baseDirectory(), here), here);
    }

    public Path baseDirectory() {
        return configuration.baseDirectory();
    }

    /** The file that a setting names. A relative path starts from where the user has called the command or Maven. */
    public Optional<Path> fileOf(Setting<String> setting) {
        return settings.given(setting).map(name -> here().resolve(name).normalize());
    }

    /** Maven's {@code target}, or what stands for it. */
    public Path buildDirectory() {
        return configuration.buildDirectory();
    }

    public Path workDirectory() {
        return configuration.workDirectory();
    }

    /** The work directory of the top module, for one that lies below it in a Maven build. */
    public Optional<Path> topWorkDirectory() {
        Path top = baseDirectory();
        while (hasPom() && top.getParent() != null && Files.exists(top.resolveSibling("pom.xml"))) {
            top = top.getParent();
        }
        return top.equals(baseDirectory())
                ? Optional.empty()
                : Optional.of(top.resolve("target").resolve("boost-test"));
    }

    public CMakeSpec cmake() {
        return configuration.cmake();
    }

    public List<Path> sourceDirectories() {
        return configuration.sourceDirectories();
    }

    public boolean hasPom() {
        return configuration.hasPom();
    }

    /** The patterns that count where the user gives none. */
    public String patterns() {
        return configuration.properties().getOrDefault(Configuration.TEST, "");
    }

    public boolean isSkipped() {
        return settings.get(Setting.SKIP);
    }

    /** Whether a profile of boost-test.toml asks for a merge. What a pom says is for its goal, and a part is always run. */
    public boolean isForMerging() {
        return settings.given(Setting.MERGE).isPresent()
                && !hasPom()
                && settings.given(Setting.SHARD).isEmpty();
    }

    /** None if CMake is to find them. */
    public List<Configuration.BinarySpec> binaries() {
        return settings.given(Setting.BINARIES)
                .map(paths -> paths.stream()
                        .map(path -> new Configuration.BinarySpec(path, Launch.in(baseDirectory())))
                        .toList())
                .orElse(configuration.binaries());
    }

    public boolean usesCMake() {
        return binaries().isEmpty();
    }

    /** Whether it names any binary, or has a CMake build to find them in. */
    public boolean isConfigured() {
        return !usesCMake() || cmake().exists() || (settings.get(Setting.NO_BUILD) && hasOwnBuild());
    }

    /** Whether the bridge has built it with CMake, here or where it was copied from. */
    public boolean hasOwnBuild() {
        return Files.isDirectory(buildDirectory().resolve("cmake"));
    }

    /** Whether a run brings the binaries up to date. */
    public boolean builds() {
        return (usesCMake() || configuration.build().isPresent()) && !settings.get(Setting.NO_BUILD);
    }

    /** A folder that belongs to no project is left as it is. */
    public boolean keepsRecords() {
        return Files.isDirectory(buildDirectory())
                || hasPom()
                || !configuration.binaries().isEmpty()
                || (builds() && isConfigured());
    }
}
