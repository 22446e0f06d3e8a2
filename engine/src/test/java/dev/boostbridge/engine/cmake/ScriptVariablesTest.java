package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.model.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptVariablesTest {
    @Test
    void onlyWhatTheScriptChangesIsTakenAndStaysText(@TempDir Path directory) throws IOException {
        ScriptVariables variables = new ScriptVariables(Files.createDirectory(directory.resolve("a ${b} c")));
        Path script = Files.writeString(directory.resolve("script.cmake"), variables.around("""
                set(ENV{ODD} [==[a;b [ "c" \\ ${d}
                LINE=e]==])
                set(ENV{LONGER} "$ENV{LONGER}:two")
                set(ENV{PATH} nowhere)
                unset(ENV{GONE})
                """));
        ProcessBuilder cmake = new ProcessBuilder("cmake", "-P", script.toString());
        cmake.environment().putAll(Map.of("LONGER", "one", "GONE", "x", "SAME", "a;b\\ ${c} [\nOTHER=d"));

        assertThat(NativeModule.execute(cmake)).isZero();
        assertThat(variables.appliedTo(Map.of("MINE", "kept")))
                .isEqualTo(Map.of(
                        "ODD", "a;b [ \"c\" \\ ${d}\nLINE=e",
                        "LONGER", "one:two",
                        "PATH", "nowhere",
                        "GONE", Launch.UNSET,
                        "MINE", "kept"));
    }
}
