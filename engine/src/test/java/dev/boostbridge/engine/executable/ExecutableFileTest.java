package dev.boostbridge.engine.executable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Headers;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExecutableFileTest {
    private static final int ARM64 = 0x0100000C;

    @TempDir
    Path directory;

    private Path file(String name, byte[] bytes) {
        return new Folder(directory).write(name, bytes);
    }

    private String kindOf(String name, byte[] bytes) {
        return ExecutableFile.read(file(name, bytes))
                .map(ExecutableFile::toString)
                .orElse("no program");
    }

    @Test
    void aPositionIndependentProgramIsToldFromALibraryByItsLoader() {
        assertThat(kindOf("tests", Headers.elf(Headers.ELF_SHARED, "/lib/ld.so")))
                .isEqualTo("ELF on x86-64");
    }

    @Test
    void aStaticProgramIsOneThoughItHasNoLoader() {
        byte[] positionIndependent = Headers.elf(Headers.ELF_SHARED, "");
        positionIndependent[25] = 0x10; // Its entry point.

        assertThat(kindOf("tests", positionIndependent)).isEqualTo("ELF on x86-64");
        assertThat(kindOf("tests", Headers.elf(Headers.ELF_PROGRAM, ""))).isEqualTo("ELF on x86-64");
        assertThat(Elf.interpreterOf(directory.resolve("tests"))).isEmpty();
    }

    @Test
    void librariesObjectsAndClassesAreNoPrograms() {
        byte[] javaClass = ByteBuffer.allocate(64)
                .putInt(0xCAFEBABE)
                .putInt(61)
                .putInt(16, 32)
                .put(32, Headers.machO(ARM64, 2))
                .array();

        assertThat(List.of(
                        kindOf("plugin", Headers.elf(Headers.ELF_SHARED, "")),
                        kindOf("libc.so.6", Headers.elf(Headers.ELF_SHARED, "/lib/ld.so")),
                        kindOf("cart.o", Headers.elf(Headers.ELF_OBJECT, "")),
                        kindOf("cart.dll", Headers.pe(64, Headers.PE_DLL)),
                        kindOf("cart.dylib", Headers.machO(ARM64, 6)),
                        kindOf("Cart.class", javaClass),
                        kindOf("note", "MZ is not enough".getBytes(UTF_8)),
                        kindOf("empty", new byte[0])))
                .containsOnly("no program");
    }

    @Test
    void programsForWindowsAndMacOsAreForeignAndThisJvmIsNot() {
        assertThat(kindOf("a", Headers.pe(32, Headers.PE_PROGRAM))).isEqualTo("Windows on x86");
        assertThat(kindOf("b", Headers.machO(ARM64, 2))).isEqualTo("macOS on aarch64");
        assertThat(kindOf("c", Headers.machO(0x01000007, 2))).isEqualTo("macOS on x86-64");
        assertThat(Stream.of(
                        directory.resolve("a"),
                        directory.resolve("c"),
                        Path.of(System.getProperty("java.home"), "bin/java")))
                .map(file -> ExecutableFile.read(file).orElseThrow().isForeign())
                .containsExactly(true, true, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x1000, 0x4000, 0x8000})
    void aUniversalFileIsWhatItsFirstSliceIs(int offset) {
        ByteBuffer universal =
                ByteBuffer.allocate(offset + 32).putInt(0xCAFEBABE).putInt(2).putInt(16, offset);

        assertThat(kindOf(
                        "tests", universal.put(offset, Headers.machO(ARM64, 2)).array()))
                .isEqualTo("macOS on universal");
        assertThat(kindOf(
                        "library",
                        universal.put(offset, Headers.machO(ARM64, 6)).array()))
                .isEqualTo("no program");
    }

    @Test
    void onlyObjectsAndArchivesAreForTheLinkerAlone() {
        List<Path> linked = List.of(
                file("a.o", Headers.elf(Headers.ELF_OBJECT, "")),
                file("a.a", "!<arch>\nx".getBytes(UTF_8)),
                file("b.a", "!<thin>\nx".getBytes(UTF_8)));
        List<Path> loaded = List.of(
                file("a.so", Headers.elf(Headers.ELF_SHARED, "")), file("a.exe", Headers.pe(64, Headers.PE_PROGRAM)));
        List<Path> others = List.of(file("prices.o", "tea 2".getBytes(UTF_8)), directory);

        assertThat(linked).allMatch(ExecutableFile::isLinkerInput).allMatch(ExecutableFile::isMachineCode);
        assertThat(loaded).noneMatch(ExecutableFile::isLinkerInput).allMatch(ExecutableFile::isMachineCode);
        assertThat(others).noneMatch(ExecutableFile::isLinkerInput).noneMatch(ExecutableFile::isMachineCode);
    }
}
