package dev.boostbridge.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFilesTest {
    private World world;

    @BeforeEach
    void create(@TempDir Path top) throws IOException {
        world = new World(top);
    }

    private ProjectFiles with(String... names) throws IOException {
        for (String name : names) {
            world.write(name, "");
        }
        return ProjectFiles.of(world.project(), List.of(world.executable));
    }

    private List<String> relative(Collection<String> files) {
        return files.stream()
                .map(file -> world.directory.relativize(Path.of(file)).toString())
                .sorted()
                .toList();
    }

    private void initRepository(Path folder) {
        assertThat(NativeModule.execute(new ProcessBuilder("git", "init", "-q", folder.toString())))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void buildDirectoriesAndEditorsScratchAreNotTheProjects(boolean hasGit) throws IOException {
        if (hasGit) {
            initRepository(world.directory);
        }
        ProjectFiles files = with(
                "data/deep/rates",
                "#a",
                "a#",
                "a.swp",
                ".env",
                "in/CMakeLists.txt",
                "in/CMakeCache.txt",
                "docs/target/page",
                "java/pom.xml",
                "a~",
                ".#a",
                "#a#",
                ".a.swp",
                "in/CMakeFiles/a.o",
                "out/CMakeCache.txt",
                "out/below/t",
                "old/boost-test/journals/lock",
                "target/t",
                "java/target/t");

        assertThat(relative(files.sources()))
                .containsExactly(
                        "#a",
                        ".env",
                        "a#",
                        "a.swp",
                        "data/deep/rates",
                        "docs/target/page",
                        "in/CMakeCache.txt",
                        "in/CMakeLists.txt",
                        "java/pom.xml");
        assertThat(relative(files.folders()))
                .containsExactly("", "data", "data/deep", "docs", "docs/target", "in", "java");
        assertThat(files.isComplete()).isTrue();
    }

    @Test
    void withoutGitHiddenFoldersAndNodeModulesAreLeftOut() throws IOException {
        assertThat(relative(with("rates", ".idea/state", "node_modules/a").all()))
                .containsExactly("rates");
    }

    @Test
    void withGitTheWholeRepositoryCountsButNotWhatItIgnores() throws IOException {
        initRepository(world.directory.getParent());
        world.write(".gitignore", "*.log");

        assertThat(relative(with("run.log", ".ci/run", "../common/rates").sources()))
                .containsExactly("../common/rates", "../t", ".ci/run", ".gitignore");
    }

    @Test
    void aCMakeBuildsProductsCountButNotItsBookkeeping() throws IOException {
        world.executable = world.write("../out/tests/t", "");

        assertThat(relative(with(
                                "../out/CMakeCache.txt",
                                "../out/data/rates",
                                "../out/build.ninja",
                                "../out/.ninja_log",
                                "../out/boost-test.stamp",
                                "../out/CMakeFiles/a.o")
                        .products()))
                .containsExactly("../out/data/rates", "../out/tests/t");
    }

    @Test
    void anotherBuildsProductsAreItsIgnoredFolderAndTheProgramsAmongTheSources() throws IOException {
        initRepository(world.directory);
        world.write(".gitignore", "out\nhelper\n*.log");
        world.executable = world.write("out/tests/t", "");
        assertThat(Stream.of(world.write("helper", ""), world.write("script", "")))
                .allMatch(file -> file.toFile().setExecutable(true));
        ProjectFiles files = with("out/rates", "run.log");

        assertThat(relative(files.products())).containsExactly("helper", "out/rates", "out/tests/t");
        assertThat(relative(files.all())).containsExactly(".gitignore", "helper", "out/rates", "out/tests/t", "script");
    }

    @Test
    void aLinkedFolderAndANestedRepositoryAreOpenedOnRequestAndOnlyOnce() throws IOException {
        initRepository(world.directory);
        initRepository(world.directory.resolve("vendor"));
        world.write("vendor/.gitignore", "*.log");
        Path link = Files.createSymbolicLink(
                world.directory.resolve("data"),
                world.write("../shared/rates", "").getParent());
        ProjectFiles files = with("vendor/zones", "vendor/run.log");

        assertThat(relative(files.sources())).containsExactly("data", "vendor");
        assertThat(relative(files.within(link.toString()))).containsExactly("../shared", "../shared/rates");
        assertThat(relative(files.within(world.directory + "/vendor")))
                .containsExactly("vendor", "vendor/.gitignore", "vendor/zones");
        assertThat(files.within(link.toString())).isEmpty();
        assertThat(files.within(world.directory + "/vendor")).isEmpty();
    }

    @Test
    void ofMavensTargetOnlyTheFolderOfTheExecutablesHoldsProducts() throws IOException {
        world.executable = world.write("target/native/tests/t", "");

        assertThat(relative(
                        with("target/native/rates", "target/classes/A.class").products()))
                .containsExactly("target/native/rates", "target/native/tests/t");
    }

    @ParameterizedTest
    @CsvSource({"2, false", "3, true"})
    void aListThatReachesTheLimitIsNotComplete(int most, boolean isComplete) throws IOException {
        world.write("rates", "");
        List<Path> executables = List.of(world.write("target/t", ""));

        assertThat(ProjectFiles.of(world.project(), executables, most).isComplete())
                .isEqualTo(isComplete);
    }
}
