package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Expectation;
import dev.boostbridge.engine.model.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What CTest reads beside its entries: CTestCustom.cmake, and the project's default time limit.
 *
 * @param ignored the names of entries
 * @param before commands, like {@code after}
 * @param environment what those commands and all entries inherit
 */
record CTestOptions(
        Set<String> ignored,
        List<String> before,
        List<String> after,
        Optional<Duration> timeout,
        Map<String, String> environment) {
    private static final Pattern TIME_OUT = Pattern.compile("(?m)^TimeOut: *(\\d{1,9}(?:\\.\\d+)?)");
    private static final Pattern WORD = Pattern.compile("(?s)\"([^\"]*)\"?|'([^']*)'?|(?:\\\\.?|[^ \t])++");
    private static final Pattern WORD_ON_WINDOWS = Pattern.compile("\"([^\"]*)\"?|'([^']*)'?|[^ \t]+");
    private static final Pattern WINDOWS_PATH = Pattern.compile("[\"']?[^/]:\\\\|\\\\\\\\");
    private static final String FIXTURE = "CTestCustom";

    private static final List<String> VARIABLES =
            List.of("CTEST_CUSTOM_TESTS_IGNORE", "CTEST_CUSTOM_PRE_TEST", "CTEST_CUSTOM_POST_TEST");

    /** Runs CTestCustom.cmake, in its folder. */
    interface ScriptRunner {
        ScriptScope run(Path script, Map<String, String> environment) throws IOException;
    }

    static ScriptRunner byCMake(BuildTool tool) {
        return (script, environment) -> {
            ScriptVariables changes = new ScriptVariables(tool.newFolder());
            List<List<String>> values =
                    tool.evaluate(script, VARIABLES, requireNonNull(script.getParent()), environment, changes::around);
            Map<String, String> variables = new HashMap<>();
            VARIABLES.forEach(name -> variables.put(name, String.join(";", values.get(VARIABLES.indexOf(name)))));
            return new ScriptScope(variables, changes.appliedTo(environment));
        };
    }

    /** @param presetsTimeout in seconds, or empty */
    static CTestOptions read(
            Path buildRoot, String presetsTimeout, Map<String, String> environment, ScriptRunner runner)
            throws IOException {
        String seconds = presetsTimeout;
        for (String name : List.of("CTestConfiguration.ini", "DartConfiguration.tcl")) {
            Matcher limit = TIME_OUT.matcher(
                    Files.exists(buildRoot.resolve(name)) ? Files.readString(buildRoot.resolve(name), ISO_8859_1) : "");
            seconds = seconds.isEmpty() && limit.find() ? limit.group(1) : seconds;
        }
        Optional<Duration> timeout = Optional.of(seconds)
                .filter(text -> !text.isEmpty())
                .map(text -> Duration.ofMillis(Math.round(1000 * Double.parseDouble(text))))
                .filter(limit -> !limit.isZero());
        Optional<Path> custom = Stream.of("CTestCustom.cmake", "CTestCustom.ctest")
                .map(buildRoot::resolve)
                .filter(Files::exists)
                .findFirst();
        if (custom.isEmpty()) {
            return new CTestOptions(Set.of(), List.of(), List.of(), timeout, environment);
        }
        ScriptScope after = runner.run(custom.get(), environment);
        List<List<String>> values = VARIABLES.stream()
                .map(name -> ScriptParser.itemsOf(after.variables().getOrDefault(name, "")))
                .toList();
        return new CTestOptions(Set.copyOf(values.get(0)), values.get(1), values.get(2), timeout, after.environment());
    }

    /** The commands before and after the tests are a fixture that every entry requires. */
    Set<String> fixtures() {
        return before.isEmpty() && after.isEmpty() ? Set.of() : Set.of(FIXTURE);
    }

    List<CTestEntry> asEntries(Path buildRoot) {
        List<CTestEntry> entries = new ArrayList<>();
        for (int i = 0; i < before.size() + after.size(); i++) {
            boolean isBefore = i < before.size();
            String text = isBefore ? before.get(i) : after.get(i - before.size());
            Set<String> previous = entries.isEmpty()
                    ? Set.of()
                    : Set.of(entries.get(entries.size() - 1).name());
            entries.add(new CTestEntry(
                    (isBefore ? "CTEST_CUSTOM_PRE_TEST " : "CTEST_CUSTOM_POST_TEST ") + (i + 1),
                    Location.UNKNOWN,
                    wordsOf(text),
                    buildRoot,
                    environment,
                    List.of(),
                    Optional.empty(),
                    false,
                    new Constraints(
                            Set.of(),
                            1,
                            previous,
                            isBefore ? fixtures() : Set.of(),
                            Set.of(),
                            isBefore ? Set.of() : fixtures(),
                            Set.of()),
                    Expectation.NONE));
        }
        return entries;
    }

    /**
     * Splits a command as CMake does. A quote counts only where a word begins, and a backslash escapes unless the
     * command begins with a path of Windows.
     */
    static List<String> wordsOf(String command) {
        boolean escapes = !WINDOWS_PATH.matcher(command).lookingAt();
        return (escapes ? WORD : WORD_ON_WINDOWS)
                .matcher(command)
                .results()
                .map(word -> {
                    String quoted = word.group(1) == null ? word.group(2) : word.group(1);
                    if (quoted != null) {
                        return quoted;
                    }
                    return escapes ? word.group().replaceAll("(?s)\\\\(.?)", "$1") : word.group();
                })
                .toList();
    }
}
