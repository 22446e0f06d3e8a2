package dev.boostbridge.engine.model;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a build reads, as far as is known. All paths are without links.
 *
 * @param compiled sources and headers: a change to them shows in what is built from them
 * @param others all else that it reads
 */
public record BuildInputs(Set<Path> compiled, Set<Path> others) {
    public BuildInputs and(BuildInputs other) {
        return new BuildInputs(union(compiled, other.compiled), union(others, other.others));
    }

    private static Set<Path> union(Set<Path> one, Set<Path> other) {
        return Stream.concat(one.stream(), other.stream()).collect(toSet());
    }
}
