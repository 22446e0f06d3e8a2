package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.LineReader;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs cmake and ctest. */
final class Tool {
    private static final int LINES_IN_ERROR = 60;
    private static final Pattern CHATTER =
            Pattern.compile("ninja: no work.*|\\[ *\\d+%] Built target .*|Not searching for unused variables.*");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Supervisor supervisor;
    private final Path directory;
    private final Notices notices;

    Tool(Supervisor supervisor, Path directory, Notices notices) {
        this.supervisor = supervisor;
        this.directory = directory;
        this.notices = notices;
    }

    Tool in(Path otherDirectory) {
        return new Tool(supervisor, otherDirectory, notices);
    }

    /** Shows its output as it comes. A failure repeats the output from the first error on. */
    void run(String purpose, List<String> words) throws IOException {
        run(purpose, words, CHATTER.asMatchPredicate().negate());
    }

    JsonNode json(String purpose, List<String> words) throws IOException {
        List<String> lines = run(purpose, words, line -> false);
        return JSON.readTree(String.join("\n", lines.subList(Math.max(0, lines.indexOf("{")), lines.size())));
    }

    static JsonNode json(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }

    private List<String> run(String purpose, List<String> words, Predicate<String> isShown) throws IOException {
        if (Host.findProgram(words.get(0)).isEmpty()) {
            throw new BridgeException(words.get(0)
                    + " is not on the PATH. Install CMake 3.14 or later, or name built executables in <binaries>.");
        }
        Path output = supervisor.newFile(".out");
        List<String> lines = new ArrayList<>();
        try (InputStream in = Files.newInputStream(output);
                Child child = supervisor.start(new Command(words, directory, Map.of()), output)) {
            LineReader reader = new LineReader(in);
            for (boolean ended = false; !ended; ) {
                ended = child.waitFor(Duration.ofMillis(100));
                for (String line = reader.next(); line != null; line = reader.next()) {
                    lines.add(line);
                    if (isShown.test(line)) {
                        notices.info(line);
                    }
                }
            }
            lines.add(reader.unfinished());
            supervisor.requireOpen();
            if (child.exitCode() != 0) {
                throw new BridgeException(
                        "CMake could not " + purpose + ", so no test was run:\n" + fromFirstError(lines));
            }
        }
        return lines;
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
