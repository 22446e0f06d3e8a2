package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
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
        return new Presets(new PresetFiles(directory.resolve("shop")), name);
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

    @ParameterizedTest
    @CsvSource({"11, shop", "12, shop/cmake"})
    void fileDirIsThatOfThePresetInUseUntilVersion12(int version, String folder) {
        new Folder(directory).write("shop/cmake/base.json", """
                {"version": %d, "configurePresets": [
                  {"name": "base", "hidden": true, "binaryDir": "${fileDir}/out", "environment": {"DATA": "${fileDir}"}}]}
                """.formatted(version));
        Presets presets = presets("dev", """
                {'version': 4, 'include': ['cmake/base.json'], 'configurePresets': [{'name': 'dev', 'inherits': 'base'}],
                 'testPresets': [{'name': 'dev', 'configurePreset': 'dev'}]}""");

        assertThat(presets.binaryDirectory()).contains(directory.resolve(folder + "/out"));
        assertThat(presets.testEnvironment())
                .containsEntry("DATA", directory.resolve(folder).toString());
    }

    @Test
    void anEmptyKeyInheritsButAnEmptyVariableDoesNot() {
        Presets presets = presets("dev", """
                {'configurePresets': [{'name': 'dev', 'inherits': 'base', 'binaryDir': '', 'environment': {'A': ''}},
                  {'name': 'base', 'hidden': true, 'binaryDir': 'out', 'environment': {'A': '1', 'B': '2'}}]}""");

        assertThat(presets.binaryDirectory()).contains(directory.resolve("shop/out"));
        assertThat(presets.buildEnvironment()).isEqualTo(Map.of("A", "", "B", "2"));
    }

    @ParameterizedTest
    @CsvSource({"$vendor{ide.dir}", "${ofALaterCMake}"})
    void aMacroThatCannotBeExpandedIsRefused(String macro) {
        Presets presets = presets("unit", """
                {'configurePresets': [{'name': 'dev', 'description': '${free text}'}],
                 'testPresets': [{'name': 'unit', 'configurePreset': 'dev', 'environment': {'A': '%s'}}]}""".formatted(macro));

        assertThatThrownBy(presets::requireUsable).hasMessageContainingAll("test preset unit", macro);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'version': 3,, }          | CMakePresets.json:1 cannot be read as JSON
            []                         | holds no JSON object
            {'include': ['gone.json']} | gone.json is included among the presets, but does not exist
            """)
    void aFileThatCannotBeReadIsRefused(String json, String message) {
        assertThatThrownBy(presets("dev", json)::requireUsable).hasMessageContaining(message);
    }

    @Test
    void oneLineNamesEachKeyWithoutEffectAndTheSettingForIt() {
        Presets presets = presets("dev", """
                {'configurePresets': [{'name': 'dev'}],
                 'buildPresets': [{'name': 'dev', 'configurePreset': 'dev', 'jobs': 3, 'targets': ['a'], 'cleanFirst': false}],
                 'testPresets': [
                  {'name': 'base', 'hidden': true, 'execution': {'repeat': {'mode': 'until-pass', 'count': 3}, 'jobs': 4}},
                  {'name': 'dev', 'inherits': 'base', 'configurePreset': 'dev', 'ofALaterCMake': 1,
                   'output': {'outputOnFailure': true, 'verbosity': 'default', 'outputJUnitFile': 'a.xml'},
                   'execution': {'timeout': 5, 'stopOnFailure': true, 'interactiveDebugging': false}}]}""");

        assertThat(presets.unheeded(Settings.from(Map.of(Setting.JOBS.key(), "2"), Wording.COMMAND)))
                .contains(
                        "Without effect here: ofALaterCMake, output.outputJUnitFile,"
                                + " execution.stopOnFailure (try --fail-fast=true), execution.interactiveDebugging,"
                                + " execution.repeat (try --retries=2) of the test preset dev; targets of the build preset dev.");
        assertThat(presets.buildJobs()).contains(3);
    }

    @Test
    void aNamesakeOfAnotherConfigurePresetIsNamed() {
        Presets presets = presets("dev", """
                {'configurePresets': [{'name': 'dev'}, {'name': 'ci'}], 'testPresets': [{'name': 'dev', 'configurePreset': 'ci'}]}""");

        assertThat(presets.test()).isEmpty();
        assertThat(presets.unheeded(Settings.from(Map.of())))
                .contains("Without effect here: the test preset dev, which belongs to the configure preset ci.");
    }

    @Test
    void aTestPresetPassesItsArgumentsThrough() {
        Presets presets = presets("dev", """
                {'configurePresets': [{'name': 'dev'}], 'testPresets': [
                  {'name': 'dev', 'configurePreset': 'dev', 'execution': {'testPassthroughArguments': ['--', '${presetName}']}}]}""");

        assertThat(presets.test().orElseThrow().arguments()).containsExactly("--", "dev");
    }
}
