package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The guard on Windows, which has no shell that could do it: a second, idle JVM. */
final class JavaGuard extends Guard {
    // Windows frees a process's files only once it is gone, which is a little after it is killed.
    private static final Duration UNTIL_GONE = Duration.ofSeconds(5);

    private final Map<Process, Instant> starts = new ConcurrentHashMap<>();

    JavaGuard(Path scratch) throws IOException {
        super(command(scratch));
    }

    private static ProcessBuilder command(Path scratch) throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        try {
            Path classes = Path.of(JavaGuard.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            ProcessBuilder builder = new ProcessBuilder(
                    home.resolve("bin/java").toString(),
                    "-Xint",
                    "-Xmx32m",
                    "-XX:+UseSerialGC",
                    "-XX:-UsePerfData",
                    "-cp",
                    classes.toString(),
                    JavaGuard.class.getName(),
                    scratch.toString());
            // A debugger's agent, say, is meant for this JVM alone.
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
            return builder.directory(home.toFile());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** Reads lines of an id and a start time, to watch that process, or of an id alone, to forget it. */
    public static void main(String[] arguments) throws IOException {
        Map<Long, Instant> watched = new HashMap<>();
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] parts = line.split(" ", -1);
            if (parts.length == 1) {
                watched.remove(Long.valueOf(parts[0]));
            } else {
                watched.put(Long.valueOf(parts[0]), Instant.ofEpochMilli(Long.parseLong(parts[1])));
            }
        }
        // The start time is compared, since Windows may have given the id to another process by now.
        watched.forEach((id, start) -> ProcessHandle.of(id)
                .filter(process -> startOf(process).equals(start))
                .ifPresent(process -> kill(process, start)));
        Folders.delete(Path.of(arguments[0]));
    }

    @Override
    List<String> prefix() {
        return List.of();
    }

    @Override
    void watch(Process process, boolean isTool) {
        // A process that has ended already has no start time, so we assume that it started just now.
        Instant start = process.info().startInstant().orElse(Instant.now().minusSeconds(1));
        starts.put(process, start);
        send(process.pid() + " " + start.toEpochMilli());
    }

    @Override
    void askForLastWords(Process process) {}

    /** What a finished build tool leaves behind is spared, since other builds share servers such as mspdbsrv. */
    @Override
    void end(Process process, boolean isTool) {
        Instant start = starts.remove(process);
        if (start != null && (process.isAlive() || !isTool)) {
            kill(process.toHandle(), start);
        }
        send(Long.toString(process.pid()));
    }

    /**
     * Spares descendants that are older than the process: Windows reuses ids, so they are children of an earlier
     * process with this id.
     */
    private static void kill(ProcessHandle process, Instant start) {
        List<ProcessHandle> all = Stream.concat(
                        Stream.of(process),
                        process.descendants().filter(other -> !startOf(other).isBefore(start)))
                .filter(ProcessHandle::isAlive)
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        waitWhile(() -> all.stream().anyMatch(ProcessHandle::isAlive), UNTIL_GONE);
    }

    private static Instant startOf(ProcessHandle process) {
        return process.info().startInstant().orElse(Instant.EPOCH);
    }

    @Override
    public void close() {
        dismiss(Duration.ZERO);
    }
}
