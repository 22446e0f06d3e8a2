package dev.boostbridge.engine.model;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a build reads, as far as is known. All paths are without links.
 *
 * @param compiled sources and headers
 * @param built those of them that are compiled as they are now, so that a change to them shows in what came out. A
 *     target that is not built leaves its own out.
 * @param others all else that it reads
 */
public record BuildInputs(Set<Path> compiled, Set<Path> built, Set<Path> others) {
    public BuildInputs and(BuildInputs other) {
        return new BuildInputs(union(compiled, other.compiled), union(built, other.built), union(others, other.others));
    }

    private static Set<Path> union(Set<Path> one, Set<Path> other) {
        return Stream.concat(one.stream(), other.stream()).collect(toSet());
    }
}
