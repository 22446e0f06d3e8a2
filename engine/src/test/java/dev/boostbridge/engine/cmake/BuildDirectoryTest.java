package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.project.CommandLine;
import dev.boostbridge.engine.project.Projects;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    private Workspace buildProfile(String profile) {
        Configuration configuration = TomlSettings.apply(
                Configuration.in(folder.path()), Map.of(Setting.PROFILE.key(), profile), Wording.COMMAND);
        // As an IDE gets it from Maven.
        ProjectFile.save(configuration);
        Workspace workspace = new Workspace(
                Project.of(ProjectFile.find(List.of(folder.path()), heard).orElseThrow()), heard);
        workspace.build();
        return workspace;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generator = "Ninja"    | cmake.cacheVariables.STRICT = 1 | STRICT           | Debug-profile-strict
            buildDirectory = "out" | cmake.cacheVariables.STRICT = 1 | STRICT           | from-out-profile-strict
            preset = "dev"         | cmake.cacheVariables.STRICT = 1 | STRICT           | dev-profile-strict
            preset = "dev"         | buildType = "1"                 | CMAKE_BUILD_TYPE | dev-1-profile-strict
            """)
    void aProfileThatBuildsDifferentlyHasItsOwnDirectory(String plain, String strict, String variable, String name) {
        folder.write("CMakePresets.json", """
                {"version": 3, "configurePresets": [{"name": "dev", "binaryDir": "out"}]}""");
        folder.write(
                "boost-test.toml",
                "cmake." + plain + "\n[profiles.strict]\n" + strict + "\n[profiles.patient]\nretries = 2");

        Path own = buildProfile("strict").cmakeBuildDirectory();
        Path shared = buildProfile("patient").cmakeBuildDirectory();

        assertThat(own).isEqualTo(folder.resolve("target/cmake/" + name));
        assertThat(Cache.read(own).get(variable)).isEqualTo("1");
        assertThat(buildProfile("").cmakeBuildDirectory()).isEqualTo(shared);
        assertThat(Cache.read(shared).get(variable)).isNotEqualTo("1");
    }

    @Test
    void aVariableThatAPomNoLongerGivesIsGone() {
        folder.write("pom.xml", "");
        build("Ninja", Map.of("MOCK", "ON", "RATE", "7"), Map.of());

        assertThat(build("Ninja", Map.of("RATE", "7"), Map.of()).values())
                .containsEntry("RATE", "7")
                .doesNotContainKey("MOCK");
    }

    @Test
    void oneThatTheUserHasTypedStays() {
        folder.write("pom.xml", "");
        CommandLine line = new CommandLine(
                folder.path(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of("TAX", "ON"),
                List.of(),
                "");
        Project typed =
                new Projects(line, (where, goal, profiles) -> {}).find(heard).get(0);
        new Workspace(typed, heard).build();

        assertThat(build("Ninja", Map.of(), Map.of()).values()).containsEntry("TAX", "ON");
    }

    @Test
    void aFirstRunNamesThePresetsAndTheDirectoryOfOneKnowsItsCreator() {
        folder.write("CMakePresets.json", """
                {"version": 3, "configurePresets": [{"name": "dev", "binaryDir": "out"}, {"name": "ci"}]}""");
        build("Ninja", Map.of(), Map.of());
        build("Ninja", Map.of("RATE", "7"), Map.of());
        folder.write("boost-test.toml", "cmake.preset = \"dev\"");
        buildProfile("");

        assertThat(heard.infos)
                .filteredOn(line -> line.contains("presets: dev, ci."))
                .hasSize(1);
        assertThat(Stamp.read(folder.resolve("out")).creator()).isEqualTo("dev");
    }

    @Test
    void aStampOfAnotherVersionIsMadeAnew() {
        build("Ninja", Map.of(), Map.of());
        folder.write("target/cmake/Debug/boost-test.stamp", "[version 2, /shop]");
        build("Ninja", Map.of(), Map.of());
        build("Ninja", Map.of(), Map.of());

        assertThat(folder.resolve("configured")).hasContent("xx");
    }

    @Test
    void aProjectWithoutAGlobGetsNothingOfTheTraceIntoItsCache() {
        assertThat(build("Ninja", Map.of(), Map.of()).values().keySet()).noneMatch(name -> name.contains("POLICY"));
    }

    @Test
    void ofSeveralConfigurationsTheDirectorysDefaultIsBuilt() {
        build("Ninja Multi-Config", Map.of("CMAKE_DEFAULT_BUILD_TYPE", "Release"), Map.of());

        assertThat(heard.infos).last().asString().contains("(Release)");
    }

    @Test
    void aDirectoryWithAnotherGeneratorTakesYourSettingsButNotYourBuildTool() {
        List<String> byHand = List.of("cmake", "-B", "build", "-G", "Unix Makefiles", "-DRATE=7");
        assertThat(Question.ask(new Command(byHand, folder.path(), Map.of()))).isPresent();
        Configuration ninja = CMakeProject.withGenerator(folder.path(), "Ninja", Map.of());
        Workspace workspace =
                new Workspace(Project.of(ninja.withCMake(ninja.cmake().startingFrom(folder.resolve("build")))), heard);

        workspace.build();

        assertThat(Cache.read(workspace.cmakeBuildDirectory()).values())
                .containsEntry("CMAKE_GENERATOR", "Ninja")
                .containsEntry("RATE", "7");
    }
}
