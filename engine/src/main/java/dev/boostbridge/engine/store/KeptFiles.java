package dev.boostbridge.engine.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Manifest;
import dev.boostbridge.engine.os.Folders;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * What runs have learnt of the contents of files. There may be very many, so these tables are binary. One that cannot
 * be read or written only costs work: files are read again, or cases run.
 */
public final class KeptFiles {
    private static final String HEADER = "boost-test files 1";
    private static final String INDEX = "index";
    private static final int MANIFESTS_KEPT = 32;

    private final Path folder;

    /** The checksum of a file's contents, which holds for as long as its stamp has this mark. */
    public record Reading(long mark, long checksum) {}

    private interface Writer<T> {
        void write(DataOutputStream out, T value) throws IOException;
    }

    public KeptFiles(Path workDirectory) {
        folder = workDirectory.resolve("files");
    }

    public Map<String, Reading> index() {
        try {
            return table(Files.readAllBytes(folder.resolve(INDEX)), in -> new Reading(in.getLong(), in.getLong()));
        } catch (IOException e) {
            return Map.of();
        }
    }

    public long indexBytes() {
        return folder.resolve(INDEX).toFile().length();
    }

    public void keepIndex(Map<String, Reading> readings) {
        try {
            Folders.replace(folder.resolve(INDEX), bytesOf(readings, (out, reading) -> {
                out.writeLong(reading.mark());
                out.writeLong(reading.checksum());
            }));
        } catch (IOException | BridgeException e) {
            // The journal's writer warns of a folder that cannot be written.
        }
    }

    public Optional<Manifest> manifest(long id) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(Files.readAllBytes(fileOf(id))))) {
            markAsUsed(id);
            return Optional.of(new Manifest(table(in.readAllBytes(), ByteBuffer::getLong)));
        } catch (IOException e) {
            // So that it is written anew. The packing has a checksum, which shows any damage.
            Folders.delete(fileOf(id));
            return Optional.empty();
        }
    }

    /** Returns its id. Only the manifests that were used last stay. */
    public long keep(Manifest manifest) {
        long id = manifest.id();
        if (!markAsUsed(id)) {
            try {
                Folders.replace(fileOf(id), deflated(bytesOf(manifest.checksums(), DataOutputStream::writeLong)));
            } catch (IOException | BridgeException e) {
                // As for the index.
            }
            removeOldestBut(fileOf(id).toFile());
        }
        return id;
    }

    private boolean markAsUsed(long id) {
        return fileOf(id).toFile().setLastModified(System.currentTimeMillis());
    }

    private void removeOldestBut(File kept) {
        Map<File, Long> times = new HashMap<>();
        for (File file : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (!file.getName().equals(INDEX) && !file.equals(kept)) {
                times.put(file, file.lastModified());
            }
        }
        times.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(Math.max(0, times.size() + 1 - MANIFESTS_KEPT))
                .forEach(old -> Folders.delete(old.getKey().toPath()));
    }

    private Path fileOf(long id) {
        return folder.resolve(Long.toHexString(id));
    }

    private static <T> Map<String, T> table(byte[] bytes, Function<ByteBuffer, T> value) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            if (!textIn(in).equals(HEADER)) {
                throw new IOException("it is of another version");
            }
            int rows = in.getInt();
            Map<String, T> table = new HashMap<>(2 * Math.max(0, Math.min(rows, bytes.length / Long.BYTES)));
            for (int row = 0; row < rows; row++) {
                table.put(textIn(in), value.apply(in));
            }
            return table;
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IOException("it is cut or damaged", e);
        }
    }

    private static String textIn(ByteBuffer in) {
        int length = in.getInt();
        String text = new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8);
        in.position(in.position() + length);
        return text;
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static <T> byte[] bytesOf(Map<String, T> table, Writer<T> value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        write(out, HEADER);
        out.writeInt(table.size());
        for (Map.Entry<String, T> row : table.entrySet()) {
            write(out, row.getKey());
            value.write(out, row.getValue());
        }
        return bytes.toByteArray();
    }

    private static byte[] deflated(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            out.write(bytes);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
