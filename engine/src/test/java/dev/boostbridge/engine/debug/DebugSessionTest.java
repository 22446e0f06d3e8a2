package dev.boostbridge.engine.debug;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.source.Sources;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("matrix")
class DebugSessionTest {
    @Test
    void anIdeThatAttachesWithTheFixedFilesStopsInTheCase(@TempDir Path directory) throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        NativeModule orchard = NativeModule.shared("orchard");
        Trial trial = new Trial(orchard, directory).wrapper("env").set(Setting.DEBUGGER, "gdbserver:" + port);
        Plan plan = trial.select("Store/count").plans().get(0);
        Project project = trial.workspace().project();
        Heard heard = new Heard();

        CompletableFuture<Integer> session = CompletableFuture.supplyAsync(
                () -> new DebugSession(plan, project.settings(), heard).run(Debuggee.of(plan, new Sources()), project));
        while (!session.isDone() && heard.infos.stream().noneMatch(line -> line.startsWith("Waiting for a debugger"))) {
            Thread.sleep(5);
        }
        Optional<String> shown = Question.ask(new Command(
                List.of(
                        "gdb",
                        "-nx",
                        "-batch",
                        "-ex",
                        "set sysroot /",
                        "-ex",
                        "target remote 127.0.0.1:" + port,
                        "-x",
                        "debuggee.gdb",
                        "-ex",
                        "continue",
                        "-ex",
                        "kill",
                        "debuggee"),
                project.workDirectory(),
                Map.of()));

        assertThat(session).succeedsWithin(Duration.ofMinutes(1));
        assertThat(shown.orElseThrow()).containsPattern("Breakpoint 1, .*orchard.cpp:" + orchard.lineOf("int crates"));
        assertThat(heard.warnings).singleElement().asString().contains("takes the place of the wrapper");
        // JUnit would warn of a link that leads out of its temporary folder.
        Files.delete(project.workDirectory().resolve("debuggee"));
    }
}
