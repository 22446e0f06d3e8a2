package dev.boostbridge.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;

/** The least of a program's file that says what it is and what it needs, laid out as the formats' specifications say. */
public final class Headers {
    public static final int ELF_OBJECT = 1;
    public static final int ELF_PROGRAM = 2;
    public static final int ELF_SHARED = 3;
    public static final int PE_PROGRAM = 0x0002;
    public static final int PE_DLL = 0x2002;

    private Headers() {}

    /** For x86-64. The interpreter may be empty. */
    public static byte[] elf(int type, String interpreter) {
        ByteBuffer file = ByteBuffer.allocate(512).putInt(0x7F454C46).order(ByteOrder.LITTLE_ENDIAN);
        file.put(4, (byte) 2).put(5, (byte) 1).putShort(16, (short) type).putShort(18, (short) 62);
        file.putLong(32, 64).putShort(54, (short) 56).putShort(56, (short) 1);
        file.putInt(64, interpreter.isEmpty() ? 1 : 3).putLong(64 + 8, 256).putLong(64 + 32, interpreter.length() + 1L);
        return file.put(256, interpreter.getBytes(UTF_8)).array();
    }

    /** Its import table is in the second of two sections, at another address in memory than in the file. */
    public static byte[] pe(int bits, int characteristics, String... imports) {
        int header = 0x80;
        int optionalSize = bits == 64 ? 240 : 224;
        ByteBuffer file = ByteBuffer.allocate(0x800).order(ByteOrder.LITTLE_ENDIAN);
        file.put(0, "MZ".getBytes(UTF_8)).putInt(0x3C, header).putInt(header, 0x4550);
        file.putShort(header + 4, (short) (bits == 64 ? 0x8664 : 0x14C)).putShort(header + 6, (short) 2);
        file.putShort(header + 20, (short) optionalSize).putShort(header + 22, (short) characteristics);
        file.putShort(header + 24, (short) (bits == 64 ? 0x20B : 0x10B));
        file.putInt(header + 24 + (bits == 64 ? 120 : 104), imports.length == 0 ? 0 : 0x2000);
        int sections = header + 24 + optionalSize;
        file.putInt(sections + 12, 0x1000).putInt(sections + 16, 0x200).putInt(sections + 20, 0x200);
        file.putInt(sections + 52, 0x2000).putInt(sections + 56, 0x400).putInt(sections + 60, 0x400);
        for (int i = 0; i < imports.length; i++) {
            file.putInt(0x400 + 20 * i + 12, 0x2100 + 64 * i).put(0x500 + 64 * i, imports[i].getBytes(UTF_8));
        }
        return file.array();
    }

    public static byte[] machO(int processor, int type) {
        return ByteBuffer.allocate(32)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0xFEEDFACF)
                .putInt(processor)
                .putInt(0)
                .putInt(type)
                .array();
    }

    /** A program that has these texts among its constants. */
    public static byte[] programWith(String... texts) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(elf(ELF_PROGRAM, ""));
        Stream.of(texts).forEach(text -> file.writeBytes((text + "\0").getBytes(UTF_8)));
        return file.toByteArray();
    }
}
