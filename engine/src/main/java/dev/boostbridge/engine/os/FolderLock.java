package dev.boostbridge.engine.os;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.BridgeException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Keeps other builds, and other threads of this build, out of a folder. */
public final class FolderLock {
    // A file lock keeps other processes out, but not other threads.
    private static final Map<Path, Lock> THREADS = new ConcurrentHashMap<>();

    /** What is done under the lock. */
    public interface Work<T> {
        T perform() throws IOException;
    }

    /** Closing it lets the next one in. */
    public interface Held extends AutoCloseable {
        @Override
        void close();
    }

    private FolderLock() {}

    public static <T> T during(Path lockFile, Work<T> work) {
        try {
            Held lock = take(lockFile);
            try (lock) {
                return work.perform();
            }
        } catch (IOException e) {
            throw new BridgeException("Cannot use " + lockFile.toAbsolutePath().getParent(), e);
        }
    }

    /** In a folder that cannot be written, work goes on without the lock. */
    public static Held ifWritable(Path lockFile) {
        try {
            return take(lockFile);
        } catch (IOException e) {
            return () -> {};
        }
    }

    @SuppressWarnings("LockNotBeforeTry") // The caller's try unlocks it.
    private static Held take(Path lockFile) throws IOException {
        Files.createDirectories(requireNonNull(lockFile.toAbsolutePath().getParent()));
        var threads = THREADS.computeIfAbsent(Folders.real(lockFile), path -> new ReentrantLock());
        threads.lock();
        try {
            FileChannel file = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            file.lock();
            return () -> {
                try {
                    file.close();
                } catch (IOException e) {
                    // The system releases the lock when this process ends.
                } finally {
                    threads.unlock();
                }
            };
        } catch (IOException e) {
            threads.unlock();
            throw e;
        }
    }
}
