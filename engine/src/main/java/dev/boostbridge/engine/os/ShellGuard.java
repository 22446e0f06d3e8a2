package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The guard on Linux and macOS: a shell, which also sends the signals that Java cannot. */
final class ShellGuard extends Guard {
    private static final Duration GRACE = Duration.ofSeconds(10);
    private static final Duration LAST_WORDS = Duration.ofMillis(500);
    private static final String SCRIPT = """
            trap '' INT TERM HUP
            live=' '
            tools=' '
            while read -r verb id; do
              case $verb in
                watch) live="$live$id " ;;
                tool) live="$live$id " tools="$tools$id " ;;
                forget) live="${live%% $id *} ${live#* $id }" ;;
                done) exit ;;
                *) kill -s "$verb" -- "$id" ;;
              esac
            done
            for id in $live; do
              case $tools in *" $id "*)
                kill -s TERM -- "$id"
                for second in 1 2 3 4 5; do kill -s 0 -- "$id" && sleep 1; done
              esac
              kill -s KILL -- "$id"
            done
            rm -rf -- "$1"
            """;

    /** Gives a process a group of its own, so that one signal reaches even its orphans. Not on macOS. */
    private static final List<String> NEW_GROUP =
            Host.findProgram("setsid").map(found -> List.of(found.toString())).orElse(List.of());

    /** A JVM blocks SIGQUIT, and may have been started with SIGINT ignored. GNU's env undoes both, as CTest does. */
    private static final List<String> DEFAULT_SIGNALS = Host.findProgram("env")
            .filter(env -> !NEW_GROUP.isEmpty() && knowsDefaultSignal(env))
            .map(env -> List.of(env.toString(), "--default-signal"))
            .orElse(List.of());

    ShellGuard(Path scratch) throws IOException {
        super(new ProcessBuilder(Stream.concat(
                        NEW_GROUP.stream(), Stream.of("/bin/sh", "-c", SCRIPT, "boost-test-guard", scratch.toString()))
                .toList()));
    }

    /** Looks for the option in the program's file, which is quicker than starting it. */
    private static boolean knowsDefaultSignal(Path env) {
        try {
            return Files.readString(env, ISO_8859_1).contains("--default-signal");
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    List<String> prefix() {
        return Stream.concat(DEFAULT_SIGNALS.stream(), NEW_GROUP.stream()).toList();
    }

    @Override
    void watch(Process process, boolean isTool) {
        send((isTool ? "tool " : "watch ") + target(process));
    }

    /** Boost takes this signal as fatal. */
    @Override
    void askForLastWords(Process process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        send("ILL " + process.pid());
        awaitEnd(process, List.of(), LAST_WORDS);
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    void end(Process process, boolean isTool) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            if (isTool) {
                giveNotice(process, descendants);
            }
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
        // What is left of the group is killed at once, before its id can be given to another.
        if (!NEW_GROUP.isEmpty()) {
            send("KILL " + target(process));
        }
        send("forget " + target(process));
    }

    /**
     * Signals the whole group, as a terminal would, and waits for it. Make then removes the file that it was writing,
     * and may outlive the CMake that started it.
     */
    private void giveNotice(Process process, List<ProcessHandle> descendants) {
        send(Shutdown.signal() + " " + target(process));
        if (NEW_GROUP.isEmpty()) {
            descendants.forEach(descendant -> send(Shutdown.signal() + " " + descendant.pid()));
        }
        awaitEnd(process, descendants, GRACE);
    }

    private static String target(Process process) {
        return (NEW_GROUP.isEmpty() ? "" : "-") + process.pid();
    }

    @Override
    public void close() {
        send("done");
        dismiss(Duration.ofSeconds(5));
    }
}
