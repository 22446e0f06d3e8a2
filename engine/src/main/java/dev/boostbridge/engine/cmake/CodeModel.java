package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.model.Relocation;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One configuration of a build directory.
 *
 * @param parents each directory of the build with the one that added it; the top one with itself
 * @param index the File API's answer that it comes from
 */
record CodeModel(
        String configuration,
        boolean isOneOfSeveral,
        Path sourceRoot,
        Path buildRoot,
        List<Target> targets,
        Map<Path, Path> parents,
        List<Path> sourceFolders,
        Path index) {
    CodeModel movedBy(Relocation relocation) {
        Map<Path, Path> movedParents = new LinkedHashMap<>();
        parents.forEach((folder, parent) -> movedParents.put(relocation.apply(folder), relocation.apply(parent)));
        return new CodeModel(
                configuration,
                isOneOfSeveral,
                relocation.apply(sourceRoot),
                relocation.apply(buildRoot),
                targets.stream().map(target -> target.movedBy(relocation)).toList(),
                movedParents,
                sourceFolders.stream().map(relocation::apply).toList(),
                index);
    }

    /** The target, and all that it needs. */
    Set<Target> withDependencies(Collection<Target> roots) {
        Map<String, Target> byId = new HashMap<>();
        targets.forEach(target -> byId.put(target.id(), target));
        Set<Target> all = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Target> unvisited = new ArrayDeque<>(roots);
        while (!unvisited.isEmpty()) {
            Target next = unvisited.remove();
            if (all.add(next)) {
                next.dependencies().stream()
                        .filter(byId::containsKey)
                        .map(byId::get)
                        .forEach(unvisited::add);
            }
        }
        return all;
    }

    /** Whether both have the same targets and folders, whatever their sources and flags. */
    boolean namesTheSameAs(CodeModel other) {
        return parents.equals(other.parents) && outline().equals(other.outline());
    }

    private List<Object> outline() {
        return targets.stream()
                .<Object>map(target -> List.of(target.id(), target.artifact(), target.dependencies()))
                .toList();
    }

    List<Path> sharedLibrariesOf(Target program) {
        if (program.dependencies().isEmpty()) {
            return List.of();
        }
        return withDependencies(List.of(program)).stream()
                .filter(Target::isSharedLibrary)
                .flatMap(library -> library.artifact().stream())
                .sorted()
                .toList();
    }
}
