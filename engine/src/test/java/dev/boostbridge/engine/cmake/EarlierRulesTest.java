package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The user has configured with a variable in the environment, which the bridge then lacks. */
class EarlierRulesTest {
    private static final String LISTS = """
            cmake_minimum_required(VERSION 3.16)
            project(p C)
            enable_testing()
            add_test(NAME unit COMMAND true)
            add_library(cart cart.c)
            if(DEFINED ENV{WITH_DB} AND NOT QUICK)
              add_test(NAME db COMMAND false)
            endif()
            if(DEFINED ENV{STRICT})
              add_compile_definitions(STRICT)
            endif()
            """;

    private Folder folder;

    @BeforeEach
    void writeProject(@TempDir Path directory) {
        folder = new Folder(directory);
        folder.write("cart.c", "int total;");
        folder.write("CMakeLists.txt", LISTS);
    }

    private void configureByHand(String generator, String variable) {
        List<String> words = List.of("cmake", "-B", "build", "-G", generator);
        assertThat(Question.ask(new Command(words, folder.path(), Map.of(variable, "1"))))
                .isPresent();
    }

    private List<String> warnings(Map<String, String> variables) {
        Heard heard = new Heard();
        CMakeSpec spec = new CMakeSpec(
                folder.path(), Optional.of(folder.resolve("build")), Optional.empty(), Optional.empty(), variables);
        new Workspace(
                        Project.of(CMakeProject.withGenerator(folder.path(), "Ninja", Map.of())
                                .withCMake(spec)),
                        heard)
                .build();
        return heard.warnings;
    }

