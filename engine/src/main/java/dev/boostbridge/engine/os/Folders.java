package dev.boostbridge.engine.os;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.BridgeException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The few operations on the bridge's own folders that the JDK lacks. */
public final class Folders {
    private Folders() {}

    /** Removes what it can: a file that stays is no reason to fail a run. Links are not followed. */
    public static void delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        for (File child : requireNonNullElse(children, new File[0])) {
            delete(child.toPath());
        }
        boolean unused = path.toFile().delete();
    }

    /** Removes the files with this ending below a folder, except the given ones. */
    public static void deleteAllBut(Path folder, String ending, Set<Path> kept) {
        for (File entry : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (entry.isDirectory()) {
                deleteAllBut(entry.toPath(), ending, kept);
            } else if (entry.getName().endsWith(ending) && !kept.contains(entry.toPath())) {
                delete(entry.toPath());
            }
        }
    }

    /** The path without links, as far as it exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }

    /** Writes a file so that a reader in another process sees the old content or the new, never a part. */
    public static void replace(Path file, byte[] content) {
        try {
            if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
                return;
            }
            Files.createDirectories(file.toAbsolutePath().getParent());
            Path draft = file.resolveSibling(file.getFileName() + draftEnding());
            try {
                Files.write(draft, content);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(draft);
            }
        } catch (IOException e) {
            throw new BridgeException("Cannot write " + file, e);
        }
    }

    /** Whether this process writes it on the way to {@link #replace} another. */
    public static boolean isDraft(Path file) {
        return file.toString().endsWith(draftEnding());
    }

    private static String draftEnding() {
        return "." + ProcessHandle.current().pid() + ".tmp";
    }

    /** Makes a folder of the bridge's own, which git then ignores. One that exists is left as it is. */
    public static void createIgnored(Path folder) {
        try {
            if (folder.toFile().mkdirs()) {
                Files.writeString(folder.resolve(".gitignore"), "*\n");
            }
        } catch (IOException e) {
            // The next write into the folder fails too, and reports the cause.
        }
    }

    /** The nearest folder, from this one upwards, that has an entry of this name. */
    public static Optional<Path> holding(String name, Path start) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(name))) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    /** Whether the file is in the folder at any depth, as they are spelt or behind symbolic links. */
    public static boolean holds(Path folder, Path file) {
        if (file.startsWith(folder)) {
            return true;
        }
        Path realFolder = real(folder);
        // A link on the way may lead out of the folder, so each level is asked.
        return Stream.iterate(file, Objects::nonNull, Path::getParent)
                .anyMatch(level -> real(level).startsWith(realFolder));
    }

    /** For a message: relative if it lies below the base. */
    public static Path shownFrom(Path base, Path path) {
        return path.startsWith(base) && !path.equals(base) ? base.relativize(path) : path;
    }
}
