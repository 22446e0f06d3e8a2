package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the user configured for one module.
 *
 * @param buildDirectory Maven's {@code target}
 * @param sourceDirectories more places to look for C++ sources in
 * @param environment variables for all binaries
 * @param properties the {@code boost.test.*} settings
 * @param build the command that builds the binaries, if it is not CMake
 * @param args arguments for every module, after its own
 */
public record Project(
        Path baseDirectory,
        Path buildDirectory,
        List<BinarySpec> binaries,
        CMakeSpec cmake,
        List<Path> sourceDirectories,
        Map<String, String> environment,
        Map<String, String> properties,
        Optional<Command> build,
        List<SomeCases> overrides,
        List<String> args) {

    /** What a pom can say. */
    public Project(
            Path baseDirectory,
            Path buildDirectory,
            List<BinarySpec> binaries,
            CMakeSpec cmake,
            List<Path> sourceDirectories,
            Map<String, String> environment,
            Map<String, String> properties) {
        this(
                baseDirectory,
                buildDirectory,
                binaries,
                cmake,
                sourceDirectories,
                environment,
                properties,
                Optional.empty(),
                List.of(),
                List.of());
    }

    /** A path or glob, and how to start what it matches. */
    public record BinarySpec(String path, Launch launch) {}

    /** Among the properties: the selection, where the command line gives none. */
    public static final String TEST = "test";

    /**
     * Settings for the cases that a pattern selects.
     *
     * @param place the file and line that say so
     */
    public record SomeCases(String cases, Map<String, String> properties, String place) {
        SomeCases without(Set<String> keys) {
            Map<String, String> left = new TreeMap<>(properties);
            left.keySet().removeAll(keys);
            return new SomeCases(cases, left, place);
        }
    }

    /** A directory without any configuration. */
    public static Project in(Path directory) {
        return in(directory, directory.resolve("target"));
    }

    public static Project in(Path directory, Path buildDirectory) {
        return new Project(
                directory, buildDirectory, List.of(), CMakeSpec.in(directory), List.of(), Map.of(), Map.of());
    }

    /** Where the bridge keeps its own files. */
    public Path workDirectory() {
        return buildDirectory.resolve("boost-test");
    }

    /** They win for every case. */
    public Project overriddenBy(Map<String, String> given) {
        Map<String, String> merged = new TreeMap<>(properties);
        merged.putAll(given);
        return new Project(
                baseDirectory,
                buildDirectory,
                binaries,
                cmake,
                sourceDirectories,
                environment,
                merged,
                build,
                overrides.stream().map(some -> some.without(given.keySet())).toList(),
                args);
    }

    /** What the other one sets wins, and its folders are kept. */
    public Project below(Project other) {
        Project merged = overriddenBy(other.properties);
        return new Project(
                other.baseDirectory,
                other.buildDirectory,
                other.binaries.isEmpty() ? binaries : other.binaries,
                cmake.below(other.cmake, other.baseDirectory),
                Stream.concat(other.sourceDirectories.stream(), sourceDirectories.stream())
                        .toList(),
                other.environment.isEmpty() ? environment : other.environment,
                merged.properties,
                other.build.or(() -> build),
                Stream.concat(merged.overrides.stream(), other.overrides.stream())
                        .toList(),
                other.args);
    }

    public Project withFolders(Path base, Path target) {
        return new Project(
                base, target, binaries, cmake, sourceDirectories, environment, properties, build, overrides, args);
    }

    public boolean hasPom() {
        return Files.exists(baseDirectory.resolve("pom.xml"));
    }

    /** Unlike {@link #overriddenBy}, it leaves the settings for some cases as they are. */
    public Project withProperty(String key, String value) {
        Map<String, String> merged = new TreeMap<>(properties);
        merged.put(key, value);
        return new Project(
                baseDirectory,
                buildDirectory,
                binaries,
                cmake,
                sourceDirectories,
                environment,
                merged,
                build,
                overrides,
                args);
    }

    public Project withCMake(CMakeSpec other) {
        return new Project(
                baseDirectory,
                buildDirectory,
                binaries,
                other,
                sourceDirectories,
                environment,
                properties,
                build,
                overrides,
                args);
    }

    public Project withArgs(List<String> words) {
        return new Project(
                baseDirectory,
                buildDirectory,
                binaries,
                cmake,
                sourceDirectories,
                environment,
                properties,
                build,
                overrides,
                words);
    }
}
