package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A small shell that outlives this JVM. When its input ends, however the JVM went, it ends the
 * process groups that are still registered, build tools with notice, and removes the scratch folder. It also sends
 * the signals that Java cannot. It is given only process ids and that folder's name, as data.
 */
final class Guard implements AutoCloseable {
    private static final String SCRIPT = """
            trap '' INT TERM HUP
            live=' '
            tools=' '
            while read -r verb id; do
              case $verb in
                watch) live="$live$id " ;;
                tool) live="$live$id " tools="$tools$id " ;;
                forget) live="${live%% $id *} ${live#* $id }" ;;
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

    /** Gives a process a group of its own, so that one signal reaches even its orphans. Not on macOS or Windows. */
    static final List<String> NEW_GROUP = Host.findProgram("setsid")
            .filter(found -> !Host.WINDOWS)
            .map(found -> List.of(found.toString()))
            .orElse(List.of());

    /** A JVM blocks SIGQUIT, and may have been started with SIGINT ignored. GNU's env undoes both, as CTest does. */
    static final List<String> DEFAULT_SIGNALS = Host.findProgram("env")
            .filter(env -> !NEW_GROUP.isEmpty() && knowsDefaultSignal(env))
            .map(env -> List.of(env.toString(), "--default-signal"))
            .orElse(List.of());

    private final Optional<Process> shell;

    Guard(Path scratch) throws IOException {
        List<String> words = new ArrayList<>(NEW_GROUP);
        words.addAll(List.of("/bin/sh", "-c", SCRIPT, "boost-test-guard", scratch.toString()));
        shell = Host.WINDOWS
                ? Optional.empty()
                : Optional.of(new ProcessBuilder(words)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start());
    }

    /** Its help says so, and reading that is quicker than starting it. */
    private static boolean knowsDefaultSignal(Path env) {
        try {
            return Files.readString(env, ISO_8859_1).contains("--default-signal");
        } catch (IOException e) {
            return false;
        }
    }

    void watch(Process process, boolean needsNotice) {
        send((needsNotice ? "tool " : "watch ") + target(process));
    }

    void signalAll(Process process, List<ProcessHandle> descendants, String name) {
        send(name + " " + target(process));
        if (NEW_GROUP.isEmpty()) {
            descendants.forEach(descendant -> send(name + " " + descendant.pid()));
        }
    }

    void signal(Process process, String name) {
        send(name + " " + process.pid());
    }

    /** Kills what is left of the process's group, at once, before its id can be given to another. */
    void release(Process process) {
        if (!NEW_GROUP.isEmpty()) {
            send("KILL " + target(process));
        }
        send("forget " + target(process));
    }

    private static String target(Process process) {
        return (NEW_GROUP.isEmpty() ? "" : "-") + process.pid();
    }

    private synchronized void send(String line) {
        try {
            if (shell.isPresent()) {
                shell.get().getOutputStream().write((line + "\n").getBytes(UTF_8));
                shell.get().getOutputStream().flush();
            }
        } catch (IOException e) {
            // Someone ended the guard. Java itself still ends each process and its descendants.
        }
    }

    @Override
    public void close() {
        try {
            if (shell.isPresent()) {
                shell.get().getOutputStream().close();
                shell.get().waitFor(5, TimeUnit.SECONDS);
            }
        } catch (IOException e) {
            // It has ended already.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
