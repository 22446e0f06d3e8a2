package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeSourcesTest {
    @TempDir
    Path module;

    private void write(String file, String text) throws IOException {
        Files.createDirectories(module.resolve(file).getParent());
        Files.writeString(module.resolve(file), text);
    }

    private List<Path> projects() {
        return NativeSources.in(module, module.resolve("target"), false).cmakeProjects();
    }

    private List<Path> leads(boolean hasModules) {
        return NativeSources.in(module, module.resolve("target"), hasModules).leads();
    }

    @ParameterizedTest
    @CsvSource({
        "cpp, CMakeLists.txt, add_subdirectory(../../checks checks)",
        "make, checks.cpp, BOOST_AUTO_TEST_CASE(a) {}",
        ".native, CMakeLists.txt, enable_testing()"
    })
    void whatMayHaveCasesIsALeadButNoProject(String folder, String file, String text) throws IOException {
        write("jni/CMakeLists.txt", "add_library(jni SHARED jni.cpp)");
        write(folder + "/" + file, text);
        if (file.endsWith(".cpp")) {
            Files.delete(module.resolve("jni/CMakeLists.txt"));
        }

        assertThat(projects()).isEmpty();
        assertThat(leads(false)).containsExactly(module.resolve(folder));
    }

    @Test
    void soIsALinkAndAFolderWithAStrayPom(@TempDir Path outside) throws IOException {
        Files.writeString(outside.resolve("CMakeLists.txt"), "enable_testing()");
        Files.createSymbolicLink(module.resolve("link"), outside);
        write("stray/pom.xml", "");
        write("stray/CMakeLists.txt", "enable_testing()");

        assertThat(leads(false)).containsExactly(module.resolve("link"), module.resolve("stray"));
        assertThat(leads(true)).containsExactly(module.resolve("link"));
    }

    @Test
    void theHighestCMakeProjectCountsOnceAnythingNamesBoostTest() throws IOException {
        write("src/main/cpp/CMakeLists.txt", "project(p)");
        write("src/main/cpp/core/CMakeLists.txt", "");
        assertThat(projects()).isEmpty();

        write("src/test/cpp/checks.cc", "#include <boost/test/included/unit_test.hpp>");
        assertThat(projects()).containsExactly(module.resolve("src/main/cpp"));
    }

    @ParameterizedTest
    @CsvSource({"inner, pom.xml", "build, CMakeCache.txt", "target, any", ".cache, any"})
    void anotherModuleOrABuildsOutputDoesNot(String folder, String mark) throws IOException {
        write(folder + "/" + mark, "");
        write(folder + "/cpp/CMakeLists.txt", "Boost::unit_test_framework");

        assertThat(projects()).isEmpty();
    }
}
