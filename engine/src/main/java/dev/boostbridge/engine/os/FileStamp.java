package dev.boostbridge.engine.os;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;

/**
 * What shows that a file has changed, without reading it.
 *
 * @param changed in milliseconds. A copy can keep a file's modification time, but not the time at which its entry changed.
 */
public record FileStamp(long changed, long size, boolean isFolder, boolean isLink) {
    // File times come from a clock that lags a little, and some file systems keep only even seconds.
    private static final long CLOCK_LAG = 10;
    private static final long COARSEST_STEP = 2000;

    /** Follows links. Nothing if there is no such file, or this JVM cannot spell its name. */
    public static Optional<FileStamp> of(String file, LinkOption... options) {
        try {
            Map<String, Object> all = Files.readAttributes(
                    Path.of(file),
                    Host.WINDOWS
                            ? "lastModifiedTime,size,isDirectory,isSymbolicLink"
                            : "unix:ctime,size,isDirectory,isSymbolicLink",
                    options);
            return Optional.of(new FileStamp(
                    ((FileTime) requireNonNull(all.get(Host.WINDOWS ? "lastModifiedTime" : "ctime"))).toMillis(),
                    (Long) requireNonNull(all.get("size")),
                    (Boolean) requireNonNull(all.get("isDirectory")),
                    (Boolean) requireNonNull(all.get("isSymbolicLink"))));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The latest time at which the change may truly have happened. */
    public long latest() {
        return changed + (changed % 1000 == 0 ? COARSEST_STEP : CLOCK_LAG);
    }

    @Override
    public String toString() {
        return changed + " " + size;
    }
}
