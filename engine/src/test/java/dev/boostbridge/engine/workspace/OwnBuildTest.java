package dev.boostbridge.engine.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.select.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A project that CMake does not build, or that has nothing to build. */
class OwnBuildTest {
    private final Heard heard = new Heard();
    private Folder folder;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        folder = new Folder(directory);
    }

    private Workspace workspace(String toml) {
        folder.write("boost-test.toml", toml);
        return new Workspace(
                Project.of(TomlSettings.apply(Configuration.in(folder.path()), Map.of(), Wording.MAVEN)), heard);
    }

    private Path orchardAt(String file) throws IOException {
        return folder.executable(
                file, Files.readAllBytes(NativeModule.shared("orchard").executable()));
    }

    @Test
    void theBuildCommandRunsBeforeTheListingAndNoShellReadsItsWords() throws IOException {
        orchardAt("ready");

        Inventory inventory = workspace("build = ['cp', 'ready', 'made $HOME']\nbinaries = ['made*']")
                .inventory(Query.EVERYTHING);

        assertThat(inventory.executables()).containsExactly(folder.resolve("made $HOME"));
        assertThat(heard.infos).singleElement().asString().startsWith("Built with cp ready 'made $HOME'");
    }

    @Test
    void afterAFailedBuildTheOldBinaryIsNotTested() throws IOException {
        orchardAt("old");
        Workspace workspace = workspace("build = ['false']\nbinaries = ['old']");

        assertThatThrownBy(() -> workspace.inventory(Query.EVERYTHING))
                .hasMessageStartingWith("The build command false failed, so no test was run");
        assertThat(workspace.completionsOf("ol")).containsExactly("old#");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jobs = 1                                | false
            binaries = ["absent", "absent*"]        | false
            binaries = ["absent", "te*"]            | true
            binaries = ["tests"]                    | true
            binaries = ["absent"]; build = ["make"] | true
            """)
    void thereIsSomethingToRunIfAFileMatchesOrABuildMayMakeOne(String toml, boolean hasAnything) {
        folder.write("tests.exe", "");

        assertThat(workspace(toml.replace(';', '\n')).hasAnythingToRun()).isEqualTo(hasAnything);
    }

    @Test
    void aFolderWithoutBinariesOrCMakeIsWrongUsageAndIsLeftAsItIs() {
        folder.write("native/CMakeLists.txt", "project(p)\nadd_test(t)");
        Workspace workspace = workspace("");

        assertThatThrownBy(() -> workspace.inventory(Query.EVERYTHING))
                .hasMessageContainingAll(
                        "No Boost.Test binary is configured", "native/CMakeLists.txt is a project of its own")
                .isInstanceOfSatisfying(
                        BridgeException.class, e -> assertThat(e.isUsage()).isTrue());
        assertThatThrownBy(workspace::build).hasMessageContaining("has no CMakeLists.txt to build");
        assertThat(folder.resolve("target")).doesNotExist();
    }

    @Test
    void aGlobNamesAFewOfTheScriptsThatItPassesOverAndStartsNone() throws IOException {
        orchardAt("bin/tests");
        IntStream.range(0, 12).forEach(i -> folder.script("bin/tool" + i, ": >started"));
        folder.executable("bin/data", new byte[8]);

        assertThat(workspace("binaries = ['bin/*']").inventory(Query.EVERYTHING).modules())
                .map(TestModule::id)
                .containsExactly("tests");
        assertThat(heard.warnings)
                .singleElement()
                .asString()
                .contains("bin/tool0", "and 2 more")
                .doesNotContain("bin/data");
        assertThat(folder.resolve("started")).doesNotExist();
    }

    @Test
    void binariesWhoseReportsWouldShareAFileAreNumbered() {
        assertThat(BinaryIds.assign(Stream.of("my-tests", "My_Tests", "2d")
                        .map(Trees::binary)
                        .toList()))
                .map(Binary::id)
                .containsExactly("my_tests", "My_Tests_2", "_2d");
    }
}
