package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.LineReader;
import dev.boostbridge.engine.boost.Text;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.process.Child;
import dev.boostbridge.engine.process.Supervisor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs cmake and ctest. */
final class Tool {
    static final String OLDEST_CMAKE = "3.15";

    private static final int LINES_IN_ERROR = 60;
    private static final Pattern CHATTER = Pattern.compile("ninja: no work.*|\\[ *\\d+%] Built target .*");

    private final Supervisor supervisor;
    private final Notices notices;

    Tool(Supervisor supervisor, Notices notices) {
        this.supervisor = supervisor;
        this.notices = notices;
    }

    /** Shows its output as it comes. A failure repeats the output from the first error on. */
    void run(String purpose, Command command) throws IOException {
        run(purpose, command, () -> {});
    }

    /** @param afterWork is called at the end, even of a failure, unless there was nothing to do */
    void run(String purpose, Command command, Runnable afterWork) throws IOException {
        boolean hasWorked = false;
        Path output = supervisor.newFile(".out");
        try (InputStream in = Files.newInputStream(output);
                Child child = start(command, output)) {
            LineReader reader = new LineReader(in);
            for (boolean ended = false; !ended; ) {
                ended = child.waitFor(Duration.ofMillis(100));
                for (String line = reader.next(); line != null; line = reader.next()) {
                    if (!CHATTER.matcher(line).matches()) {
                        notices.info(line);
                        hasWorked = true;
                    }
                }
            }
            if (hasWorked) {
                afterWork.run();
            }
            requireSuccess(purpose, child, output);
        }
    }

    JsonNode json(String purpose, Command command) throws IOException {
        Path output = supervisor.newFile(".out");
        try (Child child = start(command, output)) {
            requireSuccess(purpose, child, output);
        }
        byte[] bytes = Files.readAllBytes(output);
        // The project's own scripts may print before it.
        int start = 0;
        while (start < bytes.length && !(bytes[start] == '{' && (start == 0 || bytes[start - 1] == '\n'))) {
            start++;
        }
        return Json.read(bytes, start);
    }

    private Child start(Command command, Path output) throws IOException {
        String program = command.words().get(0);
        if (Host.findProgram(program).isEmpty()) {
            throw new BridgeException(program + " is not on the PATH. Install CMake " + OLDEST_CMAKE
                    + " or later, or name built executables in <binaries>.");
        }
        return supervisor.start(command, output);
    }

    private void requireSuccess(String purpose, Child child, Path output) throws IOException {
        int code = child.exitCode();
        supervisor.requireOpen();
        if (code != 0) {
            throw new BridgeException("CMake could not " + purpose + ", so no test was run:\n"
                    + fromFirstError(
                            Text.decode(Files.readAllBytes(output)).lines().toList()));
        }
    }

    private static String fromFirstError(List<String> lines) {
        Pattern error = Pattern.compile("(?i)\\berror( \\w+)?:|CMake Error|undefined reference");
        int first = IntStream.range(0, lines.size())
                .filter(i -> error.matcher(lines.get(i)).find())
                .findFirst()
                .orElse(Math.max(0, lines.size() - LINES_IN_ERROR));
        return String.join("\n", lines.subList(first, Math.min(lines.size(), first + LINES_IN_ERROR)))
                .strip();
    }
}
