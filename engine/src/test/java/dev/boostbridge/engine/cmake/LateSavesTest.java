package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LateSavesTest {
    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void aSourceThatIsSavedWhileItCompilesIsCompiledAgain(String generator, @TempDir Path directory)
            throws IOException {
        Files.writeString(directory.resolve("main.c"), "int main() { return 1; }");
        Files.writeString(directory.resolve("saved"), "int main() { return 2; }");
        // The save falls between the compiler's reading and its writing.
        Files.writeString(directory.resolve("compile.sh"), """
            "$@" && cd "${0%/*}" || exit
            if [ -e saved ]; then sleep 0.05; cat saved >main.c; rm saved; sleep 0.05; find target -name main.c.o -exec touch {} +; fi
            """);
        Files.writeString(directory.resolve("CMakeLists.txt"), """
            cmake_minimum_required(VERSION 3.16)
            project(p C)
            set(CMAKE_C_COMPILER_LAUNCHER sh ${CMAKE_SOURCE_DIR}/compile.sh)
            add_executable(main main.c)
            """);
        Configuration project = CMakeProject.withGenerator(directory, generator, Map.of());
        ProcessBuilder program = new ProcessBuilder(directory + "/target/cmake/Debug/main");
        for (int code = 1; code <= 2; code++) {
            new Workspace(Project.of(project), Notices.NONE).build();
            assertThat(NativeModule.execute(program)).isEqualTo(code);
        }
    }
}
