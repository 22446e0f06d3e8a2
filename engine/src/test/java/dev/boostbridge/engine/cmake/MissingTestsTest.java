package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingTestsTest {
    private Folder folder;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        folder = new Folder(directory);
    }

    private MissingTests missing(String lists, String... cache) {
        folder.write("CMakeLists.txt", lists);
        folder.write("build/CMakeCache.txt", "CMAKE_GENERATOR:INTERNAL=Ninja\n" + String.join("\n", cache));
        return new MissingTests(Project.of(Configuration.in(folder.path())), folder.resolve("build"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Boost_DIR", "boost_unit_test_framework_DIR"})
    void aBoostThatWasNotFoundIsNamed(String variable) {
        assertThat(missing("", variable + ":PATH=" + variable + "-NOTFOUND").hints())
                .contains("did not find Boost.Test", "Boost_ROOT");
    }

    @Test
    void aVariableThatNothingSetsIsTheUsersToSet() {
        String guarded = "if(CHECKS)\nadd_test(t)\nendif()";

        assertThat(missing(guarded).hints()).contains("CHECKS is off");
        assertThat(missing("set(CHECKS ${other})\n" + guarded).hints()).isEmpty();
    }

    @Test
    void anOptionThatIsOnAlreadyIsNoHint() {
        assertThat(missing("if(WITH_TESTS)\nadd_test(t)\nendif()", "WITH_TESTS:BOOL=ON")
                        .hints())
                .isEmpty();
    }

    @Test
    void aSeparateProjectIsTakenOnlyIfNoOtherAndNoOptionMayHaveTheTests() {
        folder.write("tests/CMakeLists.txt", "project(a)\nadd_test(t)");
        assertThat(missing("").onlyProjectWithTests().map(found -> found.cmake().sourceDirectory()))
                .contains(folder.resolve("tests"));
        assertThat(missing("if(CHECKS)\nadd_subdirectory(tests)\nendif()").onlyProjectWithTests())
                .isEmpty();

        folder.write("more/CMakeLists.txt", "project(b)\nadd_test(t)");
        assertThat(missing("").onlyProjectWithTests()).isEmpty();
        assertThat(missing("").hints())
                .contains("more/CMakeLists.txt is a project of its own", "tests/CMakeLists.txt is");
    }

    @ParameterizedTest
    @ValueSource(strings = {".cache/tests", "target/tests", "build/_deps/tests", "a/b/c/tests", "included"})
    void aProjectThatIsHiddenFetchedFarDownOrIncludedIsNoSeparateOne(String place) {
        folder.write(place + "/CMakeLists.txt", "project(a)\nadd_test(t)");

        assertThat(missing("", "a_SOURCE_DIR:STATIC=" + folder.resolve("included"))
                        .hints())
                .isEmpty();
    }
}
