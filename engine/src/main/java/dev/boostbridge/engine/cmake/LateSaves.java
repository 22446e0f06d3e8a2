package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.SourceTree;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A source that is saved while it is being compiled ends up older than its object, so Make and Ninja would never
 * compile the new text. Such objects are dated back to before the save.
 */
final class LateSaves {
    private LateSaves() {}

    static void mend(Path sourceDirectory, Path buildDirectory, long buildStartMillis) {
        long save = firstSave(sourceDirectory.toFile(), buildStartMillis);
        if (save < System.currentTimeMillis() + 1) {
            dateBack(buildDirectory.toFile(), save);
        }
    }

    private static long firstSave(File folder, long since) {
        long first = Long.MAX_VALUE;
        for (File entry : requireNonNullElse(folder.listFiles(), new File[0])) {
            if (SourceTree.isSource(entry.getName())) {
                first = entry.lastModified() >= since ? Math.min(first, entry.lastModified()) : first;
            } else if (entry.isDirectory() && SourceTree.mayHoldSources(entry.toPath())) {
                first = Math.min(first, firstSave(entry, since));
            }
        }
        return first;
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
