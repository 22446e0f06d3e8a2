package dev.boostbridge.engine.executable;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What an ELF file asks of the loader. It reads only the parts that it needs; mapping the file takes Java longer. */
public final class Elf {
    private static final int INTERPRETER_SEGMENT = 3;
    private static final int DYNAMIC = 6;
    private static final int ZEROED_DATA = 8;
    private static final long NEEDED = 1;
    private static final long RPATH = 15;
    private static final long RUNPATH = 29;
    private static final int DYNAMIC_SYMBOLS = 11;

    private final RandomAccessFile file;
    private final ByteOrder order;
    private final boolean isWide;
    private final ByteBuffer header;

    private interface Part<T> {
        Optional<T> of(Elf elf) throws IOException;
    }

    private Elf(RandomAccessFile file, byte[] header) {
        this.file = file;
        this.order = header[5] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        this.isWide = header[4] == 2;
        this.header = ByteBuffer.wrap(header).order(order);
    }

    /** Its loader. Nothing for a static program, or a file of another kind. */
    public static Optional<String> interpreterOf(Path file) {
        return read(file, Elf::interpreter);
    }

    /** The symbols that it takes from libraries. Nothing for a static program, or a file of another kind. */
    public static Optional<Set<String>> importsOf(Path file) {
        return read(file, Elf::imports);
    }

    /**
     * What a file was linked with.
     *
     * @param needed the names of libraries
     * @param searchPath the folders in which it has the loader look for them
     * @param winsOverVariable whether it looks there before {@code LD_LIBRARY_PATH}, as with the older {@code RPATH}
     */
    public record Linking(List<String> needed, List<String> searchPath, boolean winsOverVariable) {}

    /** Nothing is in it for a static program, or a file of another kind. */
    public static Linking linkingOf(Path file) {
        return read(file, Elf::linking).orElse(new Linking(List.of(), List.of(), false));
    }

    /** Whether it is a program or a library that may need other libraries. */
    public static boolean isDynamic(Path file) {
        return interpreterOf(file).isPresent() || importsOf(file).isPresent();
    }

    /** Whether it ends before the table of its sections, which a linker puts last. */
    public static boolean isCutShort(Path file) {
        return read(file, elf -> Optional.of(elf.endOfSections() > elf.file.length()))
                .orElse(false);
    }

    private long endOfSections() {
        return number(header, isWide ? 40 : 32) + (long) half(isWide ? 58 : 46) * half(isWide ? 60 : 48);
    }

    private static <T> Optional<T> read(Path path, Part<T> part) {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            byte[] header = new byte[64];
            file.readFully(header);
            return ByteBuffer.wrap(header).getInt() == 0x7F454C46 ? part.of(new Elf(file, header)) : Optional.empty();
        } catch (IOException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private Optional<String> interpreter() throws IOException {
        for (ByteBuffer segment : table(isWide ? 32 : 28, isWide ? 54 : 42)) {
            if (segment.getInt(0) == INTERPRETER_SEGMENT) {
                return Optional.of(name(
                        textOf(bytes(number(segment, isWide ? 8 : 4), number(segment, isWide ? 32 : 16))), 0));
            }
        }
        return Optional.empty();
    }

    private Optional<Set<String>> imports() throws IOException {
        List<ByteBuffer> sections = sections();
        for (ByteBuffer section : sections) {
            if (section.getInt(4) == DYNAMIC_SYMBOLS) {
                String names = textOf(contentOf(sections.get(section.getInt(isWide ? 40 : 24))));
                ByteBuffer symbols = contentOf(section);
                Set<String> undefined = new HashSet<>();
                for (int symbol = 0; symbol < symbols.capacity(); symbol += isWide ? 24 : 16) {
                    int home = Short.toUnsignedInt(symbols.getShort(symbol + (isWide ? 6 : 14)));
                    // A program has room for its own copy of each variable that it takes.
                    if (home == 0
                            || (home < sections.size() && sections.get(home).getInt(4) == ZEROED_DATA)) {
                        undefined.add(name(names, symbols.getInt(symbol)));
                    }
                }
                return Optional.of(undefined).filter(found -> found.size() > 1);
            }
        }
        return Optional.empty();
    }

    private Optional<Linking> linking() throws IOException {
        List<ByteBuffer> sections = sections();
        Map<Long, List<String>> texts = new HashMap<>();
        for (ByteBuffer section : sections) {
            if (section.getInt(4) == DYNAMIC) {
                String names = textOf(contentOf(sections.get(section.getInt(isWide ? 40 : 24))));
                ByteBuffer entries = contentOf(section);
                int size = isWide ? 8 : 4;
                for (int entry = 0; entry < entries.capacity(); entry += 2 * size) {
                    long tag = number(entries, entry);
                    if (tag == NEEDED || tag == RPATH || tag == RUNPATH) {
                        byte[] text =
                                name(names, (int) number(entries, entry + size)).getBytes(ISO_8859_1);
                        texts.computeIfAbsent(tag, key -> new ArrayList<>())
                                .addAll(List.of(new String(text, UTF_8).split(":", -1)));
                    }
                }
            }
        }
        return Optional.of(new Linking(
                texts.getOrDefault(NEEDED, List.of()),
                texts.getOrDefault(RUNPATH, texts.getOrDefault(RPATH, List.of())),
                !texts.containsKey(RUNPATH)));
    }

    private List<ByteBuffer> sections() throws IOException {
        return table(isWide ? 40 : 32, isWide ? 58 : 46);
    }

    /** The header has the table's place at the first offset, and the size and count of its entries at the second. */
    private List<ByteBuffer> table(int place, int shape) throws IOException {
        int size = half(shape);
        ByteBuffer all = bytes(number(header, place), (long) size * half(shape + 2));
        List<ByteBuffer> entries = new ArrayList<>();
        for (int start = 0; start < all.capacity(); start += size) {
            entries.add(all.slice(start, size).order(order));
        }
        return entries;
    }

    private ByteBuffer contentOf(ByteBuffer section) throws IOException {
        return bytes(number(section, isWide ? 24 : 16), number(section, isWide ? 32 : 20));
    }

    private ByteBuffer bytes(long from, long length) throws IOException {
        byte[] bytes = new byte[(int) Objects.checkIndex(length, Math.min(file.length(), Integer.MAX_VALUE))];
        file.seek(from);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(order);
    }

    private long number(ByteBuffer entry, int at) {
        return isWide ? entry.getLong(at) : entry.getInt(at);
    }

    private int half(int at) {
        return Short.toUnsignedInt(header.getShort(at));
    }

    private static String textOf(ByteBuffer bytes) {
        return new String(bytes.array(), bytes.arrayOffset(), bytes.capacity(), ISO_8859_1);
    }

    private static String name(String names, int start) {
        return names.substring(start, names.indexOf('\0', start));
    }
}
