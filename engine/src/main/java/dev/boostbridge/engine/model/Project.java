package dev.boostbridge.engine.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the user configured for one Maven module.
 *
 * @param buildDirectory Maven's {@code target}
 * @param sourceDirectories more places to look for C++ sources in
 * @param environment variables for all binaries
 * @param properties the {@code boost.test.*} settings
 */
public record Project(
        Path baseDirectory,
        Path buildDirectory,
        List<BinarySpec> binaries,
        CMakeSpec cmake,
        List<Path> sourceDirectories,
        Map<String, String> environment,
        Map<String, String> properties) {

    /** A path or glob, and how to start what it matches. */
    public record BinarySpec(String path, Launch launch) {}

    /** How to build the project when it names no binaries. */
    public record CMakeSpec(
            Path sourceDirectory,
            Optional<Path> buildDirectory,
            Optional<String> preset,
            Optional<String> generator,
            Map<String, String> cacheVariables) {

        public CMakeSpec {
            // CMake gets them in this order, and of two values for one variable takes the last.
            cacheVariables = new TreeMap<>(cacheVariables);
        }

        public static CMakeSpec in(Path sourceDirectory) {
            return new CMakeSpec(sourceDirectory, Optional.empty(), Optional.empty(), Optional.empty(), Map.of());
        }

        /** Its name may have been given with a type, as in {@code -DNAME:PATH=value}. */
        public Optional<String> cacheVariable(String name) {
            return cacheVariables.entrySet().stream()
                    .filter(variable ->
                            variable.getKey().equals(name) || variable.getKey().startsWith(name + ":"))
                    .map(Map.Entry::getValue)
                    .reduce((earlier, later) -> later);
        }

        public boolean exists() {
            return Files.isRegularFile(sourceDirectory.resolve("CMakeLists.txt"))
                    || buildDirectory
                            .filter(directory -> Files.isRegularFile(directory.resolve("CMakeCache.txt")))
                            .isPresent();
        }
    }

    /** A directory without any configuration. */
    public static Project in(Path directory) {
        return new Project(
                directory,
                directory.resolve("target"),
                List.of(),
                CMakeSpec.in(directory),
                List.of(),
                Map.of(),
                Map.of());
    }

    /** Where the bridge keeps its own files. */
    public Path workDirectory() {
        return buildDirectory.resolve("boost-test");
    }

    public Project overriddenBy(Map<String, String> overrides) {
        Map<String, String> merged = new TreeMap<>(properties);
        merged.putAll(overrides);
        return new Project(baseDirectory, buildDirectory, binaries, cmake, sourceDirectories, environment, merged);
    }
}
