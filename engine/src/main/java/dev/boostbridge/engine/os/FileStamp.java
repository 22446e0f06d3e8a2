package dev.boostbridge.engine.os;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.Checksum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * What shows that a file has been written, without reading it.
 *
 * @param changed in milliseconds. A copy can keep a file's modification time, but not the time at which its entry changed.
 * @param mark differs after a write, and for another file that has taken this one's place
 * @param permissions as for chmod; zero on Windows
 */
public record FileStamp(long changed, long mark, int permissions, Kind kind) {
    // File times come from a clock that lags a little, and some file systems keep only even seconds.
    private static final long CLOCK_LAG = 10;
    private static final long COARSEST_STEP = 2000;

    /** What a name stands for. */
    public enum Kind {
        FILE,
        FOLDER,
        LINK,
        /** Such as a pipe, which must not be read. */
        OTHER
    }

    /** Follows links. Nothing if there is no such file, or this JVM cannot spell its name. */
    public static Optional<FileStamp> of(String file) {
        try {
            return of(Path.of(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static Optional<FileStamp> of(Path file, LinkOption... options) {
        try {
            return Optional.of(Host.WINDOWS ? onWindows(file, options) : onUnix(file, options));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static FileStamp onUnix(Path file, LinkOption... options) throws IOException {
        Map<String, Object> all = Files.readAttributes(file, "unix:ctime,lastModifiedTime,size,ino,mode", options);
        FileTime changed = (FileTime) requireNonNull(all.get("ctime"));
        long times = mixed(changed, (FileTime) requireNonNull(all.get("lastModifiedTime")));
        long identity = Checksum.mix((Long) requireNonNull(all.get("ino")), (Long) requireNonNull(all.get("size")));
        int mode = (Integer) requireNonNull(all.get("mode"));
        return new FileStamp(
                changed.toMillis(),
                Checksum.mix(times, identity),
                mode & 0777,
                switch (mode & 0170000) {
                    case 0100000 -> Kind.FILE;
                    case 0040000 -> Kind.FOLDER;
                    case 0120000 -> Kind.LINK;
                    default -> Kind.OTHER;
                });
    }

    /** A junction is a folder that is "other" too. */
    private static FileStamp onWindows(Path file, LinkOption... options) throws IOException {
        BasicFileAttributes all = Files.readAttributes(file, BasicFileAttributes.class, options);
        boolean isLink = all.isSymbolicLink() || (all.isDirectory() && all.isOther() && options.length > 0);
        return new FileStamp(
                all.lastModifiedTime().toMillis(),
                Checksum.mix(mixed(all.lastModifiedTime(), all.creationTime()), all.size()),
                0,
                isLink ? Kind.LINK : all.isDirectory() ? Kind.FOLDER : Kind.FILE);
    }

    private static long mixed(FileTime one, FileTime other) {
        return Checksum.mix(one.to(TimeUnit.NANOSECONDS), other.to(TimeUnit.NANOSECONDS));
    }

    /** A time that no later write will lie before, where the file system keeps milliseconds. */
    public static long now() {
        return System.currentTimeMillis() - CLOCK_LAG;
    }

    /** Whether a write after this time is sure to give another stamp. */
    public boolean isSettledAt(long millis) {
        return changed + (changed % 1000 == 0 ? COARSEST_STEP : CLOCK_LAG) < millis;
    }

    /** The stamp of a link's target, which changes with the link too. */
    public FileStamp behind(FileStamp link) {
        return new FileStamp(Math.max(changed, link.changed), Checksum.mix(mark, link.mark), permissions, kind);
    }

    @Override
    public String toString() {
        return Long.toHexString(mark);
    }
}
