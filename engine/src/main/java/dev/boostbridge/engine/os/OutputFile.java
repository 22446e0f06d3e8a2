package dev.boostbridge.engine.os;

import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** The file that a process writes its standard streams to. */
public final class OutputFile implements Output, Closeable {
    private final RandomAccessFile file;
    private final Path keptOutputs;

    public OutputFile(Path path, Path keptOutputs) throws IOException {
        this.file = new RandomAccessFile(path.toFile(), "r");
        this.keptOutputs = keptOutputs;
    }

    /** The beginning of a file, as text; nothing if there is no such file. */
    public static String head(Path file) throws IOException {
        if (!Files.exists(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Text.decode(in.readNBytes(4096));
        }
    }

    /** The end of a file, as text. */
    public static String tail(Path path) throws IOException {
        try (OutputFile output = new OutputFile(path, path)) {
            return Text.decode(output.read(Math.max(0, output.size() - Limits.OUTPUT_BYTES), Limits.OUTPUT_BYTES));
        }
    }

    /** All of a file, or its head and tail if it is past the limit. */
    public static String text(Path path, int limit) throws IOException {
        try (OutputFile output = new OutputFile(path, path)) {
            long size = output.size();
            return size <= limit
                    ? Text.decode(output.read(0, limit))
                    : Text.decode(output.read(0, limit / 2)) + "\n[... " + (size - limit) + " bytes cut ...]\n"
                            + Text.decode(output.read(size - limit / 2, limit / 2));
        }
    }

    @Override
    public long size() {
        try {
            return file.length();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public byte[] read(long from, int length) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size() - from))];
        try {
            file.seek(from);
            int count = Math.max(0, file.read(bytes));
            return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String save(long from, long to, String owner) {
        String name = owner.replaceAll("[^\\w.-]+", "_");
        Path kept = keptOutputs.resolve(
                name.substring(0, Math.min(100, name.length())) + "-" + Integer.toHexString(owner.hashCode()) + ".log");
        try {
            Files.createDirectories(keptOutputs);
            try (FileChannel copy = FileChannel.open(
                    kept, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                long done = from;
                for (long count = 1; done < to && count > 0; done += count) {
                    count = file.getChannel().transferTo(done, to - done, copy);
                }
            }
            return kept.toString();
        } catch (IOException e) {
            return "no file (" + e + ")";
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
