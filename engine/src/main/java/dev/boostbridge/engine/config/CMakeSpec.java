package dev.boostbridge.engine.config;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * How to build the project when it names no binaries.
 *
 * @param typed those of the variables that the user has typed. They are meant to stay in the cache, as with cmake itself.
 * @param isAsFound whether its build directory was found, and is used as it is, whatever a pom or boost-test.toml gives
 * @param startsFrom a build of the user's, whose settings a directory of the bridge's own begins with
 * @param profile one of boost-test.toml that builds the project differently, and so needs a directory of its own
 */
public record CMakeSpec(
        Path sourceDirectory,
        Optional<Path> buildDirectory,
        Optional<String> preset,
        Optional<String> generator,
        Map<String, String> cacheVariables,
        Set<String> typed,
        boolean isAsFound,
        Optional<Path> startsFrom,
        Optional<String> profile) {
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
        this(
                sourceDirectory,
                buildDirectory,
                preset,
                generator,
                cacheVariables,
                Set.of(),
                false,
                Optional.empty(),
                Optional.empty());
    }

    public static CMakeSpec in(Path sourceDirectory) {
        return new CMakeSpec(sourceDirectory, Optional.empty(), Optional.empty(), Optional.empty(), Map.of());
    }

    public static CMakeSpec asFound(Path sourceDirectory, Path build) {
        return new CMakeSpec(
                sourceDirectory,
                Optional.of(build),
                Optional.empty(),
                Optional.empty(),
                Map.of(),
                Set.of(),
                true,
                Optional.empty(),
                Optional.empty());
    }

    /** What the other one sets wins. It sets a source directory if that is not the base. */
    public CMakeSpec below(CMakeSpec other, Path base) {
        Map<String, String> variables = new TreeMap<>(cacheVariables);
        variables.putAll(other.cacheVariables);
        boolean isMoved = other.buildDirectory.isPresent() || other.preset.isPresent();
        return new CMakeSpec(
                other.sourceDirectory.equals(base) ? sourceDirectory : other.sourceDirectory,
                other.buildDirectory.or(() -> other.preset.isPresent() ? Optional.empty() : buildDirectory),
                other.preset.or(() -> preset),
                other.generator.or(() -> generator),
                variables,
                Stream.concat(typed.stream(), other.typed.stream()).collect(toSet()),
                isAsFound,
                other.startsFrom.or(() -> isMoved ? Optional.empty() : startsFrom),
                other.profile.or(() -> profile));
    }

    /** Whether it asks for what would stay in a build directory's cache. */
    public boolean changesCache() {
        return generator.isPresent() || !cacheVariables.isEmpty();
    }

    /** The build directory that it names only lends its settings to that of the profile. */
    CMakeSpec forProfile(String name) {
        return new CMakeSpec(
                sourceDirectory,
                Optional.empty(),
                preset,
                generator,
                cacheVariables,
                typed,
                false,
                buildDirectory.or(() -> startsFrom),
                Optional.of(name));
    }

    public CMakeSpec startingFrom(Path build) {
        return new CMakeSpec(
                sourceDirectory,
                Optional.empty(),
                preset,
                generator,
                cacheVariables,
                typed,
                false,
                Optional.of(build),
                profile);
    }

    public CMakeSpec withPreset(String name) {
        return new CMakeSpec(
                sourceDirectory,
                buildDirectory,
                Optional.of(name),
                generator,
                cacheVariables,
                typed,
                isAsFound,
                startsFrom,
                profile);
    }

    public CMakeSpec asTyped() {
        return new CMakeSpec(
                sourceDirectory,
                buildDirectory,
                preset,
                generator,
                cacheVariables,
                cacheVariables.keySet(),
                isAsFound,
                startsFrom,
                profile);
    }

    /** The names of the variables that a pom or boost-test.toml gives. */
    public Set<String> declaredVariables() {
        return cacheVariables.keySet().stream()
                .filter(name -> !typed.contains(name))
                .collect(toSet());
    }

    /** For another project, which is built with the same generator and variables. */
    public CMakeSpec withSources(Path other) {
        return new CMakeSpec(
                other,
                Optional.empty(),
                Optional.empty(),
                generator,
                cacheVariables,
                typed,
                false,
                Optional.empty(),
                profile);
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
                        .filter(directory -> Files.isRegularFile(directory.resolve("CMakeCache.txt"))
                                || Files.isRegularFile(directory.resolve("CTestTestfile.cmake")))
                        .isPresent();
    }
}
