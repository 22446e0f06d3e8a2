package dev.boostbridge.engine.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariablesTest {
    private static final Map<String, String> SHELL = Map.of(
            "FROST",
            "1",
            "JAVA_FROST",
            "1",
            "JAVA_HOME",
            "/java",
            "EDITOR_OF_MINE",
            "vi",
            "LD_PRELOAD",
            "",
            "TZ",
            "UTC",
            "TERM",
            "xterm");

    @TempDir
    Path directory;

    private Set<String> bearingOn(String module) {
        Binary binary = new Trial(NativeModule.shared(module), directory)
                .inventory()
                .binaries()
                .get(0);
        return Variables.bearingOn(binary, systemLibrariesOf(binary), SHELL).keySet();
    }

    /** A Boost that is installed elsewhere counts as the project's own. */
    private static List<Path> systemLibrariesOf(Binary binary) {
        return Loader.librariesOf(binary).stream()
                .filter(file -> file.toString().startsWith("/lib"))
                .toList();
    }

    @Test
    void aBinaryReadsThoseThatItNamesAndThoseOfTheSystem() {
        assertThat(bearingOn("orchard")).containsExactly("FROST", "JAVA_FROST", "LD_PRELOAD", "TZ");
    }

    @Test
    void oneThatStartsProgramsMayReadAny() {
        assertThat(bearingOn("rowdy")).containsExactly("EDITOR_OF_MINE", "FROST", "LD_PRELOAD", "TZ");
    }
}