    @Test
    void aLostEntryStopsTheFirstRun() {
        configureByHand("Ninja", "WITH_DB");

        assertThatThrownBy(() -> warnings(Map.of()))
                .hasMessageContainingAll("lost these CTest entries: db.", "environment");
        assertThat(warnings(Map.of())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void soDoesOneWhoseFolderIsLeftBehind(String generator) {
        folder.write("slow/CMakeLists.txt", "add_test(NAME soak COMMAND false)");
        folder.write("CMakeLists.txt", LISTS + "if(DEFINED ENV{SLOW})\nadd_subdirectory(slow)\nendif()");
        configureByHand(generator, "SLOW");

        assertThatThrownBy(() -> warnings(Map.of())).hasMessageContaining("lost these CTest entries: soak.");
    }

    @Test
    void oneThatGoesWithItsFileOnlyGetsAWarning() throws IOException {
        Path script = folder.write("lint.sh", "");
        folder.write("CMakeLists.txt", LISTS + "file(GLOB lint *.sh)\nif(lint)\nadd_test(lint sh ${lint})\nendif()");
        configureByHand("Ninja", "UNREAD");
        assertThat(warnings(Map.of())).isEmpty();
        Files.delete(script);

        assertThat(warnings(Map.of())).singleElement().asString().contains("lost these CTest entries: lint.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Ninja Multi-Config", "Unix Makefiles"})
    void otherFlagsGetAWarning(String generator) {
        configureByHand(generator, "STRICT");

        assertThat(warnings(Map.of())).singleElement().asString().contains("other flags", "-DSTRICT", "environment");
    }

    @Test
    void anEntryIsLostThoughTheCacheChangesByItself() {
        folder.write("CMakeLists.txt", LISTS + "set(DB \"$ENV{WITH_DB}\" CACHE STRING \"\" FORCE)");
        configureByHand("Ninja", "WITH_DB");

        assertThatThrownBy(() -> warnings(Map.of())).hasMessageContaining("lost these CTest entries: db.");
    }

    @ParameterizedTest
    @CsvSource({"Ninja, -s", "Unix Makefiles, -s", "Ninja, m", "Unix Makefiles, m"})
    void soDoesAnotherWayOfLinking(String generator, String item) {
        folder.write("CMakeLists.txt", LISTS + """
                add_library(till SHARED cart.c)
                if(DEFINED ENV{LINK})
                  target_link_libraries(till %s)
                endif()
                """.formatted(item));
        configureByHand(generator, "LINK");

        assertThat(warnings(Map.of())).singleElement().asString().contains("other flags", item + ".");
    }

    static Stream<Arguments> waysToLoseASource() {
        String added = "if(DEFINED ENV{MORE})\n target_sources(cart PRIVATE %s)\nendif()\n";
        return Stream.of(
                        added.formatted("\"db tests.c\""),
                        "if(DEFINED ENV{MORE})\n add_library(db \"db tests.c\")\nendif()",
                        added.formatted("\"db tests.c\"") + "set_target_properties(cart PROPERTIES UNITY_BUILD ON)",
                        added.formatted("\"db tests.c\"") + "add_library(other \"db tests.c\")",
                        "add_library(db OBJECT \"db tests.c\")\n" + added.formatted("$<TARGET_OBJECTS:db>"))
                .flatMap(lists -> Stream.of(arguments("Ninja", lists), arguments("Unix Makefiles", lists)));
    }

    @ParameterizedTest
    @MethodSource("waysToLoseASource")
    void aLostSourceStopsTheFirstRun(String generator, String lists) {
        folder.write("db tests.c", "int db;");
        folder.write("CMakeLists.txt", LISTS + lists);
        configureByHand(generator, "MORE");

        assertThatThrownBy(() -> warnings(Map.of())).hasMessageContaining("lost these sources: db tests.c.");
        assertThat(warnings(Map.of())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void anEntryThatGoesWithItsSourceDoesNotStopIt(String generator) throws IOException {
        Path source = folder.write("tests/db.c", "int main() {}");
        folder.write("CMakeLists.txt", LISTS + """
                file(GLOB db tests/*.c)
                if(db)
                  add_executable(db ${db})
                  add_test(NAME own COMMAND db)
                endif()
                """);
        configureByHand(generator, "UNREAD");
        Files.delete(source);

        assertThat(warnings(Map.of()))
                .singleElement()
                .asString()
                .contains("lost these CTest entries: own.", "db.c is gone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void sourcesThatComeAndGoUnderAGlobAreNoLoss(String generator) throws IOException {
        Path old = folder.write("old rate.c", "int old;");
        folder.write("CMakeLists.txt", LISTS + "file(GLOB all *.c)\nadd_library(till SHARED ${all})");
        configureByHand(generator, "UNREAD");
        Files.move(old, old.resolveSibling("new.c"));

        assertThat(warnings(Map.of())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void aLibraryThatGetsAnotherFileNameLosesNoSource(String generator) {
        folder.write("CMakeLists.txt", LISTS + "set_target_properties(cart PROPERTIES OUTPUT_NAME cart$ENV{TAG})");
        configureByHand(generator, "TAG");

        assertThat(warnings(Map.of())).isEmpty();
    }

    /** Makes the build look as if that version had made it. */
    private void backdate(String version) throws IOException {
        Path cache = folder.resolve("build/CMakeCache.txt");
        FileTime time = Files.getLastModifiedTime(cache);
        Files.writeString(
                cache, Files.readString(cache).replaceFirst("(CMAKE_CACHE_MINOR_VERSION:INTERNAL=).*", "$1" + version));
        Files.setLastModifiedTime(cache, time);
    }

    @Test
    void anotherCMakesQuotesAreNoLoss() throws IOException {
        configureByHand("Ninja", "UNREAD");
        Path entries = folder.resolve("build/CTestTestfile.cmake");
        Files.writeString(
                entries, Files.readString(entries).replaceAll("\\((\\[=\\[|\")?unit(]=]|\")? ", "([==[unit]==] "));

        assertThat(entries).content().contains("add_test([==[unit]==] ");
        assertThat(warnings(Map.of())).isEmpty();
    }

    @Test
    void anotherCMakeIsNamedAsTheLikelyCauseWhateverTheCacheGains() throws IOException {
        configureByHand("Ninja", "WITH_DB");
        backdate("99");

        assertThatThrownBy(() -> warnings(Map.of("NEW", "1")))
                .hasMessageContaining("lost these CTest entries: db.")
                .hasMessageFindingMatch("made by CMake \\d\\.99");
    }

    @Test
    void aVariableThatTheProjectDoesNotReadIsNoLoss() {
        configureByHand("Ninja", "UNREAD");

        assertThat(warnings(Map.of())).isEmpty();
    }

    @Test
    void whatTheUserHasAskedForIsNoLoss() {
        configureByHand("Ninja", "WITH_DB");

        assertThat(warnings(Map.of("QUICK", "ON"))).isEmpty();
    }

    @Test
    void whatTheUserHasDeletedIsNoLoss() {
        configureByHand("Ninja", "UNREAD");
        Path lists = folder.write("CMakeLists.txt", LISTS.replace("add_test(NAME unit COMMAND true)", ""));
        assertThat(lists.toFile().setLastModified(System.currentTimeMillis() + 1))
                .isTrue();

        assertThat(warnings(Map.of())).isEmpty();
    }
}
