package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.NativeModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real builds for a name. Of the two tests of a library, cart holds the case five, and trees holds blossom. */
class NamedCaseTest {
    @TempDir
    Path directory;

    private CopyingProject project;

    private void buildAndEditLibrary(String generator, String more) {
        project = new CopyingProject(
                directory,
                generator,
                """
                add_library(shop STATIC tax.c)
                link_libraries(shop)
                module(cart main.c)
                set(ready "%s")
                """.formatted(NativeModule.shared("orchard").executable()) + more);
        project.folder.write("tax.c", "int tax() { return 7; }");
        project.folder.write("cases.h", "");
        project.folder.write("trees.c", "#include \"cases.h\"\n" + CopyingProject.MAIN);
        assertThat(project.binaries("")).containsExactly("cart", "trees");
        project.folder.write("tax.c", "int tax() { return 8; }");
    }

    private void buildAndEditLibrary() {
        buildAndEditLibrary("Ninja", "module(trees trees.c)");
    }

    private boolean isUpToDate(String product) {
        return project.built(product).toFile().lastModified()
                >= project.folder.resolve("tax.c").toFile().lastModified();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void onlyTheHolderIsLinkedAndWhatItMayLoad(String generator) {
        buildAndEditLibrary(generator, """
                module(trees trees.c)
                add_test(NAME t COMMAND trees)
                add_library(plugin MODULE main.c)
                """);

        assertThat(project.binaries("five")).containsExactly("cart");
        assertThat(project.heard.infos)
                .last()
                .asString()
                .startsWith("Not built")
                .endsWith(": trees.");
        assertThat(project.binaries("five")).containsExactly("cart");
        assertThat(isUpToDate("cart") && isUpToDate("libplugin.so")).isTrue();
        assertThat(isUpToDate("trees")).isFalse();

        assertThat(project.binaries("Trees/blossom")).containsExactly("cart", "trees");
        assertThat(isUpToDate("trees")).isTrue();
    }

    @Test
    void aNamedExecutableBringsThePluginsOfAFolderThatItsEntryNames() {
        buildAndEditLibrary("Ninja", """
                module(trees trees.c)
                add_library(plugin MODULE main.c)
                add_library(broken MODULE EXCLUDE_FROM_ALL cases.h trees.c)
                target_compile_options(broken PRIVATE --no-such-option)
                add_test(NAME t COMMAND cart -- $<TARGET_FILE_DIR:plugin>)
                """);

        assertThat(project.binaries("cart#five")).containsExactly("cart");
        assertThat(isUpToDate("libplugin.so")).isTrue();
        assertThat(isUpToDate("trees")).isFalse();
    }

    @Test
    void aTestOutsideAllIsSparedToo() {
        buildAndEditLibrary("Ninja", "module(trees EXCLUDE_FROM_ALL trees.c)\nadd_test(NAME t COMMAND trees)");

        assertThat(project.binaries("five")).containsExactly("cart");
        assertThat(isUpToDate("trees")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"five,absent", "five,!blossom"})
    void aTermThatTheHoldersDoNotMatchBuildsEverything(String test) {
        buildAndEditLibrary("Ninja", "module(trees trees.c)\nadd_test(NAME script COMMAND true)");
        project.heard.warnings.clear();

        assertThat(project.binaries(test)).containsExactly("cart", "trees");
        assertThat(isUpToDate("trees")).isTrue();
        assertThat(project.heard.warnings).singleElement().asString().startsWith("Not run");
    }

    @ParameterizedTest
    @ValueSource(strings = {"trees.c", "cases.h", "CMakeLists.txt"})
    void aFileThatMayBringANamesakeCountsEvenWithAnEarlierTime(String file) throws IOException {
        buildAndEditLibrary();
        Files.setLastModifiedTime(project.folder.resolve(file), FileTime.fromMillis(1000));

        assertThat(project.binaries("five")).containsExactly("cart", "trees");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tax.c", "spare.c"})
    void aLibraryThatTurnsOutToUseBoostTestSparesNothing(String source) {
        new Folder(directory).write("spare.c", "int spare;");
        buildAndEditLibrary("Ninja", """
                add_library(spare STATIC EXCLUDE_FROM_ALL spare.c)
                module(trees EXCLUDE_FROM_ALL trees.c)
                target_link_libraries(trees spare)
                add_test(NAME t COMMAND trees)
                """);
        project.folder.write("new.h", "int _ZN5boost9unit_test9registrarE = 1;");
        project.folder.write(source, "#include \"new.h\"");

        assertThat(project.binaries("five")).containsExactly("cart", "trees");
        assertThat(isUpToDate("trees")).isTrue();
    }

    @Test
    void aFolderSparesNothingThoughTheBuiltExecutablesHaveCasesInIt() throws IOException {
        Files.createSymbolicLink(
                directory.resolve("tests"),
                NativeModule.shared("orchard").source().getParent());
        buildAndEditLibrary();
        project.folder.write("main.c", CopyingProject.MAIN);

        assertThat(project.binaries("tests")).containsExactly("cart", "trees");
    }

    @ParameterizedTest
    @CsvSource({"slow, cart slow_tests", "slow/, cart slow_tests", "five, cart"})
    void aTestOutsideAllIsBuiltForItsFolderUnlessACaseHasThatName(String test, String binaries) {
        String source = test.replace("/", "") + "/slow.c";
        project = new CopyingProject(
                directory, "Ninja", "module(cart main.c)\nmodule(slow_tests EXCLUDE_FROM_ALL " + source + ")");
        project.folder.write(source, CopyingProject.MAIN);

        assertThat(String.join(" ", project.binaries(test))).isEqualTo(binaries);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"cart | cart", "tool | cart trees", "cart,!tool | cart trees"})
    void aFoldersNameNarrowsTheBuildOnlyIfItIsABinarys(String test, String binaries) {
        project = new CopyingProject(
                directory, "Ninja", "module(cart cart/main.c)\nmodule(trees main.c)\nadd_executable(tool tool/main.c)");
        project.folder.write("cart/main.c", CopyingProject.MAIN);
        project.folder.write("tool/main.c", CopyingProject.MAIN);

        assertThat(String.join(" ", project.binaries(test))).isEqualTo(binaries);
    }

    @Test
    void nothingIsKnownAfterConfiguring() throws IOException {
        buildAndEditLibrary();
        Files.delete(project.built("boost-test.stamp"));

        assertThat(project.binaries("five")).containsExactly("cart", "trees");
    }

    @Test
    void aDamagedRecordIsMadeAnew() throws IOException {
        buildAndEditLibrary();
        Files.writeString(project.built("boost-test-names.json"), "{\"version\": 1, \"con");
        assertThat(project.binaries("five")).containsExactly("cart", "trees");

        project.folder.write("tax.c", "int tax() { return 9; }");
        assertThat(project.binaries("five")).containsExactly("cart");
    }

    @Test
    void anEditThatOnlyACursorHasBuiltIsNotForgotten() {
        buildAndEditLibrary();
        project.folder.write("trees.c", CopyingProject.MAIN);
        assertThat(project.binaries("trees.c")).containsExactly("trees");
        project.folder.write("tax.c", "int tax() { return 9; }");

        assertThat(project.binaries("five")).containsExactly("cart", "trees");
    }

    @ParameterizedTest
    @ValueSource(strings = {"add_test(NAME five COMMAND trees)", "add_dependencies(cart trees)", """
                add_test(NAME c COMMAND cart)
                add_test(NAME t COMMAND trees)
                set_tests_properties(t PROPERTIES FIXTURES_SETUP soil)
                set_tests_properties(c PROPERTIES FIXTURES_REQUIRED soil)
                """})
    void whatTheNameNeedsIsLinkedToo(String need) {
        buildAndEditLibrary("Ninja", "module(trees trees.c)\n" + need);

        assertThat(project.binaries("five")).containsExactly("cart", "trees");
        assertThat(isUpToDate("trees")).isTrue();
    }
}
