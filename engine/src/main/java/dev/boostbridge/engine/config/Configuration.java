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
 * What one layer says of a project, such as a pom or a profile; or what several say together. No value is checked yet.
 *
 * @param buildDirectory Maven's {@code target}
 * @param sourceDirectories more places to look for C++ sources in
 * @param environment variables for all binaries
 * @param properties the {@code boost.test.*} settings
 * @param build the command that builds the binaries, if it is not CMake
 * @param args arguments for every module, after its own
 */
public record Configuration(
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
    public Configuration(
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
    public static Configuration in(Path directory) {
        return in(directory, directory.resolve("target"));
    }

    public static Configuration in(Path directory, Path buildDirectory) {
        return new Configuration(
                directory, buildDirectory, List.of(), CMakeSpec.in(directory), List.of(), Map.of(), Map.of());
    }

    /** Where the bridge keeps its own files. */
    public Path workDirectory() {
        return buildDirectory.resolve("boost-test");
    }

    /** They win for every case. */
    public Configuration overriddenBy(Map<String, String> given) {
        return with(
                given,
                overrides.stream().map(some -> some.without(given.keySet())).toList());
    }

    /** Unlike {@link #overriddenBy}, it leaves the settings for some cases as they are. */
    public Configuration withProperty(String key, String value) {
        return with(Map.of(key, value), overrides);
    }

    private Configuration with(Map<String, String> given, List<SomeCases> newOverrides) {
        Map<String, String> merged = new TreeMap<>(properties);
        merged.putAll(given);
        return new Configuration(
                baseDirectory,
                buildDirectory,
                binaries,
                cmake,
                sourceDirectories,
                environment,
                merged,
                build,
                newOverrides,
                args);
    }

    /** What the other one sets wins, and its folders are kept. */
    public Configuration below(Configuration other) {
        Configuration merged = overriddenBy(other.properties);
        return new Configuration(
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

    public Configuration withFolders(Path base, Path target) {
        return new Configuration(
                base, target, binaries, cmake, sourceDirectories, environment, properties, build, overrides, args);
    }

    public String folderName() {
        return String.valueOf(baseDirectory.getFileName());
    }

    public boolean hasPom() {
        return Files.exists(baseDirectory.resolve("pom.xml"));
    }

    public Configuration withCMake(CMakeSpec other) {
        return new Configuration(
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

    public Configuration withArgs(List<String> words) {
        return new Configuration(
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
