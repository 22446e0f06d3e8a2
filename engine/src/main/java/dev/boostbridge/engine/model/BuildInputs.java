package dev.boostbridge.engine.model;

import java.nio.file.Path;
import java.util.Set;

/**
 * What a build reads, as far as is known. All paths are without links.
 *
 * @param compiled sources and headers: a change to them shows in what is built from them
 * @param others all else that it reads
 */
public record BuildInputs(Set<Path> compiled, Set<Path> others, boolean isFromCMake) {}
