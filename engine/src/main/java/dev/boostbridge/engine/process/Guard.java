package dev.boostbridge.engine.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A small shell that outlives this JVM. When its input ends, however the JVM went, it kills the
 * process groups that are still registered and removes the scratch folder. It also sends the signals
 * that Java cannot. It is given only process ids and that folder's name, as data.
 */
final class Guard implements AutoCloseable {
    private static final String SCRIPT = """
            trap '' INT TERM HUP
            live=' '
            while read -r verb id; do
              case $verb in
                watch) live="$live$id " ;;
                forget) live="${live%% $id *} ${live#* $id }" ;;
                *) kill -s "$verb" -- "$id" ;;
              esac
            done
            for id in $live; do kill -s KILL -- "$id"; done
            rm -rf -- "$1"
            """;

    /** Gives a process a group of its own, so that one signal reaches even its orphans. Not on macOS or Windows. */
    static final List<String> NEW_GROUP = Host.findProgram("setsid")
            .filter(found -> !Host.WINDOWS)
            .map(found -> List.of(found.toString()))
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

    void watch(Process process) {
        send("watch " + target(process));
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
