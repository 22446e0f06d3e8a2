package dev.boostbridge.engine.model;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other builds, and other modules of this build, out of a folder. */
public final class FolderLock {
    // A file lock keeps other processes out, but not other threads.
    private static final Map<Path, Object> MONITORS = new ConcurrentHashMap<>();

    /** What is done under the lock. */
    public interface Work<T> {
        T perform() throws IOException;
    }

    private FolderLock() {}

    public static <T> T during(Path lockFile, Work<T> work) {
        Path folder = requireNonNull(lockFile.toAbsolutePath().getParent());
        synchronized (MONITORS.computeIfAbsent(Folders.real(lockFile), path -> new Object())) {
            try {
                Files.createDirectories(folder);
                try (FileChannel lock =
                        FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    lock.lock();
                    return work.perform();
                }
            } catch (IOException e) {
                throw new BridgeException("Cannot use " + folder, e);
            }
        }
    }
}
