package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetMacrosTest {
    @TempDir
    Path directory;

    /** Single quotes stand for double ones. */
    private Presets presets(String name, String json) {
        new Folder(directory).write("shop/CMakePresets.json", json.replace('\'', '"'));
        return new Presets(directory.resolve("shop"), name);
    }

    @ParameterizedTest
    @CsvSource({
        "${sourceParentDir}, TOP",
        "${fileDir}, TOP/shop",
        "${sourceDirName}-${presetName}, shop-dev",
        "${generator}, Ninja",
        "${hostSystemName}, Linux",
        "a${pathListSep}${dollar}b, a:$b",
        "$env{OWN}, own",
        "$penv{OWN}, ''"
    })
    void aMacroMeansWhatItMeansToCMake(String macro, String value) {
        Presets presets = presets("dev", """
                {'configurePresets': [{'name': 'dev', 'generator': 'Ninja', 'environment': {'OWN': 'own'},
                  'cacheVariables': {'V': {'type': 'STRING', 'value': '%s'}}}]}""".formatted(macro));

        assertThat(presets.cacheVariable("V")).isEqualTo(value.replace("TOP", directory.toString()));
    }

    @Test
    void theFirstParentWinsAndCirclesEnd() {
        Presets presets = presets("dev", """
                {'include': ['CMakePresets.json'], 'configurePresets': [
                  {'name': 'dev', 'inherits': ['first', 'second']},
                  {'name': 'first', 'inherits': 'dev', 'binaryDir': 'one$env{LOOP}', 'environment': {'LOOP': '$env{LOOP}'}},
                  {'name': 'second', 'binaryDir': 'two'}]}""");

        assertThat(presets.binaryDirectory()).contains(directory.resolve("shop/one"));
    }

    @Test
    void aBuildPresetGivesItsConfigurationAndMayRefuseTheConfigurePresetsEnvironment() {
        String json = """
                {'configurePresets': [{'name': 'dev', 'environment': {'A': '1'}}], 'buildPresets': [
                  {'name': 'fast', 'configurePreset': 'dev', 'configuration': 'Release', 'environment': {'B': '2'}},
                  {'name': 'bare', 'inherits': 'fast', 'inheritConfigureEnvironment': false}]}""";

        assertThat(presets("fast", json).configurePreset()).isEqualTo("dev");
        assertThat(presets("fast", json).configuration()).contains("Release");
        assertThat(presets("fast", json).binaryDirectory()).isEmpty();
        assertThat(presets("fast", json).buildEnvironment()).isEqualTo(Map.of("A", "1", "B", "2"));
        assertThat(presets("bare", json).buildEnvironment()).isEqualTo(Map.of("B", "2"));
    }

    @Test
    void aConfigurePresetGetsTheEnvironmentOfItsOwnFirstVisibleTestPreset() {
        Presets presets = presets("dev", """
                {'configurePresets': [{'name': 'dev'}, {'name': 'ci'}], 'testPresets': [
                  {'name': 'base', 'hidden': true, 'configurePreset': 'dev', 'environment': {'FROM': 'base'}},
                  {'name': 'dev', 'configurePreset': 'ci', 'environment': {'FROM': 'another'}},
                  {'name': 'unit', 'configurePreset': 'dev', 'environment': {'FROM': 'unit'}}]}""");

        assertThat(presets.testEnvironment()).isEqualTo(Map.of("FROM", "unit"));
    }
}
