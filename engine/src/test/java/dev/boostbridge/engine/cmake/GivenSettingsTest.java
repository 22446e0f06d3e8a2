package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user asks for is in force, whatever a build directory has kept or CMake has dropped. */
class GivenSettingsTest {
    private final Heard heard = new Heard();
    private Folder folder;

    @BeforeEach
    void writeProject(@TempDir Path directory) throws IOException {
        folder = new Folder(Files.createDirectory(directory.toRealPath().resolve("shop")));
        folder.write("CMakeLists.txt", "cmake_minimum_required(VERSION 3.20)\nproject(shop C)\noption(TAX \"\" OFF)\n");
    }

    private void presets(String configure, String test) {
        folder.write(
                "CMakePresets.json",
                "{'version': 3, 'configurePresets': [{'name': 'dev', %s}], 'testPresets': [%s]}"
                        .formatted(configure, test)
                        .replace('\'', '"'));
    }

    private Cache build(String toml) {
        folder.write("boost-test.toml", toml);
        Workspace workspace = new Workspace(
                Project.of(TomlSettings.apply(Configuration.in(folder.path()), Map.of(), Wording.COMMAND)), heard);
        workspace.build();
        return Cache.read(workspace.cmakeBuildDirectory());
    }

    private void cmake(String... words) {
        assertThat(Question.ask(new Command(
                        Stream.concat(Stream.of("cmake"), Stream.of(words)).toList(), folder.path(), Map.of())))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cmake.buildDirectory = 'out'\n"})
    void anotherCompilerLosesNoVariable(String place) {
        String taxed = place + "cmake.cacheVariables.TAX = 'ON'\n";
        build(taxed);

        assertThat(build(taxed + "cmake.cacheVariables.CMAKE_C_COMPILER = '" + folder.script("cc", "exec cc \"$@\"")
                                + "'")
                        .get("TAX"))
                .isEqualTo("ON");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cmake.buildDirectory = 'out'\n"})
    void aVariableThatIsNoLongerGivenIsGone(String place) {
        build(place + "cmake.cacheVariables.'TAX:BOOL' = 'ON'");

        assertThat(build(place).get("TAX")).isEqualTo("OFF");
    }

    @Test
    void butNotFromADirectoryThatIsUsedAsItIs() {
        build("cmake.buildDirectory = 'out'\ncmake.cacheVariables.TAX = 'ON'");
        CMakeSpec found = CMakeSpec.asFound(folder.path(), folder.resolve("out"));
        new Workspace(Project.of(Configuration.in(folder.path()).withCMake(found)), heard).build();

        assertThat(Cache.read(folder.resolve("out")).get("TAX")).isEqualTo("ON");
        assertThat(build("cmake.buildDirectory = 'out'").get("TAX")).isEqualTo("OFF");
    }

    @Test
    void aPresetIsAppliedAgainAfterSomeoneElseHasChangedItsDirectory() {
        presets("'binaryDir': 'out', 'cacheVariables': {'TAX': 'ON'}", "");
        build("cmake.preset = 'dev'");
        cmake("-B", "out", "-DTAX=OFF");

        assertThat(build("cmake.preset = 'dev'").get("TAX")).isEqualTo("ON");
    }

    @Test
    void anEditedPresetGetsAFreshDirectoryOfTheBridgesOwn() {
        presets("'environment': {'CFLAGS': '-DOLD'}", "");
        build("cmake.preset = 'dev'");
        presets("'environment': {'CFLAGS': '-DNEW'}", "");

        assertThat(build("cmake.preset = 'dev'").get("CMAKE_C_FLAGS")).isEqualTo("-DNEW");
    }

    @Test
    void theTestPresetOfABuildThatTheUserHasMadeIsNamed() {
        presets("'binaryDir': 'out'", "{'name': 'unit', 'configurePreset': 'dev'}");
        cmake("--preset=dev");

        assertThat(UsersBuilds.choose(CMakeSpec.in(folder.path()), Settings.from(Map.of()), heard)
                        .preset())
                .isEmpty();
        assertThat(heard.warnings).singleElement().asString().contains("--preset=unit");
    }

    @Test
    void aTestPresetOfAnotherNameIsNamedIfItAsksForMoreThanAnEnvironment() {
        presets("'binaryDir': 'out'", "{'name': 'unit', 'configurePreset': 'dev', 'configuration': 'Release'}");

        assertThat(new Presets(new PresetFiles(folder.path()), "dev")
                        .unheeded(Settings.from(Map.of()))
                        .orElseThrow())
                .contains("the test preset unit");
    }

    @Test
    void aVariableCanDemandTestsAsTheKeyDoes() {
        presets(
                "'binaryDir': 'out'",
                "{'name': 'dev', 'configurePreset': 'dev', 'environment': {'CTEST_NO_TESTS_ACTION': 'error'}}");

        assertThat(new Presets(new PresetFiles(folder.path()), "dev")
                        .test()
                        .orElseThrow()
                        .demandsTests())
                .isTrue();
    }
}
