package dev.boostbridge.engine.executable;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a Windows program or DLL asks of the loader. */
public final class Pe {
    private static final int PE32_PLUS = 0x20B;
    private static final int SECTION_SIZE = 40;
    private static final int IMPORT_SIZE = 20;

    private final ByteBuffer bytes;
    private final int header;

    private Pe(ByteBuffer bytes) {
        this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
        this.header = bytes.getInt(0x3C);
    }

    /** The DLLs that it cannot start without. None for a file of another kind. */
    public static List<String> importsOf(Path file) {
        // Not mapped: Windows would keep a linker from replacing the file.
        try (InputStream in = Files.newInputStream(file)) {
            Pe pe = new Pe(ByteBuffer.wrap(in.readNBytes(1 << 28)));
            return pe.bytes.getInt(pe.header) == 0x4550 ? pe.imports() : List.of();
        } catch (IOException | IndexOutOfBoundsException e) {
            return List.of();
        }
    }

    private List<String> imports() {
        int optional = header + 24;
        int table = bytes.getInt(optional + (half(optional) == PE32_PLUS ? 120 : 104));
        List<String> names = new ArrayList<>();
        for (int entry = table; table != 0 && bytes.getInt(offsetOf(entry) + 12) != 0; entry += IMPORT_SIZE) {
            names.add(text(offsetOf(bytes.getInt(offsetOf(entry) + 12))));
        }
        return names;
    }

    /** From an address in memory to one in the file. */
    private int offsetOf(int address) {
        for (int index = 0; index < half(header + 6); index++) {
            int section = header + 24 + half(header + 20) + index * SECTION_SIZE;
            int within = address - bytes.getInt(section + 12);
            if (within >= 0 && within < bytes.getInt(section + 16)) {
                return bytes.getInt(section + 20) + within;
            }
        }
        throw new IndexOutOfBoundsException(address);
    }

    private int half(int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private String text(int at) {
        StringBuilder text = new StringBuilder();
        while (bytes.get(at + text.length()) != 0) {
            text.append((char) bytes.get(at + text.length()));
        }
        return Text.decode(text.toString().getBytes(ISO_8859_1));
    }
}
