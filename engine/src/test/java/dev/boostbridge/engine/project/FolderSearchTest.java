package dev.boostbridge.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts neither Maven nor CMake. */
class FolderSearchTest implements FolderSearch.Oracles {
    private static final String STANDALONE = "cmake_minimum_required(VERSION 3.16)\nproject(p)\n";

    @TempDir
    Path top;

    private final Map<String, String> properties = new HashMap<>();
    private final List<Path> askedOfCMake = new ArrayList<>();
    private Optional<Path> sources = Optional.empty();
    private Optional<Path> build = Optional.empty();
    private boolean cmakeIncludes;

    @Override
    public Map<String, Configuration> readPom(Path folder) {
        return Map.of(
                "native",
                Configuration.in(folder).overriddenBy(Map.of("boost.test.jobs", "2", "boost.test.retries", "2")));
    }

    @Override
    public boolean includes(Configuration outer, Path folder) {
        askedOfCMake.add(folder);
        return cmakeIncludes;
    }

    @Override
    public Path cacheFolder() {
        return top.resolve("cache");
    }

    @Override
    public void warn(String message) {
        throw new AssertionError(message);
    }

    @BeforeEach
    void makeARepository() throws IOException {
        write(".git/HEAD", "");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(top.resolve(name).getParent());
        Files.writeString(top.resolve(name), text);
    }

    private void writeCache(String folder, Path home) throws IOException {
        write(folder + "/CMakeCache.txt", "CMAKE_HOME_DIRECTORY:INTERNAL=" + home + "\n");
    }

    private Configuration from(String here) {
        Map<String, Configuration> found = new FolderSearch(
                        new CommandLine(
                                top.resolve(here),
                                properties,
                                sources,
                                build,
                                Optional.empty(),
                                Map.of("TAX", "ON"),
                                List.of("--db"),
                                ""),
                        this)
                .find();
        assertThat(found).hasSize(1);
        return found.values().iterator().next();
    }

    @Test
    void aFolderOfTestsBelongsToTheProjectAboveIt() throws IOException {
        write("CMakeLists.txt", STANDALONE);
        write("tests/CMakeLists.txt", "add_executable(t t.cpp)");
        Configuration found = from("tests/unit");

        assertThat(found.baseDirectory()).isEqualTo(top);
        assertThat(found.cmake().cacheVariables()).containsOnlyKeys("TAX");
        assertThat(found.args()).containsExactly("--db");
    }

    @ParameterizedTest
    @CsvSource({"'', true, tests, 0", "add_subdirectory(tests), true, '', 1", "add_subdirectory(tests), false, tests, 1"
    })
    void aProjectWithinAnotherIsItsOwnUnlessThatAddsIt(String adds, boolean includes, String expected, int questions)
            throws IOException {
        write("CMakeLists.txt", STANDALONE + adds);
        write("tests/CMakeLists.txt", STANDALONE);
        cmakeIncludes = includes;

        assertThat(from("tests").baseDirectory()).isEqualTo(top.resolve(expected));
        assertThat(askedOfCMake).hasSize(questions);
    }

    @Test
    void oneThatCannotStandAloneIsTheOuterOnesWithoutAQuestion() throws IOException {
        write("CMakeLists.txt", STANDALONE + "add_subdirectory(tests)");
        write("tests/CMakeLists.txt", "project(tests)");

        assertThat(from("tests").baseDirectory()).isEqualTo(top);
        assertThat(askedOfCMake).isEmpty();
    }

    @Test
    void theSearchEndsAtTheTopOfARepository() throws IOException {
        write("CMakeLists.txt", STANDALONE);
        write("vendor/.git/HEAD", "");

        assertThatThrownBy(() -> from("vendor/src"))
                .isInstanceOfSatisfying(
                        BridgeException.class, e -> assertThat(e.isUsage()).isTrue())
                .hasMessageContaining("--binaries");
    }

    @Test
    void aPomAboveWinsOverANearerCMakeProjectAndTheCommandLineOverThePom() throws IOException {
        write("pom.xml", "<artifactId>boost-test-maven-plugin</artifactId>");
        write("cpp/CMakeLists.txt", STANDALONE);
        properties.put("boost.test.jobs", "4");

        assertThat(from("cpp").properties()).isEqualTo(Map.of("boost.test.jobs", "4", "boost.test.retries", "2"));
    }

    @ParameterizedTest
    @CsvSource({"out, out", "target/cmake/Debug, target"})
    void aBuildDirectoryIsUsedAsItIsAndOneOfMavensSharesItsRecords(String folder, String records) throws IOException {
        write("boost-test.toml", "retries = 1\ncmake.preset = 'other'");
        writeCache(folder, top);
        Configuration found = from(folder + "/tests");

        CMakeSpec typed =
                new CMakeSpec(top, Optional.empty(), Optional.empty(), Optional.empty(), Map.of("TAX", "ON")).asTyped();
        assertThat(found.cmake())
                .isEqualTo(CMakeSpec.asFound(top, top.resolve(folder)).below(typed, top));
        assertThat(found.buildDirectory()).isEqualTo(top.resolve(records));
        assertThat(found.properties()).containsEntry("boost.test.retries", "1");
    }

    @Test
    void aNamedBuildDirectoryKnowsItsSourcesAndRefusesOthers() throws IOException {
        write("shop/CMakeLists.txt", STANDALONE);
        write("other/CMakeLists.txt", STANDALONE);
        writeCache("out", top.resolve("shop"));
        build = Optional.of(top.resolve("out"));
        assertThat(from("other").baseDirectory()).isEqualTo(top.resolve("shop"));

        sources = Optional.of(top.resolve("other"));
        assertThatThrownBy(() -> from("")).hasMessageContaining("is a build of");

        sources = Optional.of(top.resolve("empty"));
        assertThatThrownBy(() -> from("")).hasMessageContaining("has no CMakeLists.txt");
    }

    @Test
    void namedBinariesNeedNoProjectButTakeTheFileAndTheRecordsOfOne() throws IOException {
        properties.put("boost.test.binaries", "t");
        write("CMakeLists.txt", STANDALONE);
        assertThat(from("bin").buildDirectory()).isEqualTo(cacheFolder());

        write("boost-test.toml", "retries = 1");
        Configuration found = from("bin");
        assertThat(List.of(found.baseDirectory(), found.buildDirectory()))
                .containsExactly(top.resolve("bin"), top.resolve("target"));
        assertThat(found.properties()).containsEntry("boost.test.retries", "1");
        assertThat(Project.of("p", found, Wording.COMMAND, List.of(found.baseDirectory()))
                        .keepsRecords())
                .isTrue();
    }

    @Test
    void aNamedBuildThatIsNotThereIsNotTestedAsItIs() throws IOException {
        write("CMakeLists.txt", STANDALONE);
        build = Optional.of(from("").baseDirectory().resolve("absent"));
        assertThat(from("").cmake().buildDirectory()).isEqualTo(build);

        properties.put(Setting.NO_BUILD.key(), "true");
        assertThatThrownBy(() -> from("")).hasMessageContaining("There is no build in");
    }
}
