package dev.boostbridge.engine.executable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A helper and a plugin link libtax by its name, and that links librate. Only a search path finds them. */
class HelperLibrariesTest {
    @TempDir
    static Path directory;

    @BeforeAll
    static void compile() {
        assertThat(NativeModule.execute(new ProcessBuilder("sh", "-ec", """
                                mkdir sdk
                                echo 'int rate() { return 7; }' | cc -xc - -fPIC -shared -o sdk/librate.so
                                echo 'int rate(); int tax() { return rate(); }' | cc -xc - -fPIC -shared -Lsdk -lrate -o sdk/libtax.so
                                echo 'int tax(); int main() { return tax(); }' >main.c
                                cc main.c -Lsdk -ltax -Wl,-rpath-link,sdk -o helper
                                cc main.c -fPIC -shared -Lsdk -ltax -o plugin
                                echo 'int main() {}' | cc -xc - -static -o static
                                """).directory(directory.toFile())))
                .isZero();
    }

    private static Loader.Libraries reached(String searchPath, int most, String... helpers) {
        return reached(searchPath, most, List.of(), helpers);
    }

    private static Loader.Libraries reached(String searchPath, int most, List<Path> found, String... helpers) {
        return new HelperLibraries(Stream.of(helpers).map(directory::resolve).toList(), most)
                .reachedBy(
                        Binary.of(
                                "orchard",
                                NativeModule.shared("orchard").executable(),
                                Launch.in(directory).inheriting(Map.of("LD_LIBRARY_PATH", searchPath))),
                        found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"helper", "plugin"})
    void theirLibrariesAreFoundWithTheBinarysVariablesAndJoinItsOwn(String helper) {
        Loader.Libraries libraries = reached("sdk", 1, helper);

        assertThat(libraries.doubt()).isEmpty();
        assertThat(libraries.files())
                .contains(directory.resolve("sdk/libtax.so"), directory.resolve("sdk/librate.so"))
                .anyMatch(file -> file.toString().contains("unit_test_framework"));
    }

    @Test
    void oneThatTheLoaderRefusesIsNamed() {
        assertThat(reached("elsewhere", 1, "plugin").doubt().orElseThrow())
                .contains(directory.resolve("plugin").toString());
    }

    @Test
    void oneWithoutATargetIsAskedAboutTooButMayBeRefused() {
        List<Path> found = List.of(directory.resolve("plugin"));

        assertThat(reached("sdk", 1, found).files()).contains(directory.resolve("sdk/librate.so"));
        assertThat(reached("elsewhere", 1, found).doubt()).isEmpty();
    }

    @Test
    void whatIsStaticOrNotBuiltNeedsNoAnswer() {
        assertThat(reached("sdk", 0, "static", "unbuilt").doubt()).isEmpty();
    }

    @Test
    void tooManyAreADoubt() {
        assertThat(reached("sdk", 1, "helper", "plugin").doubt()).isPresent();
    }
}
