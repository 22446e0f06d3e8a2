package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.model.Launch;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One CTest test that starts a given executable.
 *
 * @param launch without its filters
 * @param ignored its properties that the bridge cannot honour
 */
record Registration(
        String name,
        Launch launch,
        List<String> filters,
        Optional<Duration> timeout,
        boolean isDisabled,
        List<String> ignored) {
    private static final Set<String> HONOURED_OR_HARMLESS = Set.of(
            "WORKING_DIRECTORY",
            "ENVIRONMENT",
            "ENVIRONMENT_MODIFICATION",
            "TIMEOUT",
            "DISABLED",
            "COST",
            "PROCESSORS",
            "DEF_SOURCE_LINE",
            "_BACKTRACE_TRIPLES");
    // Any other program that merely has the executable among its arguments is another test, and is never started.
    private static final Pattern WRAPPER =
            Pattern.compile("(?i)wine.*|qemu-.*|valgrind|env|node|mpiexec.*|mpirun|xvfb-run|.*emulator.*");

    static Optional<Registration> from(JsonNode test, Path executable, List<String> emulator) {
        List<String> command = texts(test.path("command"));
        int at = IntStream.range(0, command.size())
                .filter(i -> new File(command.get(i)).equals(executable.toFile()))
                .findFirst()
                .orElse(-1);
        if (at < 0 || (at > 0 && !isWrapper(command, emulator))) {
            return Optional.empty();
        }
        Map<String, JsonNode> properties = new TreeMap<>();
        test.path("properties")
                .forEach(property -> properties.put(property.path("name").asText(), property.path("value")));
        Function<String, JsonNode> property = name -> properties.getOrDefault(name, test.path("absent"));

        List<String> words = command.subList(at + 1, command.size());
        int separator = words.contains("--") ? words.indexOf("--") : words.size();
        Options options = new Options(words.subList(0, separator));
        List<String> kept = new ArrayList<>(options.passedOn());
        options.random().ifPresent(seed -> kept.add(seed.isEmpty() ? "--random" : "--random=" + seed));
        Launch launch = new Launch(
                kept,
                words.subList(Math.min(separator + 1, words.size()), words.size()),
                Path.of(property.apply("WORKING_DIRECTORY").asText(String.valueOf(executable.getParent()))),
                Environment.of(texts(property.apply("ENVIRONMENT")), texts(property.apply("ENVIRONMENT_MODIFICATION"))),
                command.subList(0, at));
        long millis = Math.round(1000 * property.apply("TIMEOUT").asDouble());
        return Optional.of(new Registration(
                test.path("name").asText(),
                launch,
                options.filters(),
                millis > 0 ? Optional.of(Duration.ofMillis(millis)) : Optional.empty(),
                property.apply("DISABLED").asBoolean(),
                properties.keySet().stream()
                        .filter(name -> !HONOURED_OR_HARMLESS.contains(name))
                        .toList()));
    }

    private static boolean isWrapper(List<String> command, List<String> emulator) {
        String program = new File(command.get(0)).getName();
        return WRAPPER.matcher(program).matches()
                || (program.startsWith("cmake")
                        && command.subList(1, Math.min(3, command.size())).equals(List.of("-E", "env")))
                || (!emulator.isEmpty() && new File(emulator.get(0)).getName().equals(program));
    }

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(element -> texts.add(element.asText()));
        return texts;
    }
}
