package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of the user's builds is tested. Each is only a cache and a Makefile. */
class BuildChoiceTest {
    private final Heard heard = new Heard();
    private Folder sources;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        sources = new Folder(directory.resolve("shop"));
    }

    private Path build(String name, String... cache) {
        sources.write(name + "/Makefile", "");
        return sources.write(
                        name + "/CMakeCache.txt",
                        "CMAKE_HOME_DIRECTORY:INTERNAL=" + sources.path() + "\nCMAKE_CACHEFILE_DIR:INTERNAL="
                                + sources.resolve(name) + "\n" + String.join("\n", cache))
                .getParent();
    }

    private CMakeSpec asking(Optional<String> preset, Optional<String> generator, Map<String, String> variables) {
        return new CMakeSpec(sources.path(), Optional.empty(), preset, generator, variables);
    }

    private CMakeSpec choose(CMakeSpec asked, String buildType) {
        return UsersBuilds.choose(asked, Settings.from(Map.of(Setting.BUILD_TYPE.key(), buildType)), heard);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CMAKE_BUILD_TYPE:STRING=Release", "CMAKE_CONFIGURATION_TYPES:STRING=Debug;Release"})
    void theOneWithTheBuildTypeIsTakenAndTheOthersAreNamed(String type) {
        build("build-a", "CMAKE_BUILD_TYPE:STRING=Debug");
        Path suitable = build("build-b", type);

        assertThat(choose(CMakeSpec.in(sources.path()), "release").buildDirectory())
                .contains(suitable);
        assertThat(heard.infos).containsExactly("There are also builds in build-a. Choose one with -B DIR.");
    }

    @Test
    void oneWithAnotherGeneratorOrValueOnlyLendsItsSettings() {
        Path theirs = build("build", "CMAKE_GENERATOR:INTERNAL=Unix Makefiles", "RATE:STRING=7");

        assertThat(choose(asking(Optional.empty(), Optional.empty(), Map.of("RATE:STRING", "7")), "")
                        .buildDirectory())
                .contains(theirs);
        assertThat(List.of(
                        choose(asking(Optional.empty(), Optional.of("Ninja"), Map.of()), ""),
                        choose(asking(Optional.empty(), Optional.empty(), Map.of("RATE", "19")), "")))
                .allSatisfy(chosen -> {
                    assertThat(chosen.buildDirectory()).isEmpty();
                    assertThat(chosen.startsFrom()).contains(theirs);
                });
    }

    @Test
    void aPresetIsNotOverruled() {
        build("build");
        CMakeSpec asked = asking(Optional.of("ci"), Optional.empty(), Map.of());

        assertThat(choose(asked, "")).isEqualTo(asked);
    }

    @Test
    void aBuildThatFailedToConfigureOrIsTheBridgesOwnOrASubprojectsIsNoneOfTheUsers() throws IOException {
        Files.delete(build("failed").resolve("Makefile"));
        build("own/cmake/Debug");
        sources.write("own/boost-test/history.json", "");
        build("library/build");
        sources.write("library/CMakeLists.txt", "");
        build(".git/build");

        assertThat(UsersBuilds.of(sources.path())).isEmpty();
    }

    @Test
    void aLargeFolderIsSearchedOnlyIfItsNameSuggestsBuilds() {
        for (int i = 0; i < 20; i++) {
            sources.write("data/" + i, "");
            sources.write("out/" + i, "");
        }
        build("data/debug");
        Path found = build("out/debug");

        assertThat(UsersBuilds.of(sources.path())).containsExactly(found);
    }

    @Test
    void aLinkToABuildIsNoSecondBuild() throws IOException {
        Files.createSymbolicLink(sources.resolve("latest"), build("build"));

        assertThat(UsersBuilds.of(sources.path())).hasSize(1);
    }

    @Test
    void objectsInShortFoldersShowWhichWasBuiltLast() throws IOException {
        Path older = build("build-a");
        Path newer = build("build-b");
        Files.setLastModifiedTime(sources.write("build-a/CMakeFiles/t.dir/t.o", ""), FileTime.fromMillis(2000));
        sources.write("build-b/.o/697fd702/c444b2f2.o", "");
        Files.setLastModifiedTime(newer.resolve(".o"), FileTime.fromMillis(1000));

        assertThat(UsersBuilds.of(sources.path())).containsExactly(newer, older);
    }

    private void writePresets() {
        sources.write("CMakePresets.json", """
                {"version": 3, "configurePresets": [
                  {"name": "base", "hidden": true, "binaryDir": "${sourceDir}/out/debug"},
                  {"name": "debug", "inherits": "base"},
                  {"name": "elsewhere", "inherits": "base", "condition": false},
                  {"name": "here", "binaryDir": "${sourceDir}"},
                  {"name": "release", "binaryDir": "${sourceDir}/out/a/b/c/release"}]}
                """);
    }

    @Test
    void withoutABuildTheOnlyPresetWhoseDirectoryExistsIsTaken() {
        writePresets();
        CMakeSpec plain = CMakeSpec.in(sources.path());
        assertThat(choose(plain, "")).isEqualTo(plain);

        sources.write("out/debug/toolchain.cmake", "");
        assertThat(choose(plain, "")).isEqualTo(plain.withPreset("debug"));
        assertThat(choose(plain, "Release"))
                .isEqualTo(plain.withPreset("debug").startingFrom(sources.resolve("out/debug")));

        sources.write("out/a/b/c/release/toolchain.cmake", "");
        assertThat(choose(plain, "")).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({"debug, out/debug", "release, out/a/b/c/release"})
    void aPresetsBuildIsUsedAsItIsUnlessTheBridgeHasCreatedIt(String preset, String folder) {
        writePresets();
        Path build = build(folder);
        assertThat(choose(CMakeSpec.in(sources.path()), "").buildDirectory()).contains(build);

        Stamp.createdBy(preset).write(build);
        assertThat(choose(CMakeSpec.in(sources.path()), "").preset()).contains(preset);
    }

    @Test
    void presetsThatCannotBeReadAreNamed() {
        sources.write("CMakeUserPresets.json", "{\"include\": [\"gone.json\"]}");

        assertThat(choose(CMakeSpec.in(sources.path()), "").preset()).isEmpty();
        assertThat(heard.warnings).singleElement().asString().contains("gone.json", "no preset is used");
    }
}
