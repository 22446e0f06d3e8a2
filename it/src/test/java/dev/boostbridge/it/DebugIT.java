package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebugIT {
    @TempDir
    Path directory;

    private UserProject project;

    @BeforeEach
    void copyProject() throws IOException {
        project = UserProject.of("one-block", directory).withLedger();
    }

    /** A tmux server of this test's own, which ends with its one command. */
    private String tmux(String... words) throws IOException {
        return Programs.succeed(
                directory,
                Stream.concat(Stream.of("tmux", "-S", directory.resolve("tmux").toString()), Stream.of(words))
                        .toArray(String[]::new));
    }

    private void debug(String arguments) throws IOException {
        tmux("new-session", "-d", "-x", "200", "-y", "200", "mvn -B boost-test:debug " + arguments + "; read -r line");
    }

    private void expect(String text) throws Exception {
        try {
            Programs.await(text, () -> tmux("capture-pane", "-p", "-J").contains(text));
        } catch (AssertionError e) {
            throw new AssertionError(tmux("capture-pane", "-p", "-J"), e);
        }
    }

    @AfterEach
    void closeTerminal() throws IOException {
        if (Files.exists(directory.resolve("tmux"))) {
            tmux("kill-session");
        }
    }

    @Test
    void gdbStopsOnTheCasesFirstLineAndSurvivesCtrlC() throws Exception {
        debug("-Dtest=ledger.cpp:" + Programs.ledgerLine("the wrong sum"));
        expect("Breakpoint 1, Entries::rounds::test_method");
        expect("ledger.cpp:" + Programs.ledgerLine("int cents") + "\n");
        expect("(gdb)");
        tmux("send-keys", "C-c");
        expect("Quit");
        tmux("send-keys", "next", "Enter");
        expect("the wrong sum");
        tmux("send-keys", "print cents", "Enter");
        expect("= 104");
        tmux("send-keys", "quit", "Enter");
        expect("(y or n)");
        tmux("send-keys", "y", "Enter");
        expect("BUILD SUCCESS");
    }

    @Test
    void lldbStopsThereToo() throws Exception {
        debug("-Dtest=rounds -Dboost.test.debugger=lldb");
        expect("stop reason = breakpoint");
        expect("at ledger.cpp:" + Programs.ledgerLine("int cents"));
    }

    @Test
    void repeatingStopsAtTheCrash() throws Exception {
        debug("-Dtest=crashes_the_third_time -Dboost.test.repeat=until-failure");
        expect("Stopped in round 3");
        expect("SIGSEGV");
        expect("ledger.cpp:" + Programs.ledgerLine("the crash"));
    }

    /** With the file names that the sample for VS Code uses. */
    @Test
    void anIdeAttachesToGdbserver() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        JsonNode launch = new ObjectMapper()
                .readTree(Programs.CHECKOUT
                        .resolve("samples/editors/vscode/launch.json")
                        .toFile())
                .path("configurations")
                .path(0);
        UnaryOperator<String> expanded = text -> text.replace("${workspaceFolder}", project.directory.toString());
        debug("-Dtest=rounds -Dboost.test.debugger=gdbserver:" + port);
        expect("Waiting for a debugger on 127.0.0.1:" + port);
        String session = Programs.succeed(
                directory,
                "gdb",
                "-batch",
                expanded.apply(launch.path("program").asText()),
                "-ex",
                "set sysroot /",
                "-ex",
                expanded.apply(launch.at("/setupCommands/0/text").asText()),
                "-ex",
                "target remote 127.0.0.1:" + port,
                "-ex",
                "continue",
                "-ex",
                "kill");
        assertThat(session)
                .contains(
                        "Breakpoint 1, Entries::rounds::test_method", "ledger.cpp:" + Programs.ledgerLine("int cents"));
        expect("BUILD SUCCESS");
    }
}
