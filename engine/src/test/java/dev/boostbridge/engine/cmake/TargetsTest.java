package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which targets are built. Each is a copy of a ready binary, so that nothing is compiled. */
class TargetsTest {
    @TempDir
    Path directory;

    private List<String> binaries(String generator, String lists, String test, Map<String, String> properties)
            throws IOException {
        Files.writeString(directory.resolve("tests.c"), "/* boost/test/ BOOST_AUTO_TEST_CASE(five) */ int main() {}");
        Files.writeString(
                Files.createDirectories(directory.resolve("sub dir")).resolve("CMakeLists.txt"), "module(inner)");
        Files.writeString(
                directory.resolve("CMakeLists.txt"),
                """
                cmake_minimum_required(VERSION 3.16)
                project(p C)
                enable_testing()
                function(module name)
                  add_executable(${name} ${ARGN} ${CMAKE_SOURCE_DIR}/tests.c)
                  add_custom_command(TARGET ${name} POST_BUILD COMMAND ${CMAKE_COMMAND} -E copy "%s" $<TARGET_FILE:${name}>)
                endfunction()
                """.formatted(NativeModule.shared("registered").executable()) + lists);
        Configuration project = CMakeProject.withGenerator(directory, generator, properties);
        return new Workspace(Project.of(project), Notices.NONE)
                .inventory(Query.parse(test)).modules().stream()
                        .filter(module -> !module.isCommands())
                        .map(TestModule::id)
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Ninja Multi-Config", "Unix Makefiles"})
    void aTargetOutsideAllIsBuiltOnlyForAnEntryOrASelection(String generator) throws IOException {
        String lists =
                "add_subdirectory(\"sub dir\")\nmodule(spare EXCLUDE_FROM_ALL)\nmodule(checked EXCLUDE_FROM_ALL)\nadd_test(NAME c COMMAND checked)";
        assertThat(binaries(generator, lists, "spare#five", Map.of())).containsExactly("spare");
        assertThat(binaries(generator, lists, "", Map.of())).containsExactly("checked", "inner");
    }

    @Test
    void targetsOutsideAllAreTheLastResortAndOthersCanBeLeftOut() throws IOException {
        String lists =
                "module(spare EXCLUDE_FROM_ALL)\nadd_executable(old_broken tests.c)\ntarget_link_libraries(old_broken no_such_library)\nadd_test(NAME b COMMAND old_broken)";
        assertThat(binaries("Ninja", lists, "", Map.of(Setting.EXCLUDE_TARGETS.key(), "old_*")))
                .containsExactly("spare");
    }

    @Test
    void aProjectWithoutTestsNamesItsLikelyCauses() throws IOException {
        Files.writeString(Files.createDirectory(directory.resolve("tests")).resolve("CMakeLists.txt"), "project(own)");
        assertThatThrownBy(() -> binaries(
                        "Ninja",
                        "option(P_BUILD_TESTS \"\" OFF)\noption(P_SKIP_TESTS \"\" ON)\noption(P_LATEST \"\" OFF)",
                        "",
                        Map.of()))
                .hasMessageContainingAll("<P_BUILD_TESTS>ON<", "<P_SKIP_TESTS>OFF<", "<sourceDirectory>tests<")
                .hasMessageNotContaining("P_LATEST");
    }

    @Test
    void theHintFindsTheOptionAroundTheTestsWhateverItsName() {
        String lists =
                "option(P_DEVELOPER \"\" OFF)\noption(P_TEST_DATA \"\" OFF)\nif(P_DEVELOPER AND UNIX)\nadd_test(NAME t COMMAND true)\nendif()";

        assertThatThrownBy(() -> binaries("Ninja", lists, "", Map.of()))
                .hasMessageContaining("<P_DEVELOPER>ON<")
                .hasMessageNotContaining("P_TEST_DATA")
                .hasMessageNotContaining("UNIX");
    }

    @Test
    void namingABinaryBuildsNoOther() throws IOException {
        String lists = "module(cart)\nadd_executable(broken tests.c)\ntarget_link_libraries(broken no_such_library)";

        assertThat(binaries("Ninja", lists, "cart#five", Map.of())).containsExactly("cart");
        assertThat(binaries("Ninja", lists, "cart", Map.of())).containsExactly("cart");
    }

    @Test
    void whatNeedsAnExcludedTargetIsLeftOutWithItsEntries() throws IOException {
        String lists =
                "module(cart)\nmodule(user)\nadd_custom_target(old COMMAND false)\nadd_dependencies(user old)\nadd_test(NAME u COMMAND user)";
        binaries("Ninja", lists, "", Map.of(Setting.EXCLUDE_TARGETS.key(), "old"));

        assertThat(new Workspace(
                                Project.of(CMakeProject.withGenerator(
                                        directory, "Ninja", Map.of(Setting.EXCLUDE_TARGETS.key(), "old"))),
                                Notices.NONE)
                        .inventory(Query.EVERYTHING))
                .satisfies(inventory -> assertThat(inventory.broken()).isEmpty())
                .satisfies(inventory -> assertThat(inventory.modules())
                        .extracting(TestModule::id)
                        .containsExactly("cart"));
    }

    @Test
    void aRecursiveGlobGetsNoSourceOfCMakesOwn() throws IOException {
        assertThat(binaries("Ninja", "file(GLOB_RECURSE all *.c)\nmodule(cart ${all})", "", Map.of()))
                .containsExactly("cart");
    }

    @Test
    void aToolchainsEmulatorStartsABinaryThatNoEntryNames() throws IOException {
        Files.writeString(
                directory.resolve("cross.cmake"),
                "set(CMAKE_SYSTEM_NAME Linux)\nset(CMAKE_CROSSCOMPILING_EMULATOR env EMULATED=1)");
        binaries("Unix Makefiles", "module(cart)", "", Map.of());
        CMakeSpec cross = new CMakeSpec(
                directory,
                Optional.of(directory.resolve("cross")),
                Optional.empty(),
                Optional.empty(),
                Map.of("CMAKE_TOOLCHAIN_FILE", directory + "/cross.cmake"));

        Inventory inventory = new Workspace(
                        Project.of(Configuration.in(directory).withCMake(cross)), Notices.NONE)
                .inventory(Query.EVERYTHING);

        assertThat(inventory.modules().get(0).binary().launch().wrapper()).containsExactly("env", "EMULATED=1");
    }

    @Test
    void theOneProjectBelowThatHasTestsIsTaken() throws IOException {
        new CMakeProject(directory.resolve("checks"), "add_test(NAME e COMMAND ${t})");

        assertThat(binaries("Ninja", "", "", Map.of())).containsExactly("t");
    }
}
