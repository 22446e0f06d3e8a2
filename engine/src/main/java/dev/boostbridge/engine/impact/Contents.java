package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.model.Manifest;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.store.KeptFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The checksums of what files hold. A file is read only if its stamp has changed since it was last read. */
public final class Contents {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int SPARE_READINGS = 10_000;
    private static final int FEW = 16;

    private final Map<String, KeptFiles.Reading> earlier;
    private final Map<String, KeptFiles.Reading> news = new ConcurrentHashMap<>();
    private final AtomicLong nanosLeft;
    private final LongSupplier clock;

    /**
     * Begins with what earlier runs have read.
     *
     * @param patience for all reading together. After it a file's stamp stands for its contents, so that any write to it
     *     counts as a change.
     * @param clock that of the file system, in milliseconds
     */
    public Contents(Map<String, KeptFiles.Reading> earlier, Duration patience, LongSupplier clock) {
        this.earlier = earlier;
        this.nanosLeft = new AtomicLong(patience.toNanos());
        this.clock = clock;
    }

    /** Its permissions count too, and where a link points. Of a folder, only that it is there. */
    public long of(FoundFile file) {
        return of(
                file,
                file.stamp().kind() == FileStamp.Kind.FILE
                        ? checksumOf(file)
                        : file.stamp().kind().name().hashCode());
    }

    private static long of(FoundFile file, long bytes) {
        return Checksum.mix(
                Checksum.mix(bytes, file.stamp().permissions()), file.link().hashCode());
    }

    public Manifest ofAll(Map<String, FoundFile> files) {
        Map<String, Long> checksums = new HashMap<>(2 * files.size());
        List<FoundFile> unread = new ArrayList<>();
        files.forEach((name, file) -> {
            KeptFiles.Reading known = knownOf(name, file);
            if (known != null) {
                checksums.put(name, of(file, known.checksum()));
            } else if (file.stamp().kind() == FileStamp.Kind.FILE) {
                unread.add(file);
            } else {
                checksums.put(name, of(file));
            }
        });
        (unread.size() > FEW ? unread.parallelStream() : unread.stream())
                .map(file -> Map.entry(file.name(), of(file)))
                .toList()
                .forEach(read -> checksums.put(read.getKey(), read.getValue()));
        return new Manifest(checksums);
    }

    /** With all that this one has learnt, and with new patience. */
    public Contents renewed(Set<String> inUse, Duration patience) {
        return new Contents(toKeep(inUse).orElse(earlier), patience, clock);
    }

    /** Whether the file has been written since it was found so, and had this checksum. */
    boolean wasWritten(FoundFile before, long checksum, FoundFile now, boolean countFolders) {
        return ((countFolders || !now.isFolder())
                        && now.stamp().mark() != before.stamp().mark())
                || of(now) != checksum;
    }

    /** Whether an earlier run has read a file of this name. */
    boolean wasSeenBefore(String name) {
        return earlier.containsKey(name);
    }

    /** For the next run; nothing if it is as before. Files that are not in use stay for other configurations, up to a limit. */
    Optional<Map<String, KeptFiles.Reading>> toKeep(Set<String> inUse) {
        if (news.isEmpty()) {
            return Optional.empty();
        }
        Map<String, KeptFiles.Reading> all = new HashMap<>(earlier);
        if (all.size() > 2 * inUse.size() + SPARE_READINGS) {
            all.keySet().retainAll(inUse);
        }
        all.putAll(news);
        return Optional.of(all);
    }

    private KeptFiles.@Nullable Reading knownOf(String name, FoundFile file) {
        KeptFiles.Reading known = news.getOrDefault(name, earlier.get(name));
        return known != null && known.mark() == file.stamp().mark() ? known : null;
    }

    private long checksumOf(FoundFile file) {
        KeptFiles.Reading known = knownOf(file.name(), file);
        if (known != null) {
            return known.checksum();
        }
        // A second write within the same tick of the clock would leave the stamp as it is.
        long mark = file.stamp().isSettledAt(clock.getAsLong()) ? file.stamp().mark() : 0;
        long checksum = read(file.path()).orElse(file.stamp().mark());
        news.put(file.name(), new KeptFiles.Reading(mark, checksum));
        return checksum;
    }

    /** Two checksums of 32 bits that the processor computes, since a digest would take several times as long. */
    private OptionalLong read(Path file) {
        if (nanosLeft.get() <= 0) {
            return OptionalLong.empty();
        }
        CRC32 one = new CRC32();
        CRC32C other = new CRC32C();
        long last = System.nanoTime();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] chunk = new byte[Math.max(1, Math.min(in.available(), CHUNK_BYTES))];
            long size = 0;
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                one.update(chunk, 0, length);
                other.update(chunk, 0, length);
                size += length;
                long now = System.nanoTime();
                if (nanosLeft.addAndGet(last - now) <= 0) {
                    return OptionalLong.empty();
                }
                last = now;
            }
            return OptionalLong.of(Checksum.mix((one.getValue() << Integer.SIZE) | other.getValue(), size));
        } catch (IOException e) {
            return OptionalLong.empty();
        }
    }
}
