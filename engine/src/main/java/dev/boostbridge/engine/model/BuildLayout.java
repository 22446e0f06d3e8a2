package dev.boostbridge.engine.model;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where a build leaves what it makes. All paths but those of the externals are without links.
 *
 * @param cmakeDirectory nothing for another kind of build, which does not say what it makes
 * @param products the files that the build is known to make, wherever they lie; without its objects
 * @param tests those of them that are programs with cases
 * @param helpers the other programs and libraries that CMake has a target for
 * @param externals the data that CMake has read outside the project, where no product may show a change
 * @param sourceFolders those that CMake has read a CMakeLists.txt in
 */
public record BuildLayout(
        Optional<Path> cmakeDirectory,
        Set<Path> products,
        Set<Path> tests,
        Set<Path> helpers,
        Set<Path> externals,
        List<Path> sourceFolders) {
    public static final BuildLayout NONE =
            new BuildLayout(Optional.empty(), Set.of(), Set.of(), Set.of(), Set.of(), List.of());

    public BuildLayout with(List<Path> moreTests) {
        return new BuildLayout(
                cmakeDirectory, union(products, moreTests), union(tests, moreTests), helpers, externals, sourceFolders);
    }

    private static Set<Path> union(Set<Path> some, List<Path> more) {
        Set<Path> all = new HashSet<>(some);
        all.addAll(more);
        return all;
    }
}
