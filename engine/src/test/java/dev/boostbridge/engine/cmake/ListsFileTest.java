package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.nio.file.Path;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsFileTest {
    @TempDir
    Path directory;

    /** A semicolon stands for a line end. */
    private ListsFile lists(String text) {
        new Folder(directory).write("CMakeLists.txt", text.replace(';', '\n'));
        return ListsFile.in(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if(A); add_test(t); endif()                              | {A=true}
            if(NOT A AND ${B}); add_test(t); endif()                 | {A=false, B=true}
            if(A); else(); add_test(t); endif()                      | {A=false}
            if(A); elseif(B); ADD_TEST(t); endif()                   | {B=true}
            if(A); endif(); add_test(t)                              | {}
            if(NOT A); return(); endif(); add_test(t)                | {A=true}
            if(A AND B STREQUAL C); add_test(t); endif()             | {A=true}
            if(A); add_subdirectory("${ROOT}/unit_tests"); endif()   | {A=true}
            if(A); add_subdirectory(checks); endif()                 | {A=true}
            if(A); add_subdirectory(docs); endif()                   | {}
            if(A); # add_test(t); endif()                            | {}
            """)
    void theGuardsOfTestsAreTheVariablesInTheConditionsAroundThem(String text, String guards) {
        new Folder(directory).write("checks/CMakeLists.txt", "add_test(c)");

        assertThat(new TreeMap<>(lists(text).guardsOfTests())).hasToString(guards);
    }

    @ParameterizedTest
    @CsvSource({
        "add_subdirectory(tests), true",
        "add_subdirectory(${name}), true",
        "include(folders.cmake), true",
        "add_subdirectory(old-tests);project(p), false",
        "'# add_subdirectory(tests)', false"
    })
    void inDoubtItMayAddAFolder(String text, boolean mayAdd) {
        assertThat(lists(text).mayAdd(directory.resolve("tests/unit"))).isEqualTo(mayAdd);
    }
}
