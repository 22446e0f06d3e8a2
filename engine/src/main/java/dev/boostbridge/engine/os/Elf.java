package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What an ELF file asks of the loader. */
public final class Elf {
    private static final int INTERPRETER_SEGMENT = 3;
    private static final int DYNAMIC_SYMBOLS = 11;

    private final ByteBuffer bytes;
    private final boolean isWide;

    private Elf(ByteBuffer bytes) {
        this.bytes = bytes.order(bytes.get(5) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        this.isWide = bytes.get(4) == 2;
    }

    /** Its loader. Nothing for a static program, or a file of another kind. */
    public static Optional<String> interpreterOf(Path file) {
        return read(file, Elf::interpreter);
    }

    /** The symbols that it takes from libraries. Nothing for a static program, or a file of another kind. */
    public static Optional<Set<String>> importsOf(Path file) {
        return read(file, Elf::imports);
    }

    /** Its string literals among its other constant data, one character for each byte. */
    public static Optional<String> constantsOf(Path file) {
        return read(file, Elf::constants);
    }

    private static <T> Optional<T> read(Path file, Function<Elf, Optional<T>> part) {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer magic = ByteBuffer.allocate(4);
            return channel.read(magic) == 4 && magic.getInt(0) == 0x7F454C46
                    ? part.apply(new Elf(
                            channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE))))
                    : Optional.empty();
        } catch (IOException | IndexOutOfBoundsException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    private Optional<String> interpreter() {
        for (int index = 0; index < half(isWide ? 56 : 44); index++) {
            int segment = offset(isWide ? 32 : 28) + index * half(isWide ? 54 : 42);
            if (bytes.getInt(segment) == INTERPRETER_SEGMENT) {
                return Optional.of(text(offset(segment + (isWide ? 8 : 4))));
            }
        }
        return Optional.empty();
    }

    private Optional<Set<String>> imports() {
        for (int index = 0; index < half(isWide ? 60 : 48); index++) {
            int table = section(index);
            if (bytes.getInt(table + 4) == DYNAMIC_SYMBOLS) {
                int names = startOf(section(bytes.getInt(table + (isWide ? 40 : 24))));
                int end = startOf(table) + offset(table + (isWide ? 32 : 20));
                Set<String> undefined = new HashSet<>();
                for (int symbol = startOf(table); symbol < end; symbol += isWide ? 24 : 16) {
                    if (half(symbol + (isWide ? 6 : 14)) == 0) {
                        undefined.add(text(names + bytes.getInt(symbol)));
                    }
                }
                return Optional.of(undefined).filter(found -> found.size() > 1);
            }
        }
        return Optional.empty();
    }

    private Optional<String> constants() {
        int names = startOf(section(half(isWide ? 62 : 50)));
        for (int index = 0; index < half(isWide ? 60 : 48); index++) {
            int table = section(index);
            if (text(names + bytes.getInt(table)).equals(".rodata")) {
                byte[] data = new byte[Math.max(0, Math.min(bytes.capacity(), offset(table + (isWide ? 32 : 20))))];
                bytes.get(startOf(table), data);
                return Optional.of(new String(data, ISO_8859_1));
            }
        }
        return Optional.empty();
    }

    private int section(int index) {
        return offset(isWide ? 40 : 32) + index * half(isWide ? 58 : 46);
    }

    private int startOf(int section) {
        return offset(section + (isWide ? 24 : 16));
    }

    private int offset(int at) {
        return isWide ? Math.toIntExact(bytes.getLong(at)) : bytes.getInt(at);
    }

    private int half(int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private String text(int at) {
        StringBuilder text = new StringBuilder();
        while (bytes.get(at + text.length()) != 0) {
            text.append((char) bytes.get(at + text.length()));
        }
        return text.toString();
    }
}
