package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PresetsTest {
    @TempDir
    Path directory;

    private void write(String file, String text) throws IOException {
        Files.createDirectories(directory.resolve(file).getParent());
        Files.writeString(directory.resolve(file), text);
    }

    /** As Conan 2 lays them out. */
    private void writePresets(String flavour) throws IOException {
        write("CMakeUserPresets.json", "{\"version\": 4, \"include\": [\"build/generators/CMakePresets.json\"]}");
        write("build/generators/toolchain.cmake", "set(FROM_TOOLCHAIN yes CACHE STRING \"\")");
        write("build/generators/CMakePresets.json", """
                {"version": 3,
                 "configurePresets": [
                   {"name": "base", "hidden": true, "environment": {"A": "base", "GONE": "x", "ROOT": "${sourceDir}/$env{A}"}},
                   {"name": "conan", "inherits": "base", "generator": "Unix Makefiles", "binaryDir": "${sourceDir}/build",
                    "toolchainFile": "generators/toolchain.cmake", "cacheVariables": {"FLAVOUR": "%s"}}],
                 "testPresets": [{"name": "tests", "configurePreset": "conan", "environment": {"A": "${presetName}", "GONE": null}}]}
                """.formatted(flavour));
    }

    private Map<String, String> build(Path base) {
        Configuration project = new Configuration(
                base,
                base.resolve("target"),
                List.of(),
                new CMakeSpec(base, Optional.empty(), Optional.of("conan"), Optional.empty(), Map.of()),
                List.of(),
                Map.of(),
                Map.of());
        new Workspace(Project.of(project), Notices.NONE).build();
        return Cache.read(base.resolve("build")).values();
    }

    @Test
    void aTestPresetInheritsAndExpandsItsEnvironment() throws IOException {
        writePresets("mint");
        assertThat(new Presets(new PresetFiles(directory), "conan").testEnvironment())
                .isEqualTo(Map.of("A", "tests", "ROOT", directory + "/tests"));
    }

    @Test
    void aRelativeToolchainIsFoundAndAnIncludedFileIsWatchedEvenThroughALink(@TempDir Path elsewhere)
            throws IOException {
        write("CMakeLists.txt", "cmake_minimum_required(VERSION 3.16)\nproject(p NONE)");
        writePresets("mint");
        assertThat(build(directory)).containsEntry("FROM_TOOLCHAIN", "yes").containsEntry("FLAVOUR", "mint");
        FileTime toolchain = Files.getLastModifiedTime(directory.resolve("build/generators/toolchain.cmake"));
        writePresets("lime");
        Files.setLastModifiedTime(directory.resolve("build/generators/toolchain.cmake"), toolchain);
        assertThat(build(Files.createSymbolicLink(elsewhere.resolve("link"), directory)))
                .containsEntry("FLAVOUR", "lime");
    }

    @Test
    void aTestPresetGivesItsConfigurationDirectoryFilterAndEnvironment() throws IOException {
        CMakeProject project = new CMakeProject(
                directory, "add_test(NAME kept COMMAND ${t} -t five)\nadd_test(NAME slow COMMAND ${u})");
        write("CMakePresets.json", """
                {"version": 3,
                 "configurePresets": [{"name": "multi", "generator": "Ninja Multi-Config", "binaryDir": "${sourceDir}/out/${presetName}"}],
                 "testPresets": [
                   {"name": "off", "configurePreset": "multi", "condition": {"type": "const", "value": false}},
                   {"name": "quick", "configurePreset": "multi", "configuration": "Release", "filter": {"exclude": {"name": "slow"}},
                    "environment": {"TRACE": "${sourceDir}/trace", "TAG": "${presetName}"}}]}
                """);
        write("boost-test.toml", "cmake.preset = \"quick\"\n[profiles.off]\ncmake.preset = \"off\"");

        assertThat(project.run("").verdicts()).contains("t#five P", "u#five S");
        assertThat(directory.resolve("trace")).content().contains("five quick  1Release");
        assertThat(directory.resolve("out/multi/CMakeCache.txt")).exists();
        assertThatThrownBy(() -> project.set(Setting.PROFILE, "off").run(""))
                .hasMessageContaining("disabled here by its condition");
    }

    /** Its test preset has these keys. Single quotes stand for double ones. */
    private CMakeProject withTestPreset(String keys, String entries) throws IOException {
        CMakeProject project = new CMakeProject(directory, entries);
        write("CMakePresets.json", """
                {'version': 3, 'configurePresets': [{'name': 'dev', 'binaryDir': '${sourceDir}/out'}],
                 'testPresets': [{'name': 'dev', 'configurePreset': 'dev', %s}]}
                """.formatted(keys).replace('\'', '"'));
        write("boost-test.toml", "cmake.preset = \"dev\"");
        return project;
    }

    private String ask(String... words) {
        return Question.ask(new Command(List.of(words), directory, Map.of())).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'include': {'name': '^[bc]|${presetName}'}, 'exclude': {'label': 'slow'}",
                "'include': {'label': 'slow'}, 'exclude': {'name': 'c', 'fixtures': {'setup': 'db'}}",
                "'include': {'index': {'start': 2, 'end': 3, 'specificTests': [5]}}, 'exclude': {'fixtures': {'any': '.'}}",
                "'include': {'name': 'dev', 'index': {'start': 2, 'end': 2}, 'useUnion': true}"
            })
    void aFilterTakesWhatCTestTakesInAnotherDirectoryToo(String filter) throws IOException {
        CMakeProject project = withTestPreset("'filter': {" + filter + "}", """
                foreach(name ignored a b c d dev up)
                  add_test(NAME ${name} COMMAND true)
                endforeach()
                set_tests_properties(c d PROPERTIES LABELS slow FIXTURES_REQUIRED db)
                set_tests_properties(up PROPERTIES FIXTURES_SETUP db)
                file(WRITE ${CMAKE_BINARY_DIR}/CTestCustom.cmake "set(CTEST_CUSTOM_TESTS_IGNORE ignored)")
                """);
        write("boost-test.toml", "cmake = {preset = \"dev\", buildDirectory = \"other\"}");
        ask("cmake", "--preset", "dev");
        List<String> taken = Pattern.compile("#\\d+: (\\w+)")
                .matcher(ask("ctest", "--preset", "dev", "-N"))
                .results()
                .map(test -> "ctest#" + test.group(1) + " P")
                .toList();

        assertThat(project.set(Setting.OTHER_TESTS, "run").run("").verdicts())
                .filteredOn(verdict -> !verdict.endsWith("S"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(taken);
    }

    @Test
    void aPresetThatDemandsTestsFailsWithoutAny() throws IOException {
        String entries = "add_test(NAME e COMMAND ${t} -t five)";
        String demand = "'execution': {'noTestsAction': 'error', 'scheduleRandom': true}";
        CMakeProject plain = withTestPreset(demand, entries).run("");
        assertThat(plain.verdicts()).contains("t#five P");
        assertThat(plain.notices).anyMatch(line -> line.startsWith("Without effect here: execution.scheduleRandom"));

        CMakeProject misspelt = withTestPreset(demand + ", 'filter': {'include': {'label': 'misspelt'}}", entries);
        assertThatThrownBy(() -> misspelt.run("")).hasMessageContaining("leaves no CTest entry to run");
    }
}
