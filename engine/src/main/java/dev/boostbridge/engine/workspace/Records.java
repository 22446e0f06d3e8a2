package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.cmake.UsersBuilds;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.store.Store;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the records of a project's runs. A run in one of the user's own build directories leaves its record there. */
public final class Records {
    private Records() {}

    /** The folder that this run writes to comes first. */
    public static List<Path> foldersOf(Project project) {
        Set<Path> folders = new LinkedHashSet<>(List.of(project.workDirectory()));
        if (project.usesCMake()) {
            folders.add(Configuration.in(project.baseDirectory()).workDirectory());
            for (Path build : UsersBuilds.of(project.cmake().sourceDirectory())) {
                folders.add(Configuration.in(project.baseDirectory(), build).workDirectory());
            }
        }
        return List.copyOf(folders);
    }

    /** The latest verdicts are those of all its build directories. A pass proves something only in its own. */
    public static History historyOf(Project project) {
        List<Path> folders = foldersOf(project);
        History history = new Store(folders.get(0)).history();
        folders.stream().skip(1).forEach(folder -> history.takeVerdictsOf(new Store(folder).history()));
        return history;
    }
}
