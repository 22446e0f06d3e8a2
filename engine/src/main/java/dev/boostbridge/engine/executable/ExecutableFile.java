package dev.boostbridge.engine.executable;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.os.Host;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the header of an ELF, PE or Mach-O program says. Libraries and object files are not programs. */
public record ExecutableFile(Format format, String architecture) {
    /** The formats of Linux and the BSDs, of Windows and of macOS. */
    public enum Format {
        ELF,
        PE,
        MACH_O
    }

    private static final String UNIVERSAL = "universal";
    // Archives; Microsoft's objects for x86, x86-64 and ARM64, its large ones and its debug data; LLVM's bitcode.
    private static final List<String> LINKERS_STARTS =
            List.of("!<arch>\n", "!<thin>\n", "L\1", "d\206", "d\252", "\0\0\377\377", "Microsoft C/C++", "BC\300\336");

    public static Optional<ExecutableFile> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer head = ByteBuffer.wrap(in.readNBytes(1 << 14));
            int magic = head.getInt(0);
            if (magic == 0x7F454C46) {
                return elf(head.order(head.get(5) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN), file);
            }
            if (magic >>> 16 == 0x4D5A) {
                return pe(head.order(ByteOrder.LITTLE_ENDIAN));
            }
            if (magic == 0xCAFEBABE && head.getInt(4) < 20) { // A Java class has its version here, 45 or more.
                in.skipNBytes(head.getInt(16) - (long) head.capacity());
                byte[] slice = head.getInt(16) < head.capacity()
                        ? Arrays.copyOfRange(head.array(), head.getInt(16), head.capacity())
                        : in.readNBytes(16);
                return machO(ByteBuffer.wrap(slice)).map(first -> new ExecutableFile(Format.MACH_O, UNIVERSAL));
            }
            return machO(head);
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Whether the file is an object file, an archive of them or their debug data, which no program loads. */
    public static boolean isLinkerInput(Path file) {
        String head = head(file);
        return LINKERS_STARTS.stream().anyMatch(head::startsWith)
                || (head.startsWith("\317\372\355\376") && head.startsWith("\1\0", 12))
                || (head.startsWith("\177ELF") && head.startsWith("\1\0", 16));
    }

    /** Whether a compiler or a linker has written the file. */
    public static boolean isMachineCode(Path file) {
        return head(file).startsWith("\177ELF")
                || isLinkerInput(file)
                || read(file).isPresent();
    }

    private static String head(Path file) {
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return new String(in.readNBytes(18), ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }

    private static Optional<ExecutableFile> elf(ByteBuffer head, Path file) {
        boolean wide = head.get(4) == 2;
        int type = head.getShort(16);
        boolean hasInterpreter = false;
        long table = wide ? head.getLong(32) : head.getInt(28);
        for (int i = 0; type == 3 && i < head.getShort(wide ? 56 : 44); i++) {
            hasInterpreter |= head.getInt((int) table + i * head.getShort(wide ? 54 : 42)) == 3;
        }
        // Position-independent programs have the type of a library. Static ones lack an interpreter too.
        boolean hasEntry = (wide ? head.getLong(24) : head.getInt(24)) != 0;
        boolean namedAsLibrary = String.valueOf(file.getFileName()).matches(".*\\.so(\\.\\d+)*");
        if (type != 2 && !(type == 3 && !namedAsLibrary && (hasInterpreter || hasEntry))) {
            return Optional.empty();
        }
        int machine = head.getShort(18);
        Map<Integer, String> machines =
                Map.of(3, "x86", 62, "x86-64", 40, "arm", 183, "aarch64", 243, "riscv", 21, "ppc64", 22, "s390");
        return Optional.of(new ExecutableFile(Format.ELF, machines.getOrDefault(machine, "machine " + machine)));
    }

    private static Optional<ExecutableFile> pe(ByteBuffer head) {
        int header = head.getInt(0x3C);
        boolean isProgram = head.getInt(header) == 0x4550 && (head.getShort(header + 22) & 0x2002) == 0x0002;
        int machine = head.getShort(header + 4) & 0xFFFF;
        String name =
                Map.of(0x14C, "x86", 0x8664, "x86-64", 0xAA64, "aarch64").getOrDefault(machine, "machine " + machine);
        return isProgram ? Optional.of(new ExecutableFile(Format.PE, name)) : Optional.empty();
    }

    private static Optional<ExecutableFile> machO(ByteBuffer head) {
        head.order(ByteOrder.LITTLE_ENDIAN);
        boolean isProgram = (head.getInt(0) & ~1) == 0xFEEDFACE && head.getInt(12) == 2;
        String name = (head.getInt(4) & 0xFF) == 12 ? "aarch64" : "x86-64";
        return isProgram ? Optional.of(new ExecutableFile(Format.MACH_O, name)) : Optional.empty();
    }

    /** Whether this system needs an emulator for it. */
    public boolean isForeign() {
        return !format.name().equals(Host.executableFormat()) || !Host.runsCodeFor(architecture);
    }

    @Override
    public String toString() {
        String system = switch (format) {
            case ELF -> "ELF";
            case PE -> "Windows";
            case MACH_O -> "macOS";
        };
        return system + " on " + architecture;
    }
}
