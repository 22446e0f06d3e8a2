package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.executable.Pe;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The readers of ELF and PE files, on small well-formed programs and on damaged copies of them. */
class HeadersTest {
    private static final int[] EXTREMES = {0, 1, -1, 0x7FFF, 0x8000, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final int RANDOM_COPIES = 500;

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void anElfProgramIsRead(boolean isWide, boolean isLittleEndian) throws IOException {
        Path file = write(bytesOf(elf(isWide, isLittleEndian)));
        assertThat(ExecutableFile.read(file)).contains(new ExecutableFile(ExecutableFile.Format.ELF, "riscv"));
        assertThat(Elf.interpreterOf(file)).contains("/ld.so");
        assertThat(Elf.importsOf(file).orElseThrow()).contains("fork", "exit").doesNotContain("main");
        assertThat(Pe.importsOf(file)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWindowsProgramIsRead(boolean isWide) throws IOException {
        Path file = write(bytesOf(pe(isWide)));
        assertThat(ExecutableFile.read(file))
                .contains(new ExecutableFile(ExecutableFile.Format.PE, isWide ? "x86-64" : "x86"));
        assertThat(Pe.importsOf(file)).containsExactly("a.dll", "b.dll");
        assertThat(Elf.importsOf(file)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, false"})
    void noDamageBreaksTheReadersOfElf(boolean isWide, boolean isLittleEndian) throws IOException {
        Set<List<Optional<?>>> answers = answersForDamagedCopies(
                elf(isWide, isLittleEndian),
                file -> List.of(ExecutableFile.read(file), Elf.interpreterOf(file), Elf.importsOf(file)));
        for (int reader = 0; reader < 3; reader++) {
            int index = reader;
            assertThat(answers.stream().map(answer -> answer.get(index)).distinct())
                    .as("reader %d gives nothing, the true answer, and others where the damage is in its table", index)
                    .contains(Optional.empty())
                    .hasSizeGreaterThan(2);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noDamageBreaksTheReadersOfPe(boolean isWide) throws IOException {
        assertThat(answersForDamagedCopies(pe(isWide), Pe::importsOf))
                .contains(List.of(), List.of("a.dll"), List.of("a.dll", "b.dll"));
        assertThat(answersForDamagedCopies(pe(isWide), ExecutableFile::read))
                .contains(Optional.empty())
                .hasSizeGreaterThan(2);
    }

    @Test
    void aMissingFileHasNoHeaders() {
        Path file = directory.resolve("missing");
        assertThat(ExecutableFile.read(file)).isEmpty();
        assertThat(Elf.interpreterOf(file)).isEmpty();
        assertThat(Pe.importsOf(file)).isEmpty();
    }

    /** Cuts the file at each place, puts each extreme number there, and then changes several bytes at once. */
    private <T> Set<T> answersForDamagedCopies(ByteBuffer program, Function<Path, T> reader) throws IOException {
        byte[] whole = bytesOf(program);
        Set<T> answers = new HashSet<>();
        for (int at = 0; at + 4 <= whole.length; at += 2) {
            answers.add(reader.apply(write(Arrays.copyOf(whole, at))));
            for (int extreme : EXTREMES) {
                ByteBuffer copy = ByteBuffer.wrap(whole.clone()).order(program.order());
                answers.add(reader.apply(write(copy.putInt(at, extreme).array())));
            }
        }
        Random random = new Random(20);
        for (int count = 0; count < RANDOM_COPIES; count++) {
            byte[] copy = whole.clone();
            random.ints(8, 0, copy.length).forEach(at -> copy[at] = (byte) random.nextInt());
            answers.add(reader.apply(write(copy)));
        }
        return answers;
    }

    private static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.capacity()];
        buffer.get(0, bytes);
        return bytes;
    }

    private Path write(byte[] bytes) throws IOException {
        Path file = directory.resolve("program");
        // Some file systems flush a file that is written over.
        Files.deleteIfExists(file);
        return Files.write(file, bytes);
    }

    /** A position-independent program with a loader, two imports, one export and one constant. */
    private static ByteBuffer elf(boolean isWide, boolean isLittleEndian) {
        int segments = 64;
        int loader = 120;
        int constants = 128;
        int names = 136;
        int symbols = 168;
        int sections = 264;
        int symbolSize = isWide ? 24 : 16;
        int sectionSize = isWide ? 64 : 40;
        String strings = "\0fork\0exit\0main\0.rodata\0";
        ByteBuffer file = ByteBuffer.allocate(sections + 4 * sectionSize)
                .order(isLittleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);

        file.put(ascii("\177ELF")).put((byte) (isWide ? 2 : 1)).put((byte) (isLittleEndian ? 1 : 2));
        file.position(16).putShort((short) 3).putShort((short) 243).putInt(1);
        putAddresses(file, isWide, 0x1000, segments, sections).putInt(0);
        for (int half : new int[] {isWide ? 64 : 52, isWide ? 56 : 32, 1, sectionSize, 4, 1}) {
            file.putShort((short) half);
        }

        file.putInt(segments, 3).position(segments + (isWide ? 8 : 4));
        putAddresses(file, isWide, loader, 0, 0, 7);
        file.put(loader, ascii("/ld.so")).put(constants, ascii("HOME")).put(names, ascii(strings));

        file.putInt(symbols + symbolSize, strings.indexOf("fork"))
                .putInt(symbols + 2 * symbolSize, strings.indexOf("exit"))
                .putInt(symbols + 3 * symbolSize, strings.indexOf("main"))
                .putShort(symbols + 3 * symbolSize + (isWide ? 6 : 14), (short) 1);

        // Each has its name, type, place, size, and the section that holds its strings.
        int[][] rows = {
            {0, 0, 0, 0, 0},
            {0, 3, names, strings.length(), 0},
            {0, 11, symbols, 4 * symbolSize, 1},
            {strings.indexOf(".rodata"), 1, constants, 5, 0}
        };
        for (int index = 0; index < rows.length; index++) {
            int[] row = rows[index];
            file.position(sections + index * sectionSize).putInt(row[0]).putInt(row[1]);
            putAddresses(file, isWide, 0, 0, row[2], row[3]).putInt(row[4]);
        }
        return file;
    }

    private static ByteBuffer putAddresses(ByteBuffer file, boolean isWide, int... addresses) {
        for (int address : addresses) {
            if (isWide) {
                file.putLong(address);
            } else {
                file.putInt(address);
            }
        }
        return file;
    }

    /** A program whose second section has a table that imports two DLLs. */
    private static ByteBuffer pe(boolean isWide) {
        int header = 64;
        int optional = header + 24;
        int optionalSize = isWide ? 128 : 112;
        int sections = optional + optionalSize;
        int imports = sections + 80;
        int inMemory = 0x2000;
        ByteBuffer file = ByteBuffer.allocate(imports + 76).order(ByteOrder.LITTLE_ENDIAN);

        file.put(ascii("MZ")).putInt(0x3C, header).put(header, ascii("PE"));
        file.putShort(header + 4, (short) (isWide ? 0x8664 : 0x14C)).putShort(header + 6, (short) 2);
        file.putShort(header + 20, (short) optionalSize).putShort(header + 22, (short) 2);
        file.putShort(optional, (short) (isWide ? 0x20B : 0x10B)).putInt(optional + optionalSize - 8, inMemory);

        // Each has its place in memory, its size, and its place in the file.
        file.position(sections + 12).putInt(0x1000).putInt(16).putInt(0);
        file.position(sections + 40 + 12).putInt(inMemory).putInt(76).putInt(imports);

        file.putInt(imports + 12, inMemory + 60).put(imports + 60, ascii("a.dll"));
        return file.putInt(imports + 32, inMemory + 68).put(imports + 68, ascii("b.dll"));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(ISO_8859_1);
    }
}
