package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.project.CommandLine;
import dev.boostbridge.engine.project.Projects;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that are tested as they are, in another place than where they were made. */
class HandedBuildTest {
    private static final String ENTRIES = """
            configure_file(${t} bin/t COPYONLY)
            file(WRITE ${CMAKE_BINARY_DIR}/table "")
            add_test(NAME "odd-name" COMMAND ${CMAKE_BINARY_DIR}/bin/t -t A -- "a b" "$x\\\\" "")
            set_tests_properties("odd-name" PROPERTIES ENVIRONMENT "NEEDS=${CMAKE_BINARY_DIR}/table;TAG=a\\\\;b" LABELS "x;y"
              TIMEOUT 2.5 RESOURCE_LOCK db PROCESSORS 2 ENVIRONMENT_MODIFICATION "P=set:${CMAKE_SOURCE_DIR}")
            add_test(NAME failing COMMAND ${u} -t five WORKING_DIRECTORY ${CMAKE_SOURCE_DIR})
            set_tests_properties(failing PROPERTIES WILL_FAIL yes ENVIRONMENT FAILS=five DEPENDS "odd-name"
              SKIP_RETURN_CODE 3 FAIL_REGULAR_EXPRESSION "[a;b]+z;c" RUN_SERIAL ON REQUIRED_FILES ${u})
            add_test(old_style sh -c true)
            add_test(NAME off COMMAND false)
            add_test(NAME ignored COMMAND false)
            add_test(NAME elsewhere COMMAND false CONFIGURATIONS Other)
            set_tests_properties(off PROPERTIES DISABLED 1)
            file(WRITE ${CMAKE_BINARY_DIR}/CTestCustom.cmake "set(CTEST_CUSTOM_TESTS_IGNORE \\${CTEST_CUSTOM_TESTS_IGNORE} ignored)")
            file(WRITE ${CMAKE_BINARY_DIR}/plain.cmake "if(NOT EXISTS \\"${t}\\")\\nadd_test(lost false)\\nelse()\\nadd_test(found \\"${t}\\" -t five)\\nendif()")
            file(WRITE ${CMAKE_BINARY_DIR}/loop.cmake "foreach(c three four)\\nadd_test(\\${c} \\"${u}\\" -t B/\\${c})\\nendforeach()\\nset(ENV{FROM} \\${CMAKE_CURRENT_LIST_DIR})")
            set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_BINARY_DIR}/plain.cmake ${CMAKE_BINARY_DIR}/loop.cmake)
            file(WRITE ${CMAKE_SOURCE_DIR}/sub/CMakeLists.txt "add_test(NAME below COMMAND true)\\nset_directory_properties(PROPERTIES LABELS deep)")
            add_subdirectory(sub)
            """;

    @TempDir
    Path top;

    private final Heard heard = new Heard();
    private Optional<String> preset = Optional.empty();
    private final Map<String, String> properties = new HashMap<>(Map.of(Setting.NO_BUILD.key(), "true"));

