package dev.boostbridge.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs compilers and other tools for the tests. */
final class Programs {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final Path LEDGER_SOURCE = CHECKOUT.resolve("it/src/cpp/ledger.cpp");
    static final List<String> SHARED = List.of("-DBOOST_TEST_DYN_LINK", "-lboost_unit_test_framework");

    private Programs() {}

    /** Returns what it printed. */
    static String succeed(Path directory, String... words) throws IOException {
        Process process = new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("%s%n%s", List.of(words), output)
                .isZero();
        return output;
    }

    static Path ledger(String compiler, List<String> flags) throws IOException {
        return compiled(LEDGER_SOURCE, "ledger", compiler, flags);
    }

    /** It builds its tree from a file, and notes each case that runs. */
    static Path generated() throws IOException {
        return compiled(CHECKOUT.resolve("engine/src/test/cpp/generated.cpp"), "generated", "g++", SHARED);
    }

    private static synchronized Path compiled(Path source, String name, String compiler, List<String> flags)
            throws IOException {
        Path folder = Files.createDirectories(Path.of("target/native", compiler + Integer.toHexString(flags.hashCode()))
                .toAbsolutePath());
        Path executable = folder.resolve(compiler.contains("mingw") ? name + ".exe" : name);
        if (executable.toFile().lastModified() < source.toFile().lastModified()) {
            Stream<String> start = Stream.of(
                    compiler,
                    "-w",
                    "-g",
                    "-pthread",
                    CHECKOUT.relativize(source).toString(),
                    "-o",
                    executable.toString());
            succeed(CHECKOUT, Stream.concat(start, flags.stream()).toArray(String[]::new));
        }
        return executable;
    }

    static int ledgerLine(String text) throws IOException {
        List<String> lines = Files.readAllLines(LEDGER_SOURCE);
        return 1
                + IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).contains(text))
                        .findFirst()
                        .orElseThrow();
    }

    /** One jar, without its dependencies. Maven is started only if the local repository lacks it. */
    static synchronized Path artifact(String coordinates) throws IOException {
        String[] parts = coordinates.split(":", -1);
        Path jar = Path.of(
                System.getProperty("local.repository"),
                parts[0].replace('.', '/'),
                parts[1],
                parts[2],
                parts[1] + "-" + parts[2] + ".jar");
        if (!Files.exists(jar)) {
            succeed(
                    Path.of("target"),
                    "mvn",
                    "-B",
                    "-q",
                    UserProject.DEPENDENCY_PLUGIN + ":get",
                    "-Dtransitive=false",
                    "-Dartifact=" + coordinates);
        }
        return jar;
    }

    static List<ProcessHandle> family(ProcessHandle process) {
        return Stream.concat(Stream.of(process), process.descendants()).toList();
    }

    /** Unlike a family, these include orphans, and wine's processes, which descend from none that starts them. */
    static List<ProcessHandle> processesIn(Path directory) {
        return ProcessHandle.allProcesses()
                .filter(process ->
                        Folders.real(Path.of("/proc/" + process.pid() + "/cwd")).startsWith(Folders.real(directory)))
                .filter(process -> process.info().commandLine().isPresent())
                .toList();
    }

    /** A stopped run still writes its record, so its folder cannot be deleted sooner. A zombie has no command. */
    static void awaitEnd(List<ProcessHandle> processes) throws IOException {
        await(
                "the end of " + processes,
                () -> processes.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
    }

    static void awaitNoProcessIn(Path directory) throws IOException {
        await(
                "the processes in " + directory + " to end",
                () -> processesIn(directory).isEmpty());
    }

    interface Condition {
        boolean holds() throws IOException;
    }

    /** Waits for something that another process does. The limit only keeps a failure from hanging. */
    static void await(String what, Condition condition) throws IOException {
        for (int tries = 0; !condition.holds(); tries++) {
            assertThat(tries).as("waiting for %s", what).isLessThan(1200);
            try {
                Thread.sleep(100);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("Interrupted while waiting for " + what, e);
            }
        }
    }
}
