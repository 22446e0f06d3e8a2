package dev.boostbridge.engine.executable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Headers;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoaderTest {
    private Folder folder;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        folder = new Folder(directory);
    }

    private Binary underWine(int bits, String... imports) {
        Map<String, String> variables = Map.of(
                "WINEPREFIX",
                folder.resolve("wine").toString(),
                "WINEPATH",
                folder.resolve("lib").toString());
        return Binary.of(
                "tests",
                folder.write("bin/tests.exe", Headers.pe(bits, Headers.PE_PROGRAM, imports)),
                Launch.in(folder.path()).inheriting(variables));
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 64})
    void aDllIsMissingIfTheProgramOrAnotherDllNeedsItAndNoFolderHasIt(int bits) {
        folder.write("wine/drive_c/windows/system32/kernel32.dll", "");
        folder.write("bin/cart.dll", Headers.pe(bits, Headers.PE_DLL, "TAX.DLL", "deep.dll", "cart.dll"));
        folder.write("lib/tax.dll", Headers.pe(bits, Headers.PE_DLL));

        assertThat(Loader.missingDlls(
                        underWine(bits, "KERNEL32.dll", "api-ms-win-crt-heap-l1-1-0.dll", "cart.dll", "gone.dll")))
                .containsExactly("deep.dll", "gone.dll");
    }

    @Test
    void withoutTheSystemsOwnDllsNoneIsCalledMissing() {
        assertThat(Loader.missingDlls(underWine(64, "KERNEL32.dll"))).isEmpty();
    }

    @Test
    void whereNoLoaderCanBeAskedEveryLibraryThatItMightChooseCounts() {
        Path beside = folder.write("bin/unused.dll", "");
        Path onPath = folder.write("lib/tax.DLL", "");
        folder.write("lib/notes.txt", "");
        folder.write("elsewhere/other.dll", "");

        assertThat(Loader.librariesOf(underWine(64)).files()).containsExactly(beside, onPath);
    }

    @Test
    void theLoaderIsAskedWithTheLaunchsOwnLibraryPath() throws IOException {
        Binary orchard = Binary.of("orchard", NativeModule.shared("orchard").executable(), Launch.in(folder.path()));
        Path usual = Loader.librariesOf(orchard).files().stream()
                .filter(file -> file.endsWith("libc.so.6"))
                .findFirst()
                .orElseThrow();
        Path own = Files.copy(usual, folder.resolve("libc.so.6"));

        assertThat(Loader.librariesOf(orchard.withLaunch(orchard.launch()
                                .inheriting(
                                        Map.of("LD_LIBRARY_PATH", folder.path().toString()))))
                        .files())
                .contains(own)
                .doesNotContain(usual);
    }

    @Test
    void theLibrariesAreKnownOnlyIfTheLoaderHasAnsweredForThisVeryLaunch() {
        Launch plain = Launch.in(folder.path());
        Binary orchard = Binary.of("orchard", NativeModule.shared("orchard").executable(), plain);
        folder.write("broken/libc.so.6", "");

        assertThat(Loader.librariesOf(orchard).doubt()).isEmpty();
        assertThat(Stream.of(
                        orchard.withLaunch(plain.withWrapper(List.of("env"))),
                        orchard.withLaunch(plain.inheriting(Map.of("LD_LIBRARY_PATH", "broken"))),
                        Binary.of("script", folder.script("script", "true"), plain),
                        underWine(64)))
                .allMatch(binary -> Loader.librariesOf(binary).doubt().isPresent());
    }
}
