package dev.boostbridge.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariableFactsTest {
    private World world;

    @BeforeEach
    void create(@TempDir Path top) throws IOException {
        world = new World(top);
    }

    private List<String> bearing() {
        Stream.of("FROST", "JAVA_FROST", "JAVA_HOME", "EDITOR_OF_MINE", "LD_PRELOAD", "TZ", "TERM", "LANG", "_")
                .forEach(name -> world.variables.put(name, "1"));
        return world.facts().checksums().keySet().stream()
                .filter(fact -> fact.startsWith("variable "))
                .map(fact -> fact.substring("variable ".length()))
                .toList();
    }

    @Test
    void aBinaryReadsThoseThatItNamesAndThoseOfTheSystem() {
        world.executable = NativeModule.shared("orchard").executable();

        assertThat(bearing()).containsExactly("FROST", "JAVA_FROST", "LD_PRELOAD", "TZ");
    }

    @Test
    void oneThatStartsProgramsOrHasAWrapperMayReadAny() {
        world.executable = NativeModule.shared("rowdy").executable();
        assertThat(bearing()).containsExactly("EDITOR_OF_MINE", "FROST", "LANG", "LD_PRELOAD", "TZ");

        world.executable = NativeModule.shared("orchard").executable();
        world.launch = world.launch.withWrapper(List.of("env"));
        assertThat(bearing()).contains("EDITOR_OF_MINE", "JAVA_FROST").doesNotContain("JAVA_HOME");
    }

    @Test
    void aLibraryCountsUnlessItIsTheSystems() {
        world.executable = NativeModule.shared("orchard").executable();
        world.libraries.add(Path.of("/usr/lib/libabsent.so"));
        assertThat(bearing()).doesNotContain("EDITOR_OF_MINE");

        world.libraries.add(NativeModule.shared("rowdy").executable());
        assertThat(bearing()).contains("EDITOR_OF_MINE");
    }

    @Test
    void oneThatTakesALocaleReadsItsVariables() {
        world.executable =
                NativeModule.shared("orchard", "-Wl,--undefined=setlocale").executable();

        assertThat(bearing()).contains("LANG").doesNotContain("EDITOR_OF_MINE");
    }

    @Test
    void aProgramOfAnotherSystemIsSearchedWholeAndOneThatCannotBeReadMayNameAll() throws IOException {
        // The name lies across the end of the first megabyte.
        Files.writeString(world.executable, "MZ" + "x".repeat((1 << 20) - 6) + "JAVA_HOME\0TERMINAL\0a_\0");
        assertThat(bearing()).containsExactly("EDITOR_OF_MINE", "FROST", "JAVA_HOME", "LANG", "LD_PRELOAD", "TZ");

        Files.delete(world.executable);
        assertThat(bearing()).contains("TERM");
    }

    @Test
    void aVariableThatALibraryNamesCountsButNoneOfALibraryWithoutCode() throws IOException {
        world.executable = NativeModule.shared("generated").executable();
        world.libraries.add(world.write("../libdata.so", "JAVA_HOME\0"));
        world.libraries.add(NativeModule.shared("orchard").executable());

        assertThat(bearing()).contains("JAVA_FROST").doesNotContain("JAVA_HOME");
    }
}
