package dev.boostbridge.engine.impact;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.os.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private void write(String names) throws IOException {
        for (String name : names.split("\\s+", -1)) {
            world.write(name, "");
        }
    }

    private void writeObjects(String names) throws IOException {
        for (String name : names.split(" ", -1)) {
            world.write(name, "!<arch>\n");
        }
    }

    private ProjectFiles files(int most) {
        return ProjectFiles.of(world.project(), world.layout(), most);
    }

    /** Without the folders, the executable and the cache of its build. */
    private String found(boolean products) {
        ProjectFiles files = files(ProjectFiles.MOST);
        assertThat(files.doubt()).isEmpty();
        return files.all().values().stream()
                .filter(file -> file.isProduct() == products
                        && !file.isFolder()
                        && !file.path().endsWith("t")
                        && !(products && file.path().endsWith("CMakeCache.txt")))
                .map(file -> world.directory.relativize(file.path()).toString())
                .sorted()
                .collect(joining(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"git init -q", "true"})
    void buildDirectoriesAreNotTheProjects(String setUp) throws IOException {
        world.shell(setUp);
        write("data/deep/rates .config/env docs/target/page java/pom.xml Makefile rates.d");
        write("out/CMakeCache.txt out/below/u old/boost-test/journals/lock old/u target/u java/target/u");

        assertThat(found(false))
                .isEqualTo(".config/env Makefile data/deep/rates docs/target/page java/pom.xml rates.d");
    }

    @Test
    void whatGitTracksCountsWhateverItLooksLike() throws IOException {
        world.buildIn("out");
        write("target/board.json fixture/CMakeCache.txt");
        writeObjects("samples/a.o");
        world.shell("git init -q; git add .");
        write("target/u fixture/u");

        assertThat(found(false)).isEqualTo("fixture/CMakeCache.txt samples/a.o target/board.json");
    }

    @Test
    void withoutGitTheFoldersOfOtherToolsAreLeftOut() throws IOException {
        write("rates .idea/state .hg/store");

        assertThat(found(false)).isEqualTo("rates");
    }

    @Test
    void withGitTheWholeRepositoryCountsButNotWhatItIgnores() throws IOException {
        world.shell("git init -q ..; echo '*.log' >.gitignore");
        write("run.log .vscode/run ../common/rates");

        assertThat(found(false)).isEqualTo("../common/rates .gitignore .vscode/run");
    }

    @Test
    void aProjectThatItsRepositoryIgnoresHasItsFilesAllTheSame() throws IOException {
        world.shell("git init -q ..; echo '*' >../.gitignore; touch rates");

        assertThat(found(false)).isEqualTo("rates");
    }

    @Test
    void aLinkedFolderAndANestedRepositoryAreOpenedAndOnlyOnce() throws IOException {
        write("../shared/rates vendor/zones vendor/run.log");
        world.shell(
                "git init -q; git init -q vendor; echo '*.log' >vendor/.gitignore; ln -s ../shared data; ln -s . loop");

        assertThat(found(false)).isEqualTo("../shared/rates vendor/.gitignore vendor/zones");
    }

    @Test
    void twoNamesThatAreNoTextStayTwo() {
        world.shell("touch \"$(printf 'a\\377')\" \"$(printf 'a\\376')\"");

        assertThat(files(ProjectFiles.MOST).all().values())
                .filteredOn(file -> !file.isFolder() && !file.isProduct())
                .hasSize(2);
    }

    @Test
    void aCMakeBuildsProductsCountButNotItsToolsOwnFiles() throws IOException {
        world.buildIn("../out");
        write("../out/data/Makefile ../out/.env ../out/boost-test-helper ../out/teapot.obj");
        write("../out/build.ninja ../out/.ninja_log ../out/boost-test.stamp ../out/.o/12/a.o.d");
        write("../out/shop.vcxproj ../out/shop.dir/Debug/a.obj ../out/x64/Debug/ALL.tlog/ALL.lastbuildstate");
        write("../out/x64/Debug/ALL.recipe ../out/cake.recipe ../out/insulin.pdb");
        writeObjects("../out/tax.lib ../out/libtax.a ../out/shop.pdb");

        assertThat(found(true))
                .isEqualTo(
                        "../out/.env ../out/boost-test-helper ../out/cake.recipe ../out/data/Makefile ../out/insulin.pdb ../out/teapot.obj");
    }

    @Test
    void aProjectsOwnFolderTestingIsNotTakenForThatOfCTest() throws IOException {
        world.buildIn("../out");
        write("../out/Testing/Temporary/LastTest.log ../out/Testing/TAG ../out/Testing/20240101-0100/Test.xml");
        write("../out/Testing/plugin.so ../out/Testing/data/TAG");

        assertThat(found(true)).isEqualTo("../out/Testing/data/TAG ../out/Testing/plugin.so");
    }

    @Test
    void anObjectThatTheProjectDeclaresAsAProductIsNotTheBuildTools() throws IOException {
        world.buildIn("out");
        writeObjects("out/probe.o out/tax.o");
        world.products.add(world.directory.resolve("out/probe.o"));

        assertThat(found(true)).isEqualTo("out/probe.o");
    }

    @Test
    void anIgnoredFolderCountsWholeIfCMakeBuildsIntoIt() throws IOException {
        world.buildIn("../out");
        world.shell("git init -q; printf '%s\\n' /lib /tools '*.gen' >.git/info/exclude");
        writeObjects("lib/libtax.a");
        write("lib/copied tools/libother.so src/a.cpp src/old.gen");
        world.products.addAll(List.of(
                world.write("lib/deep/libtax.so", ""),
                world.write("src/table.gen", ""),
                world.write("../sdk/made", "")));
        write("../sdk/other");

        assertThat(found(true)).isEqualTo("../sdk/made lib/copied lib/deep/libtax.so src/table.gen");
    }

    @Test
    void anotherBuildsProductsAreTheFolderOfItsTestsAndAllCodeThatGitIgnores() throws IOException {
        world.shell("git init -q; printf '%s\\n' out lib helper '*.log' >.git/info/exclude");
        world.executable = world.write("out/tests/t", "");
        writeObjects("out/a.o");
        write("out/rates run.log helper lib/deep/libtax.so.1 lib/notes");
        world.shell("chmod +x helper");

        assertThat(found(true)).isEqualTo("helper lib/deep/libtax.so.1 out/rates");
    }

    @Test
    void amongWhatGitIgnoresALinkIsFollowedUnlessItLeadsToTheHomeOrAboveTheProject() throws IOException {
        write("../scratch/libtax.so ../unrelated/libother.so");
        world.shell("git init -q; echo wine >.git/info/exclude; mkdir wine; ln -s ../../scratch wine/made");
        world.shell("ln -s / wine/z:; ln -s ../.. wine/above; ln -s '%s' wine/Desktop"
                .formatted(System.getProperty("user.home")));

        assertThat(found(true)).isEqualTo("../scratch/libtax.so");
    }

    @ParameterizedTest
    @ValueSource(strings = {"machine", "out/machine"})
    void aLinkToTheRootAmongTheFilesThatCountIsADoubtAndIsNotFollowed(String link) throws IOException {
        world.buildIn("out");
        world.shell("ln -s / " + link);
        ProjectFiles files = files(ProjectFiles.MOST);

        assertThat(files.doubt().orElseThrow())
                .contains(world.directory.resolve(link).toString());
        assertThat(files.isComplete()).isFalse();
        assertThat(files.all().values()).allMatch(file -> file.path().startsWith(world.directory));
    }

    @Test
    void inABuildAmongTheSourcesTheToolsFilesAreLeftOut() throws IOException {
        world.buildIn(".");
        write("CMakeLists.txt Makefile rates libtax.so");
        writeObjects("libtax.a");

        assertThat(found(false)).isEqualTo("CMakeLists.txt libtax.so rates");
    }

    @Test
    void ofMavensTargetOnlyTheFolderOfTheExecutablesHoldsProducts() throws IOException {
        world.executable = world.write("target/native/tests/t", "");
        write("target/native/rates target/classes/A.class");

        assertThat(found(true)).isEqualTo("target/native/rates");
    }

    @Test
    void soDoTheResourcesThatMavenHasFiltered() throws IOException {
        write("pom.xml target/test-classes/rates target/test-classes/A.class target/classes/zones target/site/page");

        assertThat(found(true)).isEqualTo("target/classes/zones target/test-classes/rates");
    }

    @Test
    void aFolderOutsideTheProjectCountsWholeOnlyIfItsOwnCommandBuildsIntoIt() throws IOException {
        world.executable = world.write("../out/t", "");
        write("../out/helper");
        assertThat(found(true)).isEmpty();

        world.build = Optional.of(new Command(List.of("make"), world.directory, Map.of()));
        assertThat(found(true)).isEqualTo("../out/helper");
    }

    @ParameterizedTest
    @CsvSource({"3, false", "4, true"})
    void aListThatReachesTheLimitIsNotComplete(int most, boolean isComplete) throws IOException {
        write("rates zones");

        assertThat(files(most).isComplete()).isEqualTo(isComplete);
    }
}
