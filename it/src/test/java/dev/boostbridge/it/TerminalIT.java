package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command in a real terminal and real shells. */
@Tag(Tools.MATRIX)
class TerminalIT {
    @TempDir
    Path directory;

    private Tmux terminal;

    @BeforeEach
    void openTerminal() throws IOException {
        UserProject.of("one-block", directory).withLedger();
        new InstalledCommand(directory).run("list").exited(0);
        terminal = new Tmux(directory);
    }

    @AfterEach
    void closeTerminal() throws IOException {
        terminal.close();
    }

    private void start(String command) throws IOException {
        terminal.start("env '" + InstalledCommand.onPath() + "' " + command + "; echo exit code $?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1"})
    void colourFollowsNoColorAndTheProgressLineGoesAway(String noColor) throws Exception {
        start("NO_COLOR=" + noColor + " boost-test rounds naps");
        terminal.expect("running OnRequest/naps");
        terminal.expect("1 passed, 1 failed");
        assertThat(terminal.screenWithColours()).doesNotContain("running OnRequest/naps");
        assertThat(terminal.screenWithColours().contains("\u001B[")).isEqualTo(noColor.isEmpty());
    }

    @Test
    void keysSteerWatch() throws Exception {
        start("boost-test watch Entries");
        terminal.expect("1 passed, 1 failed");
        terminal.expect("q quits");
        terminal.type("f");
        terminal.expect("0 passed, 1 failed");
        terminal.type("p");
        terminal.expect("Pattern");
        terminal.type("adds", "Enter");
        terminal.expect("1 passed, 0 failed");
        terminal.type("q");
        terminal.expect("exit code 0");
    }

    @Test
    void ctrlCLeavesNoProcess() throws Exception {
        start("boost-test sleeps_forever");
        Programs.await(
                "the case to start", () -> directory.resolve("calls").toFile().length() > 0);
        ProcessHandle test = ProcessHandle.allProcesses()
                .filter(process -> process.info().command().orElse("").equals(directory + "/bin/ledger"))
                .findFirst()
                .orElseThrow();
        terminal.type("C-c");
        Programs.await("the test process to end", () -> test.info().command().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "bash --norc, eval \"$(boost-test completion bash)\"",
        "bash --norc, enable -n compopt; eval \"$(boost-test completion bash)\"",
        "zsh -f, autoload compinit; compinit -uD; source <(boost-test completion zsh)"
    })
    void tabCompletesOptionsAndCases(String shell, String setUp) throws Exception {
        start(shell);
        terminal.type(setUp + "; echo ready$?", "Enter");
        terminal.expect("ready0");
        terminal.type("boost-test --isol", "Tab");
        terminal.expect("--isolation=");
        terminal.type("c", "Tab");
        terminal.expect("--isolation=case");
        terminal.type("Ent", "Tab");
        terminal.expect("Entries/");
        terminal.type("ad", "Tab");
        terminal.expect("Entries/adds");
        terminal.type("Enter");
        terminal.expect("1 passed");
    }

    @Test
    void powerShellCompletesToo() throws IOException {
        Path script = Files.writeString(directory.resolve("complete.ps1"), """
            boost-test completion powershell | Out-String | Invoke-Expression
            foreach ($line in 'boost-test --isolation=c', 'boost-test list Entries/ad', 'boost-test OnRequest/pr', "boost-test '@qu", 'boost-test list ') {
              (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText -join ' '
            }
            """);
        assertThat(Programs.succeed(
                                directory,
                                "env",
                                InstalledCommand.onPath(),
                                "LC_ALL=C.UTF-8",
                                "HOME=" + directory,
                                "POWERSHELL_TELEMETRY_OPTOUT=1",
                                "POWERSHELL_UPDATECHECK=Off",
                                Tools.home("powershell") + "/bin/pwsh",
                                "-NoProfile",
                                "-File",
                                script.toString())
                        .lines())
                .containsExactly(
                        "--isolation=case",
                        "Entries/adds",
                        "OnRequest/prüft_umlaute",
                        "'@quick'",
                        "'@quick' Entries/ OnRequest/ ledger#");
    }
}
