package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.cmake.Cache;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Path;
import java.util.Optional;

/** Says in a few words which build a run has tested. */
public final class BuildDescription {
    private BuildDescription() {}

    public static String of(Project project, Inventory inventory) {
        if (project.configuration().build().isPresent()) {
            return Command.quoted(project.configuration().build().get().words());
        }
        Optional<Path> cmake = inventory
                .cmakeDirectory()
                .or(() -> inventory.executables().stream()
                        .findFirst()
                        .filter(any -> project.usesCMake())
                        .flatMap(executable -> Folders.holding("CMakeCache.txt", executable)));
        return cmake.map(directory -> ofCMake(directory, project)).orElseGet(() -> ofFiles(project, inventory));
    }

    private static String ofCMake(Path directory, Project project) {
        String type = project.settings()
                .given(Setting.BUILD_TYPE)
                .orElseGet(() -> Cache.read(directory).get("CMAKE_BUILD_TYPE"));
        return Folders.shownFrom(project.baseDirectory(), directory) + (type.isEmpty() ? "" : " (" + type + ")");
    }

    private static String ofFiles(Project project, Inventory inventory) {
        return Names.some(inventory.executables().stream()
                .distinct()
                .map(file -> Folders.shownFrom(project.baseDirectory(), file).toString())
                .toList());
    }
}
