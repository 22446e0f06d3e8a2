package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A CMake project in which {@code module(NAME SOURCE…)} links a small C program, and replaces it with a ready binary. */
final class CopyingProject {
    static final String MAIN = "/* boost/test/ */ int main() { return 0; }\n";

    final Folder folder;
    final Heard heard = new Heard();
    final Map<String, String> properties = new HashMap<>();
    private final String generator;

    CopyingProject(Path directory, String generator, String lists) {
        this.folder = new Folder(directory);
        this.generator = generator;
        folder.write("main.c", MAIN);
        folder.write(
                "CMakeLists.txt",
                """
                cmake_minimum_required(VERSION 3.16)
                project(p C)
                enable_testing()
                function(module name)
                  add_executable(${name} ${ARGN})
                  if(NOT ready)
                    set(ready "%s")
                  endif()
                  add_custom_command(TARGET ${name} POST_BUILD COMMAND ${CMAKE_COMMAND} -E copy ${ready} $<TARGET_FILE:${name}>)
                endfunction()
                """.formatted(NativeModule.shared("registered").executable()) + lists);
    }

    Path built(String file) {
        return folder.resolve("target/cmake/Debug/" + file);
    }

    /** The binaries that are built and listed for these patterns. */
    List<String> binaries(String test) {
        heard.infos.clear();
        return new Workspace(Project.of(CMakeProject.withGenerator(folder.path(), generator, properties)), heard)
                .inventory(Query.parse(test)).modules().stream()
                        .filter(module -> !module.isCommands())
                        .map(TestModule::id)
                        .sorted()
                        .toList();
    }
}
