package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The projects compile nothing. Each counts in a file how often it is configured. */
class BuildDirectoryTest {
    private final Heard heard = new Heard();
    private Folder folder;

    @BeforeEach
    void writeProject(@TempDir Path directory) {
        folder = new Folder(directory);
        folder.write("CMakeLists.txt", """
                cmake_minimum_required(VERSION 3.16)
                project(p NONE)
                file(APPEND ${CMAKE_SOURCE_DIR}/configured x)
                get_directory_property(linking LINK_OPTIONS)
                set(LINKING "${linking}" CACHE INTERNAL "")
                """);
    }

    private Cache build(String generator, Map<String, String> variables, Map<String, String> properties) {
        CMakeSpec spec =
                new CMakeSpec(folder.path(), Optional.empty(), Optional.empty(), Optional.of(generator), variables);
        Workspace workspace = new Workspace(
                Project.of(CMakeProject.withGenerator(folder.path(), generator, properties)
                        .withCMake(spec)),
                heard);
        workspace.build();
        return Cache.read(workspace.cmakeBuildDirectory());
    }

    @Test
    void itIsConfiguredAgainOnlyForANewWish() {
        build("Ninja", Map.of("RATE", "7"), Map.of());
        build("Ninja", Map.of("RATE", "7"), Map.of());
        assertThat(folder.resolve("configured")).hasContent("x");

        assertThat(build("Ninja", Map.of("RATE", "19"), Map.of()).get("RATE")).isEqualTo("19");
        assertThat(build("Unix Makefiles", Map.of(), Map.of()).get("CMAKE_GENERATOR"))
                .isEqualTo("Unix Makefiles");
    }

    @Test
    void eachBuildTypeHasItsOwnDirectoryAndTheRunNamesIt() {
        Map<String, String> release = Map.of(Setting.BUILD_TYPE.key(), "Release");
        build("Ninja", Map.of(), release);

        assertThat(build("Ninja", Map.of("RATE", "7"), release).get("CMAKE_BUILD_TYPE"))
                .isEqualTo("Release");
        assertThat(heard.infos).last().asString().startsWith("Built in target/cmake/Release (Release)");
    }

    @Test
    void coverageHasItsOwnDirectoryWithThePlainOnesSettingsAndStillIncludesTheUsersFile() {
        Path include = folder.write("mine.cmake", "add_link_options(-mine)");
        build(
                "Ninja",
                Map.of(
                        "RATE",
                        "7",
                        "CMAKE_PROJECT_INCLUDE",
                        include.toString(),
                        "CMAKE_INTERMEDIATE_DIR_STRATEGY",
                        "SHORT"),
                Map.of());

        Cache measuring = build("Ninja", Map.of(), Map.of(Setting.COVERAGE.key(), "true"));

        assertThat(measuring.values())
                .containsEntry(
                        "CMAKE_CACHEFILE_DIR",
                        folder.resolve("target/cmake/Debug-coverage").toString())
                .containsEntry("RATE", "7")
                .containsEntry("CMAKE_INTERMEDIATE_DIR_STRATEGY", "FULL")
                .containsEntry("LINKING", "-mine;--coverage");
        assertThat(Cache.read(folder.resolve("target/cmake/Debug")).get("LINKING"))
                .isEqualTo("-mine");
    }

    @Test
    void aGeneratorWhoseProgramIsMissingIsNotKeptInTheCache() {
        Map<String, String> findingNothing =
                Map.of("CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH", "OFF", "CMAKE_FIND_USE_CMAKE_SYSTEM_PATH", "OFF");

        assertThatThrownBy(() -> build("Ninja", findingNothing, Map.of()))
                .hasMessageContainingAll("CMake could not configure", "CMAKE_MAKE_PROGRAM");
        assertThat(folder.resolve("target/cmake/Debug/CMakeCache.txt")).doesNotExist();
    }

    @Test
    void underMavenALineSaysHowToTestTheUsersOwnBuild() {
        folder.write("pom.xml", "");
        assertThat(Question.ask(new Command(List.of("cmake", "-S", ".", "-B", "build"), folder.path(), Map.of())))
                .isPresent();

        build("Ninja", Map.of(), Map.of());

        assertThat(heard.infos).last().asString().contains("You have a build in build too", "<buildDirectory>build<");
    }

    @Test
    void aBuildTypeThatTheGeneratorLacksIsRefused() {
        assertThatThrownBy(() -> build("Ninja Multi-Config", Map.of(), Map.of(Setting.BUILD_TYPE.key(), "Fast")))
                .hasMessageContainingAll("cannot be \"Fast\"", "Debug, Release");
    }
}
