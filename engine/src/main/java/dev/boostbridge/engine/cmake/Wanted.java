package dev.boostbridge.engine.cmake;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a selection says about the targets to build.
 *
 * @param onlyFiles if not empty, the selection is about such sources and nothing else
 * @param files the sources that it names in any case
 * @param names its other words: names of binaries, suites or cases
 */
public record Wanted(List<Predicate<Path>> onlyFiles, List<Predicate<Path>> files, List<String> names) {}
