package dev.boostbridge.engine.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How to build the project when it names no binaries.
 *
 * @param startsFrom a build of the user's, whose settings a directory of the bridge's own begins with
 */
public record CMakeSpec(
        Path sourceDirectory,
        Optional<Path> buildDirectory,
        Optional<String> preset,
        Optional<String> generator,
        Map<String, String> cacheVariables,
        Optional<Path> startsFrom) {
    public CMakeSpec {
        // CMake gets them in this order, and of two values for one variable takes the last.
        cacheVariables = new TreeMap<>(cacheVariables);
    }

    public CMakeSpec(
            Path sourceDirectory,
            Optional<Path> buildDirectory,
            Optional<String> preset,
            Optional<String> generator,
            Map<String, String> cacheVariables) {
        this(sourceDirectory, buildDirectory, preset, generator, cacheVariables, Optional.empty());
    }

    public static CMakeSpec in(Path sourceDirectory) {
        return new CMakeSpec(sourceDirectory, Optional.empty(), Optional.empty(), Optional.empty(), Map.of());
    }

    /** What the other one sets wins. It sets a source directory if that is not the base. */
    public CMakeSpec below(CMakeSpec other, Path base) {
        Map<String, String> variables = new TreeMap<>(cacheVariables);
        variables.putAll(other.cacheVariables);
        return new CMakeSpec(
                other.sourceDirectory.equals(base) ? sourceDirectory : other.sourceDirectory,
                other.buildDirectory.or(() -> other.preset.isPresent() ? Optional.empty() : buildDirectory),
                other.preset.or(() -> preset),
                other.generator.or(() -> generator),
                variables);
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
