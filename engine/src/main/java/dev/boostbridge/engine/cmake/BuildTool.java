package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Child;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.os.Supervisor;
import dev.boostbridge.engine.text.Excerpt;
import dev.boostbridge.engine.text.LineReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Runs cmake, ctest or a project's own build command. What succeeds shows only its progress and its warnings. */
public final class BuildTool {
    static final String OLDEST_CMAKE = "3.15";
    private static final Duration GLANCE = Duration.ofMillis(50);
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Supervisor supervisor;
    private final Notices notices;
    private final Wording wording;
    private final Cancellation cancellation;
    private Duration time = Duration.ZERO;
    private boolean hasWorked;

    public BuildTool(Supervisor supervisor, Notices notices, Wording wording, Cancellation cancellation) {
        this.wording = wording;
        this.supervisor = supervisor;
        this.notices = notices;
        this.cancellation = cancellation;
    }

    /** How long all its runs took together. */
    public Duration time() {
        return time;
    }

    /** Whether any run had something to do. */
    boolean hasWorked() {
        return hasWorked;
    }

    /**
     * Builds, and shows only the warnings unless it fails.
     *
     * @param failure begins the message if it fails
     * @param directories those that a compiler's relative paths may start from
     */
    public void run(String failure, Command command, List<Path> directories) throws IOException {
        long start = System.nanoTime();
        Path output = supervisor.newFile(".out");
        BuildOutput lines = new BuildOutput(wording);
        int code;
        try (InputStream in = Files.newInputStream(output);
                Child child = start(command, output)) {
            LineReader reader = new LineReader(in);
            long lastStatus = start;
            String shown = "";
            for (boolean ended = false; !ended; ) {
                cancellation.check();
                ended = child.waitFor(GLANCE);
                for (String line = reader.next(); line != null; line = reader.next()) {
                    take(line, lines);
                }
                if (!lines.progress().equals(shown)
                        && (notices.hasStatusLine() || System.nanoTime() - lastStatus > QUIET_NANOS)) {
                    shown = lines.progress();
                    notices.status("Building: " + shown);
                    lastStatus = System.nanoTime();
                }
            }
            take(reader.unfinished(), lines);
            code = child.exitCode();
        } finally {
            hasWorked |= lines.hasWork();
            time = time.plusNanos(System.nanoTime() - start);
        }
        if (code != 0) {
            cancellation.check();
            throw new BridgeException(
                    failure + ", so no test was run:\n" + lines.failure(),
                    CompileErrors.in(lines.failure(), directories));
        }
        lines.warnings().forEach(notices::info);
    }

    private void take(String line, BuildOutput lines) {
        notices.debug(() -> line);
        lines.add(line);
    }

    /** Has CMake run a script, and gives the lists that it leaves in these variables. */
    List<List<String>> evaluate(Path script, List<String> variables, Path directory) throws IOException {
        return evaluate(script, variables, directory, Map.of(), UnaryOperator.identity());
    }

    /** @param around puts further commands around the one that includes the script */
    List<List<String>> evaluate(
            Path script,
            List<String> variables,
            Path directory,
            Map<String, String> environment,
            UnaryOperator<String> around)
            throws IOException {
        Path asking = supervisor.newName(".cmake");
        StringBuilder text = new StringBuilder(around.apply("include(" + Cache.quoted(script) + ")\n"));
        variables.forEach(name -> text.append("file(WRITE " + Cache.quoted(asking + name) + " \"${" + name + "}\")\n"));
        complete(
                "CMake could not read " + script,
                new Command(
                        List.of("cmake", "-P", Files.writeString(asking, text).toString()), directory, environment));
        List<List<String>> values = new ArrayList<>();
        for (String name : variables) {
            values.add(Stream.of(Files.readString(Path.of(asking + name)).split(";", -1))
                    .filter(value -> !value.isBlank())
                    .toList());
        }
        return values;
    }

    /** An empty folder that is removed when the run ends. */
    Path newFolder() throws IOException {
        return Files.createDirectory(supervisor.newName(".d"));
    }

    /** Returns the file with its output. */
    private Path complete(String failure, Command command) throws IOException {
        Path output = supervisor.newFile(".out");
        try (Child child = start(command, output)) {
            while (!child.waitFor(GLANCE)) {
                cancellation.check();
            }
            if (child.exitCode() != 0) {
                throw new BridgeException(failure + ", so no test was run:\n" + Excerpt.of(OutputFile.tail(output)));
            }
        }
        return output;
    }

    byte[] json(String failure, Command command) throws IOException {
        byte[] bytes = Files.readAllBytes(complete(failure, command));
        // The project's own scripts may print before the JSON begins.
        int start = 0;
        while (start < bytes.length && !(bytes[start] == '{' && (start == 0 || bytes[start - 1] == '\n'))) {
            start++;
        }
        return Arrays.copyOfRange(bytes, start, bytes.length);
    }

    private Child start(Command command, Path output) throws IOException {
        String program = command.words().get(0);
        if (Host.findProgram(program, command.directory(), command.environment())
                        .isEmpty()
                && !Files.isRegularFile(command.directory().resolve(program))) {
            throw new BridgeException(program + " is not on the PATH. "
                    + (List.of("cmake", "ctest").contains(program)
                            ? "Install CMake " + OLDEST_CMAKE + " or later, or " + wording.binaries() + "."
                            : "Install it, or correct build in boost-test.toml."));
        }
        return supervisor.startTool(command, output);
    }
}
