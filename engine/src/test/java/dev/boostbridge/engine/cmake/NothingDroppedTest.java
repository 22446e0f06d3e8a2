package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that a plain {@code cmake --build} would lose, and projects that have none. */
class NothingDroppedTest {
    private static final String ONE_FOR_EACH_FILE = """
            file(APPEND ${CMAKE_BINARY_DIR}/configured x)
            foreach(file ${files})
              get_filename_component(name ${file} NAME_WE)
              module(${name} ${file})
            endforeach()
            add_custom_target(old ALL COMMAND false)
            """;

    @TempDir
    Path directory;

    private CopyingProject globbing(String generator, String glob) {
        CopyingProject project =
                new CopyingProject(directory.resolve("shop"), generator, glob + "\n" + ONE_FOR_EACH_FILE);
        project.properties.put(Setting.EXCLUDE_TARGETS.key(), "old");
        return project;
    }

    @ParameterizedTest
    @CsvSource({
        "Ninja, file(GLOB_RECURSE files tests/*.c), tests/cart.c, tests/new/stock.c",
        "Ninja, file(GLOB_RECURSE files ../tests/*.c), ../tests/cart.c, ../tests/new/stock.c",
        "Ninja, 'set(all tests/*.x .more/*.[cC])\nfile(GLOB files ${all})', .more/cart.c, .more/stock.c",
        "Ninja, aux_source_directory(tests files), tests/cart.c, tests/stock.c",
        "Unix Makefiles, file(GLOB files CONFIGURE_DEPENDS tests/*.c), tests/cart.c, tests/stock.c"
    })
    void aFileThatAGlobFindsComesAndGoes(String generator, String glob, String first, String second)
            throws IOException {
        CopyingProject project = globbing(generator, glob);
        project.folder.write(first, CopyingProject.MAIN);
        project.binaries("");
        project.folder.write("logs/run.log", "");
        assertThat(project.binaries("")).containsExactly("cart");
        assertThat(project.built("configured")).hasContent("x");

        Path added = project.folder.write(second, CopyingProject.MAIN);
        assertThat(project.binaries("")).containsExactly("cart", "stock");

        Files.delete(added);
        assertThat(project.binaries("")).containsExactly("cart");
    }

    @Test
    void aFileIsFoundThatCameAfterSomeoneElseHadConfigured() {
        CopyingProject project = globbing("Ninja", "set(files main.c)\ninclude(more.cmake)");
        project.folder.write("more.cmake", "");
        project.binaries("");
        project.folder.write("more.cmake", "file(GLOB files *.c)");
        assertThat(Question.ask(new Command(List.of("cmake", "."), project.built(""), Map.of())))
                .isPresent();
        project.folder.write("stock.c", CopyingProject.MAIN);

        assertThat(project.binaries("")).containsExactly("main", "stock");
    }

    @Test
    void aGlobInAFunctionOfAnotherScriptStartsAtTheFolderThatCallsIt() {
        CopyingProject project = globbing("Ninja", "include(cmake/find.cmake)\nadd_subdirectory(tests)");
        project.folder.write(
                "cmake/find.cmake",
                "function(find)\nfile(GLOB found *.c)\nset(files ${found} PARENT_SCOPE)\nendfunction()");
        project.folder.write("tests/CMakeLists.txt", "find()\nset(files ${files} PARENT_SCOPE)");
        project.folder.write("tests/cart.c", CopyingProject.MAIN);
        project.binaries("");
        project.folder.write("tests/stock.c", CopyingProject.MAIN);

        assertThat(project.binaries("")).containsExactly("cart", "stock");
        assertThat(project.binaries("")).containsExactly("cart", "stock");
        assertThat(project.built("configured"))
                .as("twice at first, to trace that script")
                .hasContent("xxx");
    }

    @Test
    void aTargetThatTheBuildItselfAddsIsBuiltBesideAnExcludedOne() {
        // Only the build tool notices a file that comes into the build directory.
        CopyingProject project =
                globbing("Ninja", "file(GLOB files CONFIGURE_DEPENDS *.c ${CMAKE_BINARY_DIR}/more/*.c)");
        project.binaries("");
        new Folder(project.built("more")).write("stock.c", CopyingProject.MAIN);

        assertThat(project.binaries("")).containsExactly("main", "stock");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void whatAKilledLinkHasLeftIsLinkedAgain(String generator) throws IOException {
        CopyingProject project = new CopyingProject(
                directory, generator, "module(cart main.c)\nmodule(stock main.c)\nmodule(till main.c)");
        project.binaries("");
        Files.write(project.built("till"), Arrays.copyOf(Files.readAllBytes(project.built("till")), 4096));
        Files.write(project.built("cart"), new byte[0]);
        Files.write(project.built("stock"), new byte[4096]);

        assertThat(project.binaries("")).containsExactly("cart", "stock", "till");
    }

    @Test
    void aTestThatTheBuildDoesNotLeaveIsNamed() {
        CopyingProject project = new CopyingProject(directory, "Ninja", """
                module(cart main.c)
                module(stock main.c)
                add_custom_command(TARGET stock POST_BUILD COMMAND mv stock moved)
                """);

        assertThat(project.binaries("")).containsExactly("cart");
        assertThat(project.heard.warnings).singleElement().asString().contains("the cases of stock do not run");
    }

    @Test
    void aProjectWithoutAnyProgramIsNotBuilt() {
        CopyingProject project =
                new CopyingProject(directory, "Ninja", "option(P_TESTS \"\" OFF)\nadd_library(big main.c)");

        assertThatThrownBy(() -> project.binaries("")).hasMessageContaining("P_TESTS is off");
        assertThat(project.built("libbig.a")).doesNotExist();
    }

    @Test
    void testsThatSeemOffAreNamedBeforeTheBuild() {
        CopyingProject project =
                new CopyingProject(directory, "Ninja", "option(P_TESTS \"\" OFF)\nadd_executable(app app.c)");
        project.folder.write("app.c", "half typed");

        assertThatThrownBy(() -> project.binaries("")).hasMessageContaining("could not build");
        assertThat(project.heard.warnings).singleElement().asString().contains("P_TESTS is off");
    }

    @Test
    void tracingTheGlobsBringsNoWarningAboutPolicies() {
        CopyingProject project = globbing("Ninja", """
                file(GLOB files *.c)
                set(RATE 7)
                set(RATE 19 CACHE STRING "")
                link_libraries(m)
                """);

        assertThat(project.binaries("")).containsExactly("main");
        assertThat(project.heard.infos).noneMatch(line -> line.contains("Policy"));
    }
}
