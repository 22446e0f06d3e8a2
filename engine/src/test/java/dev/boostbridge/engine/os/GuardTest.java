package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.model.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard of Windows is plain Java, so it runs here too. */
class GuardTest {
    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path directory;

    @AfterEach
    void endWhatIsLeft() {
        started.forEach(Process::destroyForcibly);
    }

    private Process sleeper(Guard guard) throws IOException {
        return start(guard, "echo; exec sleep 600");
    }

    private Process start(Guard guard, String commands) throws IOException {
        List<String> words = Stream.concat(guard.prefix().stream(), Stream.of("sh", "-c", commands))
                .toList();
        Process process = new ProcessBuilder(words).start();
        started.add(process);
        // Only once it has printed is it sure to have a group of its own.
        assertThat(process.getInputStream().read()).isEqualTo('\n');
        guard.watch(process, false);
        return process;
    }

    private Guard guard(boolean isJava, Path scratch) throws IOException {
        return isJava ? new JavaGuard(scratch) : new ShellGuard(scratch);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whenItsInputEndsAsWithTheJvmItEndsWhatStillRunsAndRemovesTheScratchFolder(boolean isJava) throws IOException {
        Path scratch = new Folder(directory).write("scratch/1.out", "").getParent();
        try (Guard guard = guard(isJava, scratch)) {
            Process ended = sleeper(guard);
            Process left = sleeper(guard);
            guard.end(ended, false);
            assertThat(ended.onExit()).succeedsWithin(Duration.ofMinutes(1));
            assertThat(left.isAlive()).isTrue();

            guard.dismiss(Duration.ofMinutes(1));

            assertThat(left.onExit()).succeedsWithin(Duration.ofMinutes(1));
            assertThat(scratch).doesNotExist();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void endingAProcessEndsItsChildrenToo(boolean isJava) throws IOException {
        try (Guard guard = guard(isJava, directory.resolve("scratch"))) {
            Process parent = start(guard, "sleep 600 & echo; wait");
            ProcessHandle child = parent.children().findFirst().orElseThrow();

            guard.end(parent, false);

            // An orphan that nobody collects stays alive, but has no command.
            Guard.awaitEnd(parent, List.of(child), Duration.ofMinutes(1));
            assertThat(child.info().command()).isEmpty();
        }
    }

    /** As Make does, the tool outlives the program that has started it. */
    @Test
    void aBuildToolGetsASignalAndTimeToCleanUp() throws IOException {
        Path output = directory.resolve("output");
        new Folder(directory)
                .write(
                        "make.sh",
                        "trap 'sleep 0.05; echo cleaned; exit' TERM; echo ready; while :; do sleep 0.01; done");
        Command tool = new Command(List.of("sh", "-c", "sh make.sh & wait"), directory, Map.of());
        try (Supervisor supervisor = new Supervisor(directory, Notices.NONE);
                Child child = supervisor.startTool(tool, output)) {
            while (Files.size(output) == 0) {
                assertThat(child.waitFor(Duration.ofMillis(5))).isFalse();
            }

            assertThat(child.end()).isEqualTo(128 + 15);
            assertThat(output).content().contains("cleaned");
        }
    }

    @Test
    void onlyAProcessThatWaitsInADialogIsEndedWithANote() throws IOException {
        Path output = directory.resolve("output");
        try (Guard guard = new ShellGuard(directory.resolve("scratch"))) {
            Process process = sleeper(guard);
            Child child = new Child(process, output, guard, false, closed -> {});

            child.endIfInDialog(Set.of(ProcessHandle.current().pid()));
            assertThat(output).doesNotExist();

            child.endIfInDialog(Set.of(process.pid()));
            assertThat(child.exitCode()).isEqualTo(Exit.KILLED);
            assertThat(output).content().contains("waited in a dialog");
        }
    }

    @Test
    void theScratchFolderAvoidsAPathThatBoostWouldSplit() throws IOException {
        Path awkward = Files.createDirectory(directory.resolve("a,b"));
        Path file;
        try (Supervisor supervisor = new Supervisor(awkward, Notices.NONE)) {
            file = supervisor.newFile(".log");
            assertThat(file).exists().asString().doesNotContain(",");
        }
        assertThat(file.getParent()).doesNotExist();
    }
}
