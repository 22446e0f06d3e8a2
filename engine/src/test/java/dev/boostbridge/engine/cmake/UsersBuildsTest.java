package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsersBuildsTest {
    @TempDir
    Path directory;

    private Path sources;

    @BeforeEach
    void writeProject() throws IOException {
        sources = Files.createDirectory(directory.resolve("shop"));
        Files.writeString(
                sources.resolve("CMakeLists.txt"),
                "cmake_minimum_required(VERSION 3.16)\nproject(p NONE)\noption(WITH_TAX \"\" OFF)");
    }

    private Path configure(Path from, String build, String... options) {
        Path folder = sources.resolve(build).normalize();
        List<String> words = Stream.concat(
                        Stream.of("cmake", "-S", from.toString(), "-B", folder.toString()), Stream.of(options))
                .toList();
        assertThat(NativeModule.execute(new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD)))
                .isZero();
        return folder;
    }

    private CMakeSpec choose(Map<String, String> variables) {
        return UsersBuilds.choose(
                new CMakeSpec(sources, Optional.empty(), Optional.empty(), Optional.empty(), variables),
                Settings.from(Map.of()),
                Notices.NONE);
    }

    @Test
    void findsOnlyTheUsersBuildsOfTheseSourcesAndTheLastBuiltFirst() throws IOException {
        Path nested = configure(sources, "out/build/dev");
        Path beside = configure(sources, "../shop-build");
        configure(sources, "target/cmake/Debug");
        Path other = Files.createDirectory(directory.resolve("other"));
        Files.copy(sources.resolve("CMakeLists.txt"), other.resolve("CMakeLists.txt"));
        configure(other, "of-another");
        Files.move(configure(sources, "made-here"), sources.resolve("moved"));
        Files.setLastModifiedTime(Files.createFile(beside.resolve("old.o")), FileTime.fromMillis(1000));
        Files.createFile(nested.resolve("CMakeFiles/new.o"));

        assertThat(UsersBuilds.of(sources)).containsExactly(nested, beside);
    }

    @Test
    void aBuildThatLacksAVariableIsLeftAsItIsAndItsSettingsAreTakenOver() {
        Path theirs = configure(sources, "build", "-DFLAVOUR=a \"b\" ${c};d", "-G", "Unix Makefiles");
        assertThat(choose(Map.of("WITH_TAX", "0")).buildDirectory()).contains(theirs);

        Workspace workspace = new Workspace(
                Project.of(Configuration.in(sources).withCMake(choose(Map.of("WITH_TAX", "ON")))), Notices.NONE);
        workspace.build();

        assertThat(Cache.read(theirs).get("WITH_TAX")).isEqualTo("OFF");
        assertThat(Cache.read(workspace.cmakeBuildDirectory()).values())
                .containsEntry("WITH_TAX", "ON")
                .containsEntry("FLAVOUR", "a \"b\" ${c};d")
                .containsEntry("CMAKE_GENERATOR", "Unix Makefiles");
        assertThat(sources.resolve("target/.gitignore")).hasContent("*");
    }

    @Test
    void aCopyIsRefusedEvenIfItIsNamed() throws IOException {
        Path copy = Files.move(configure(sources, "build"), sources.resolve("copy"));
        CMakeSpec named = new CMakeSpec(sources, Optional.of(copy), Optional.empty(), Optional.empty(), Map.of());

        assertThatThrownBy(new Workspace(Project.of(Configuration.in(sources).withCMake(named)), Notices.NONE)::build)
                .hasMessageContaining("is a copy of the build in");
    }
}