    private void succeed(String script) {
        assertThat(NativeModule.execute(new ProcessBuilder("sh", "-ec", script)
                        .directory(top.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(top.resolve("log").toFile())))
                .as(() ->
                        org.assertj.core.util.Files.contentOf(top.resolve("log").toFile(), UTF_8))
                .isZero();
    }

    private Workspace workspace(String build) {
        CommandLine line = new CommandLine(
                top, properties, Optional.empty(), Optional.of(top.resolve(build)), preset, Map.of(), List.of(), "");
        return new Workspace(
                new Projects(line, (folder, words, profiles) -> {}).find(heard).get(0), heard);
    }

    private Inventory inventory(String build) {
        return workspace(build).inventory(Query.EVERYTHING);
    }

    private List<String> verdicts(String build) {
        Workspace workspace = workspace(build);
        Selection selection = workspace.select(workspace.inventory(Query.EVERYTHING), Query.EVERYTHING);
        return Stream.concat(
                        selection.broken().stream().map(BrokenBinary::message),
                        Results.of(fold -> workspace.run(
                                        selection.inventory(), selection.plans(), fold, new Cancellation()))
                                .stream()
                                .flatMap(binary -> Stream.concat(
                                        binary.results().stream()
                                                .map(result -> binary.binary().id() + "#" + result.unit() + " "
                                                        + result.verdict()),
                                        binary.problems().stream().map(Fault::message))))
                .toList();
    }

    private static List<String> rulesOf(Inventory inventory) {
        return inventory.modules().stream()
                .flatMap(module -> module.claims().entries())
                .map(entry -> entry.rules() + new TreeSet<>(entry.labels()) + entry.location())
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Unix Makefiles", "Ninja Multi-Config"})
    void itsEntriesAreThoseThatCTestListsWithTheNewPlaceForTheOld(String generator) throws IOException {
        new CMakeProject(top.resolve("old"), ENTRIES);
        succeed("cmake -S old -B old/build -G '" + generator + "'");
        properties.clear();
        List<String> ofCTest = rulesOf(inventory("old/build"));
        succeed("cp -a old 'new place'");
        properties.put(Setting.NO_BUILD.key(), "true");

        assertThat(ofCTest).hasSize(9);
        assertThat(rulesOf(inventory("old/build"))).isEqualTo(ofCTest);
        succeed("rm -r 'new place/build/.cmake'");
        assertThat(rulesOf(inventory("new place/build")))
                .isEqualTo(ofCTest.stream()
                        .map(rules -> rules.replace(top + "/old", top + "/new place"))
                        .toList());
    }

    /** The library at the old place then gives another rate than the copy. */
    private void buildWithALibraryAndMove() throws IOException {
        Folder sources = new Folder(top.resolve("old/src"));
        sources.write("tax.c", "int rate(void) { return RATE; }");
        sources.write("helper.c", "int rate(void); int main(void) { return rate() != 7; }");
        sources.write("shop.cpp", """
                #define BOOST_TEST_MODULE shop
                #include <boost/test/unit_test.hpp>
                extern "C" int rate();
                BOOST_AUTO_TEST_CASE(taxes) { BOOST_TEST(rate() == 7); }
                BOOST_AUTO_TEST_CASE(helps) { BOOST_TEST(std::system("./helper") == 0); }
                """);
        sources.write("CMakeLists.txt", """
                cmake_minimum_required(VERSION 3.16)
                project(shop C CXX)
                find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
                add_library(tax SHARED tax.c)
                target_compile_definitions(tax PRIVATE RATE=${RATE})
                set_target_properties(tax PROPERTIES LIBRARY_OUTPUT_DIRECTORY lib VERSION 1.2 SOVERSION 1)
                add_library(aid SHARED tax.c)
                target_compile_definitions(aid PRIVATE RATE=${RATE})
                add_executable(helper helper.c)
                target_link_libraries(helper aid)
                add_executable(shop shop.cpp)
                target_link_libraries(shop tax %s Boost::unit_test_framework)
                enable_testing()
                add_test(NAME shop COMMAND env LD_LIBRARY_PATH=/vendor $<TARGET_FILE:shop>)
                add_test(NAME script COMMAND sh -c "LD_LIBRARY_PATH=/vendor true")
                set_tests_properties(shop PROPERTIES DEPENDS script)
                """.formatted(
                        System.getProperty("native.flags", "").replace(';', ' ')));
        succeed("cmake -S old/src -B old/build -DRATE=7; cmake --build old/build; mkdir new; cp -a old/build new;"
                + "cmake old/build -DRATE=19; cmake --build old/build --target tax aid");
    }

    @Test
    void aMovedBuildLoadsItsOwnLibrariesAndNeverThoseAtItsOldPlace() throws IOException {
        buildWithALibraryAndMove();
        assertThat(verdicts("new/build")).containsExactly("shop#taxes PASSED", "shop#helps PASSED");
        TestModule shop = inventory("new/build").modules().get(0);
        assertThat(shop.binary().libraries()).containsExactly(top.resolve("new/build/lib/libtax.so.1.2"));
        assertThat(shop.tree().cases().get(0).location()).hasToString("shop.cpp:4");

        succeed("cp -a old/src new");
        assertThat(inventory("new/build").modules().get(0).tree().cases().get(0).location())
                .hasToString(top.resolve("new/src/shop.cpp:4").toString());

        succeed("cp old/build/lib/libtax.so.1.2 old/build/lib/libplugin.so");
        assertThat(verdicts("new/build")).hasSize(2);
        assertThat(heard.warnings).singleElement().asString().contains("which a case could load", "libplugin.so");

        succeed("mv new/build/lib new/lib");
        assertThatThrownBy(() -> inventory("new/build"))
                .hasMessageContaining("would load " + top.resolve("old/build/lib"));

        succeed("mv new/lib new/build/lib; : >new/build/shop");
        assertThat(verdicts("new/build"))
                .singleElement()
                .asString()
                .startsWith("Cannot run " + top.resolve("new/build/shop"));

        succeed("rm new/build/shop");
        assertThat(verdicts("new/build")).singleElement().asString().contains("new/build/shop: there is no such file");

        succeed("ln -s \"$PWD/old/build/shop\" new/build");
        assertThat(verdicts("new/build")).singleElement().asString().contains("it is a link to");
    }

    @Test
    void aSearchPathThatWinsOverTheVariableIsRefusedWhileTheOldPlaceIsThere() {
        new Folder(top)
                .write(
                        "old/build/CMakeCache.txt",
                        "CMAKE_HOME_DIRECTORY:INTERNAL=" + top + "/old\nCMAKE_CACHEFILE_DIR:INTERNAL=" + top
                                + "/old/build");
        succeed(
                "cd old/build; echo 'int main() {}' | cc -x c - -o helper -Wl,--disable-new-dtags,-rpath,$PWD; touch libtax.so; cp -a .. ../../new");
        assertThatThrownBy(() -> inventory("new/build")).hasMessageContaining("helper would load its libraries from");

        succeed("rm -r old");
        assertThatThrownBy(() -> inventory("new/build")).hasMessageContaining("builds no Boost.Test executable");
    }

    @Test
    void librariesOfOneNameAreRefusedInABuildThatHasMoved() {
        new Folder(top).write("old/lib.c", "int rate(void) { return KIND[0]; }");
        new Folder(top).write("old/tool.c", "int rate(void); int main(void) { return rate(); }");
        new Folder(top).write("old/CMakeLists.txt", """
                cmake_minimum_required(VERSION 3.16)
                project(twins C)
                foreach(kind mock real)
                  add_library(${kind} SHARED lib.c)
                  target_compile_definitions(${kind} PRIVATE KIND="${kind}")
                  set_target_properties(${kind} PROPERTIES OUTPUT_NAME tax LIBRARY_OUTPUT_DIRECTORY ${kind})
                  add_executable(${kind}_tool tool.c)
                  target_link_libraries(${kind}_tool ${kind})
                endforeach()
                """);
        succeed("cmake -S old -B old/build; cmake --build old/build");
        assertThatThrownBy(() -> inventory("old/build")).hasMessageContaining("builds no Boost.Test executable");

        succeed("mv old new");
        assertThatThrownBy(() -> inventory("new/build")).hasMessageContainingAll("mock/libtax.so", "real/libtax.so");
    }

    @Test
    void anEntryTakesThisMachinesCMakeIfItsOwnIsGone() {
        new Folder(top).write("tree/CTestTestfile.cmake", "add_test(copy /gone/bin/cmake -E true)");
        properties.put(Setting.OTHER_TESTS.key(), "run");

        assertThat(verdicts("tree")).containsExactly("ctest#copy PASSED");
    }

    @Test
    void aProgramOfTheSystemIsNotLostForHavingATargetsName() throws IOException {
        new CMakeProject(
                top.resolve("old"),
                "file(WRITE ${CMAKE_BINARY_DIR}/CTestCustom.cmake \"set(CTEST_CUSTOM_POST_TEST \\\"test -d .\\\")\")");
        succeed("cmake -S old -B old/build; cp old/t old/build");

        assertThat(inventory("old/build").broken()).isEmpty();
    }

    @Test
    void aPresetCountsOnlyIfItsFileHasComeAlong() throws IOException {
        new CMakeProject(top.resolve("old"), "add_test(NAME a COMMAND ${t} -t five)");
        succeed("cmake -S old -B old/build; mv old new");
        preset = Optional.of("ci");
        assertThatThrownBy(() -> inventory("new/build")).hasMessageContaining("hand over CMakePresets.json");

        new Folder(top).write("new/CMakePresets.json", """
                {"version": 3, "configurePresets": [{"name": "ci"}],
                 "testPresets": [{"name": "ci", "configurePreset": "ci", "environment": {"FAILS": "five"}}]}
                """);
        assertThat(verdicts("new/build")).contains("t#five FAILED");
    }

    @Test
    void aPresetsFilterSaysThatItNeedsCTest() throws IOException {
        new CMakeProject(top.resolve("old"), "add_test(NAME a COMMAND ${t})");
        succeed("cmake -S old -B old/build; sed -i /^CMAKE_CTEST_COMMAND/d old/build/CMakeCache.txt");
        new Folder(top).write("old/CMakePresets.json", """
                {"version": 3, "configurePresets": [{"name": "ci"}],
                 "testPresets": [{"name": "ci", "configurePreset": "ci", "environment": {"PATH": "/nowhere"},
                                  "filter": {"include": {"name": "a"}}}]}
                """);
        preset = Optional.of("ci");

        assertThatThrownBy(() -> inventory("old/build")).hasMessageContaining("The test preset ci has a filter");
    }

    @Test
    void whatWasLostOnTheWayOrStillLeadsBackIsNamed() throws IOException {
        new CMakeProject(top.resolve("old"), """
                file(WRITE ${CMAKE_BINARY_DIR}/run.sh "cat ${CMAKE_SOURCE_DIR}/data")
                add_test(NAME script COMMAND sh run.sh)
                add_test(NAME excused COMMAND ${t})
                set_tests_properties(excused PROPERTIES WILL_FAIL ON)
                file(WRITE ${CMAKE_SOURCE_DIR}/sub/CMakeLists.txt "configure_file(${t} v COPYONLY)\\nadd_test(v v)")
                add_subdirectory(sub)
                """);
        succeed("cmake -S old -B old/build; cp -a old new; rm new/build/sub/CTestTestfile.cmake; chmod -x new/t");

        assertThat(verdicts("new/build")).contains("ctest#excused ERROR", "u#five PASSED", "v#five PASSED");
        assertThat(heard.warnings)
                .anyMatch(warning -> warning.matches(".*links or scripts.*new/build/run.sh."))
                .anyMatch(warning ->
                        warning.startsWith(top.resolve("new/build/sub/CTestTestfile.cmake") + " is missing"));
    }

    @Test
    void aFileAboveTheProjectThatMayHaveMovedWithItIsNamed() throws IOException {
        Path data = new Folder(top).write("old/prices", "");
        new CMakeProject(top.resolve("old/cpp"), "add_test(NAME a COMMAND ${t} -- --table=" + data + ")");
        succeed("cmake -S old/cpp -B old/cpp/build; cp -a old new");
        inventory("new/cpp/build");

        assertThat(heard.warnings).singleElement().asString().endsWith("has them too: " + data + ".");
    }

    @Test
    void anInstalledTreeThatHasMovedStartsItsOwnExecutables() throws IOException {
        new CMakeProject(top.resolve("prefix/bin"), "");
        new Folder(top)
                .write(
                        "prefix/CTestTestfile.cmake",
                        "add_test(one " + top + "/prefix/bin/t -- " + top + "/prefix/data)");
        succeed("cp -a prefix moved");

        assertThat(inventory("moved").modules().get(0).binary()).satisfies(binary -> {
            assertThat(binary.executable()).isEqualTo(top.resolve("moved/bin/t"));
            assertThat(binary.launch().args()).containsExactly(top + "/moved/data");
        });
    }

    @Test
    void anInstalledTreeHasItsEntriesAndItsOtherExecutablesRunToo() throws IOException {
        new CMakeProject(top.resolve("tree"), "");
        Folder tree = new Folder(top.resolve("tree"));
        tree.write("CTestTestfile.cmake", "subdirs(tests)");
        tree.write(
                "tests/CTestTestfile.cmake",
                "add_test(one ../t -t A:!A/two)\nset_tests_properties(one PROPERTIES ENVIRONMENT FAILS=one)");
        Files.delete(tree.resolve("CMakeLists.txt"));

        assertThat(verdicts("tree"))
                .contains("t#A/one FAILED", "u#A/one PASSED")
                .noneMatch(verdict -> verdict.startsWith("t#B"));

        properties.clear();
        assertThatThrownBy(() -> inventory("tree"))
                .hasMessageContainingAll("its sources are not there", "give --no-build");
    }

    @ParameterizedTest
    @CsvSource({
        "subdirs(lost), 'need the folder '",
        "include(lost.cmake), 'lost.cmake, which is not there'",
        "include(CTestTestfile.cmake), includes itself",
        "add_test(alone), a wrong call: add_test(alone)",
        "add_test(a NOT_AVAILABLE), --build-type",
        "message(FATAL_ERROR boom), boom"
    })
    void entriesThatCannotBeReadStopTheRun(String script, String complaint) {
        new Folder(top).write("tree/CTestTestfile.cmake", script);

        assertThatThrownBy(() -> inventory("tree"))
                .isInstanceOf(BridgeException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void whatCannotHoldForTheBuildIsRefused() throws IOException {
        new CMakeProject(top.resolve("old"), "add_test(NAME a COMMAND ${t})");
        succeed("cmake -S old -B old/build -DCMAKE_BUILD_TYPE=Debug; cp -a old new");

        properties.put(Setting.BUILD_TYPE.key(), "Release");
        assertThatThrownBy(() -> inventory("new/build")).hasMessageContaining("is not a Release build");

        properties.remove(Setting.BUILD_TYPE.key());
        properties.put(Setting.SANITIZE.key(), "address");
        assertThatThrownBy(() -> inventory("new/build")).hasMessageContaining("is not built with -fsanitize=address");

        properties.remove(Setting.SANITIZE.key());
        properties.put(Setting.COVERAGE.key(), "true");
        assertThatThrownBy(() -> workspace("new/build").completionsOf(""))
                .hasMessageContaining("needs the build at " + top.resolve("old/build"));

        properties.clear();
        assertThatThrownBy(() -> inventory("new/build")).hasMessageContainingAll("is a copy of", "give --no-build");
    }

    @Test
    void whatLayBesideTheBuildAndItsSourcesHasMovedTooIfItIsThere() {
        Folder folder = new Folder(top);
        folder.write("new/deps/lib.so", "");
        Origin origin = new Origin(top.resolve("new/build"), top.resolve("old/build"), top.resolve("old/src"));
        Relocation relocation = origin.toward(origin.sourcesBeside());

        assertThat(Stream.of("src/a", "build/b", "deps/lib.so", "tools/c")
                        .map(file -> top.relativize(relocation.apply(top.resolve("old/" + file)))
                                .toString()))
                .containsExactly("new/src/a", "new/build/b", "new/deps/lib.so", "old/tools/c");
    }

    @Test
    void soHasTheRestOfTheirRepositoryAndAnySpellingWithoutLinks() throws IOException {
        Folder folder = new Folder(top);
        Stream.of("new/.git/HEAD", "new/data/prices", "real/cpp/CMakeLists.txt")
                .forEach(file -> folder.write(file, ""));
        Path old = Files.createSymbolicLink(top.resolve("old"), top.resolve("real"));
        Origin origin = new Origin(top.resolve("new/cpp/build"), old.resolve("cpp/build"), old.resolve("cpp"));

        assertThat(Stream.of("old/data/prices", "real/cpp/a")
                        .map(top::resolve)
                        .map(origin.toward(origin.sourcesBeside())::apply))
                .containsExactly(top.resolve("new/data/prices"), top.resolve("new/cpp/a"));
    }
}
