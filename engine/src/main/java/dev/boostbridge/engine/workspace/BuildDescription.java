package dev.boostbridge.engine.workspace;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.cmake.Cache;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Path;
import java.util.Optional;

/** Says in a few words which build a run has tested. */
public final class BuildDescription {
    private static final int FILES_NAMED = 3;

    private BuildDescription() {}

    public static String of(Project project, Inventory inventory) {
        if (project.configuration().build().isPresent()) {
            return project.configuration().build().get().words().stream()
                    .map(Command::quoted)
                    .collect(joining(" "));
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
        return shown(directory, project) + (type.isEmpty() ? "" : " (" + type + ")");
    }

    private static String ofFiles(Project project, Inventory inventory) {
        long count = inventory.executables().stream().distinct().count();
        return inventory.executables().stream()
                        .distinct()
                        .limit(FILES_NAMED)
                        .map(file -> shown(file, project))
                        .collect(joining(", "))
                + (count > FILES_NAMED ? " and " + (count - FILES_NAMED) + " more" : "");
    }

    private static String shown(Path path, Project project) {
        Path base = project.baseDirectory();
        return (path.startsWith(base) && !path.equals(base) ? base.relativize(path) : path).toString();
    }
}
