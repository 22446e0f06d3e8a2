package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A source that is saved while it is being compiled ends up older than its object, so Make and Ninja would never
 * compile the new text. Such objects are dated back to before the save.
 */
final class LateSaves {
    private LateSaves() {}

    static void mend(Path buildDirectory, long buildStartMillis) {
        Path build = Folders.real(buildDirectory);
        boolean isInSource = Files.exists(build.resolve("CMakeLists.txt"));
        DependencyData.of(buildDirectory).compiled().stream()
                .filter(file -> isInSource || !file.startsWith(build))
                .mapToLong(file -> file.toFile().lastModified())
                .filter(save -> save >= buildStartMillis && save <= System.currentTimeMillis())
                .min()
                .ifPresent(save -> dateBack(buildDirectory.toFile(), save));
    }

    private static void dateBack(File folder, long save) {
        for (File entry : requireNonNullElse(folder.listFiles(), new File[0])) {
            if (entry.getName().matches(".*\\.(o|obj|gch|pch)")) {
                boolean unused = entry.lastModified() >= save && entry.setLastModified(save - 1);
            } else if (entry.isDirectory() && !Files.isSymbolicLink(entry.toPath())) {
                dateBack(entry, save);
            }
        }
    }
}
