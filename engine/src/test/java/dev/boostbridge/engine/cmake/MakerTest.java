package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The user's build was made by another CMake than the one on the PATH, as by that of an IDE. */
class MakerTest {
    private Folder folder;
    private CMakeSpec usersBuild;

    @BeforeEach
    void configureByHand(@TempDir Path directory) throws IOException {
        folder = new Folder(directory);
        CMakeProject unused = new CMakeProject(directory, "add_test(NAME t COMMAND ${t})");
        folder.write("CMakePresets.json", """
                {"version": 3, "configurePresets": [{"name": "dev", "generator": "Unix Makefiles", "binaryDir": "build"}]}
                """);
        assertThat(Question.ask(new Command(List.of("cmake", "--preset=dev"), directory, Map.of())))
                .isPresent();
        usersBuild = CMakeSpec.asFound(folder.path(), folder.resolve("build"));
    }

    /** Has the cache name a script that notes its arguments, and then starts the real program. */
    private Path madeBy(String variable, String program) throws IOException {
        Path script =
                folder.write("ide/" + program, "#!/bin/sh\necho \"$@\" >>\"$0.used\"\nexec " + program + " \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Path cache = folder.resolve("build/CMakeCache.txt");
        FileTime time = Files.getLastModifiedTime(cache);
        Files.writeString(
                cache, Files.readString(cache).replaceFirst("(?m)^(" + variable + ":INTERNAL=).*", "$1" + script));
        Files.setLastModifiedTime(cache, time);
        return folder.resolve("ide/" + program + ".used");
    }

    private void list(CMakeSpec spec) {
        Project project = Project.of(Configuration.in(folder.path()).withCMake(spec));
        assertThat(new Workspace(project, new Heard())
                        .inventory(Query.parse(""))
                        .modules())
                .hasSize(1);
    }

    @Test
    void thatOneConfiguresIt() throws IOException {
        Path used = madeBy("CMAKE_COMMAND", "cmake");
        list(usersBuild);

        assertThat(used).content().contains("-B " + folder.resolve("build"));
    }

    @Test
    void withItsPresetToo() throws IOException {
        Path used = madeBy("CMAKE_COMMAND", "cmake");
        list(CMakeSpec.in(folder.path()).withPreset("dev"));

        assertThat(used).content().contains("--preset=dev");
    }

    @Test
    void andADirectoryThatStartsFromIt() throws IOException {
        Path used = madeBy("CMAKE_COMMAND", "cmake");
        list(usersBuild.startingFrom(folder.resolve("build")));

        assertThat(used).content().contains("from-build");
    }

    @Test
    void andThatOfAProfileBesideThePresets() throws IOException {
        Path used = madeBy("CMAKE_COMMAND", "cmake");
        Optional<Path> none = Optional.empty();
        list(new CMakeSpec(
                folder.path(),
                none,
                Optional.of("dev"),
                Optional.empty(),
                Map.of(),
                Set.of(),
                false,
                none,
                Optional.of("ci")));

        assertThat(used).content().contains("dev-profile-ci");
    }

    @Test
    void itBuildsAndItsCTestLists() throws IOException {
        list(usersBuild);
        Path cmake = madeBy("CMAKE_COMMAND", "cmake");
        Path ctest = madeBy("CMAKE_CTEST_COMMAND", "ctest");
        list(usersBuild);

        assertThat(cmake).content().contains("--build");
        assertThat(ctest).content().contains("--show-only");
    }

    @Test
    void ifItIsGoneThePathsTakesOver() throws IOException {
        Path unused = madeBy("CMAKE_COMMAND", "cmake");
        Files.delete(folder.resolve("ide/cmake"));

        list(usersBuild);
    }

    @Test
    void ifItFailsItIsNamed() throws IOException {
        Path unused = madeBy("CMAKE_COMMAND", "cmake");
        folder.write("CMakeLists.txt", "cmake_minimum_required(VERSION 99)");

        assertThatThrownBy(() -> list(usersBuild))
                .hasMessageContaining("with " + folder.resolve("ide/cmake") + ", which made your build");
    }
}
