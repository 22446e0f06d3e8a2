package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Supervisor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildToolTest {
    private final Heard heard = new Heard();
    private Folder folder;
    private Supervisor supervisor;
    private BuildTool tool;

    @BeforeEach
    void prepareTool(@TempDir Path directory) {
        folder = new Folder(directory);
        supervisor = new Supervisor(directory, heard);
        tool = new BuildTool(supervisor, heard, Wording.MAVEN, Cancellation.never());
    }

    @AfterEach
    void cleanUp() {
        supervisor.close();
    }

    private Command printing(String text, int exitCode) {
        folder.write("printed", text);
        return new Command(List.of("sh", "-c", "cat printed; exit " + exitCode), folder.path(), Map.of());
    }

    private void build(Command command) throws IOException {
        tool.run("It failed", command, List.of(folder.resolve("build"), folder.path()));
    }

    @Test
    void aBuildThatFailsRunsNoTestAndGivesTheRealPlacesOfItsErrors() {
        Path source = folder.write("src/cart.cpp", "");
        Path lists = folder.write("CMakeLists.txt", "");
        Command failing = printing(
                "src/cart.cpp:3:7: error: no such name\nCMake Error at " + lists + ":9 (message):\n  no Boost", 2);

        assertThatThrownBy(() -> build(failing))
                .hasMessageStartingWith("It failed, so no test was run:\nsrc/cart.cpp:3:7")
                .isInstanceOfSatisfying(
                        BridgeException.class,
                        e -> assertThat(e.faults())
                                .map(Fault::toString)
                                .containsExactly(source + ":3: no such name", lists + ":9: no Boost"));
    }

    @ParameterizedTest
    @CsvSource({"'', line 199, line 0", "'a.cpp:1: error: first', error: first, line 199"})
    void aLongFailureShowsItsFirstErrorOrElseItsEnd(String first, String shown, String hidden) {
        Command failing = printing(
                first + IntStream.range(0, 200).mapToObj(i -> "\nline " + i).collect(joining()), 1);

        assertThatThrownBy(() -> build(failing)).hasMessageContaining(shown).hasMessageNotContaining(hidden);
    }

    @Test
    void aFloodOfWarningsIsCutAndSaysSo() throws IOException {
        build(printing("a.cpp:1: warning: unused\n".repeat(600), 0));

        assertThat(heard.infos).hasSize(501).last().asString().startsWith("Further warnings are left out.");
    }

    @Test
    void aProgramThatIsMissingIsNamedWithItsCure() {
        Map<String, String> noPrograms = Map.of("PATH", folder.path().toString());

        assertThatThrownBy(() -> build(new Command(List.of("cmake"), folder.path(), noPrograms)))
                .hasMessageStartingWith("cmake is not on the PATH. Install CMake");
        assertThatThrownBy(() -> build(new Command(List.of("scons"), folder.path(), noPrograms)))
                .hasMessageContainingAll("scons is not on the PATH", "boost-test.toml");
    }

    @Test
    void whatAProjectPrintsBeforeCTestsAnswerIsNoPartOfIt() throws IOException {
        assertThat(tool.json("", printing("found {3} tests\n{\"tests\": []}", 0)))
                .asString(UTF_8)
                .isEqualTo("{\"tests\": []}");
    }

    @Test
    void aCTestThatFailsHasNotListedAnEmptyProject() {
        assertThatThrownBy(() -> tool.json("No list", printing("{\"tests\": []}", 8)))
                .hasMessageStartingWith("No list, so no test was run");
    }

    @Test
    void forcedColoursAndLinksHideNoError() {
        Path source = folder.write("cart.cpp", "");
        Command failing = printing(
                "\033[01m\033[Kcart.cpp:2:7:\033[m\033[K \033[01;31m\033[Kerror: \033[m\033[Kunused"
                        + " [\033]8;;file:///gcc.html\007-Werror\033]8;;\033\\]\n",
                2);

        assertThatThrownBy(() -> build(failing))
                .isInstanceOfSatisfying(
                        BridgeException.class,
                        e -> assertThat(e.faults())
                                .map(Fault::toString)
                                .containsExactly(source + ":2: unused [-Werror]"));
    }
}
