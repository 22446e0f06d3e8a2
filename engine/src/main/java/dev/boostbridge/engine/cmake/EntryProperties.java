package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Expectation;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.text.Json;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the tests that CTest lists into entries. */
final class EntryProperties {
    // These properties change no verdict: CTest only shows them, or orders entries by them.
    private static final Set<String> WITHOUT_BEARING = Set.of("COST", "DEF_SOURCE_LINE", "_BACKTRACE_TRIPLES");

    private final Path buildRoot;
    private final CTestOptions options;
    private final Optional<TestPreset> preset;
    private final Map<String, String> unhonoured = new TreeMap<>();

    /** One test, with its properties as CTest's JSON has them. */
    record Listed(String name, Location location, List<String> command, Map<String, JsonNode> properties) {}

    EntryProperties(Path buildRoot, CTestOptions options, Optional<TestPreset> preset) {
        this.buildRoot = buildRoot;
        this.options = options;
        this.preset = preset;
    }

    /** Each property that has no effect here, with the first entry that has it. */
    Map<String, String> unhonoured() {
        return unhonoured;
    }

    static void warnOf(Map<String, String> unhonoured, Notices notices) {
        if (!unhonoured.isEmpty()) {
            notices.warn("These CTest properties have no effect here: "
                    + unhonoured.entrySet().stream()
                            .map(entry -> entry.getKey() + " (of " + entry.getValue() + ")")
                            .collect(joining(", "))
                    + ".");
        }
    }

    /** Adds the commands of CTestCustom.cmake, and holds the entries against the test preset. */
    List<CTestEntry> completed(List<CTestEntry> entries) {
        if (preset.filter(TestPreset::demandsTests).isPresent()
                && entries.stream().allMatch(CTestEntry::isDisabled)) {
            throw BridgeException.usage("The test preset " + preset.get().name()
                    + " leaves no CTest entry to run, and its noTestsAction calls that an error."
                    + " Correct its filter, or register the tests with add_test.");
        }
        return Stream.concat(entries.stream(), options.asEntries(buildRoot).stream())
                .toList();
    }

    CTestEntry entryOf(Listed test, Map<String, String> inherited, Predicate<String> isLeftOut) {
        String name = test.name();
        Map<String, JsonNode> unread = new HashMap<>(test.properties());
        List<String> command = new ArrayList<>(test.command());
        preset.ifPresent(found -> command.addAll(found.arguments()));
        Optional<Duration> otherwise = unread.containsKey("TIMEOUT") ? Optional.empty() : options.timeout();
        long millis = Math.round(1000 * take(unread, "TIMEOUT").asDouble());
        int processors = Math.max(1, take(unread, "PROCESSORS").asInt());
        CTestEntry entry = new CTestEntry(
                name,
                test.location(),
                command,
                buildRoot.resolve(take(unread, "WORKING_DIRECTORY").asText()),
                Environment.of(list(unread, "ENVIRONMENT"), list(unread, "ENVIRONMENT_MODIFICATION"), inherited),
                list(unread, "LABELS"),
                millis > 0 ? Optional.of(Duration.ofMillis(millis)) : otherwise,
                take(unread, "DISABLED").asBoolean() || isLeftOut.test(name),
                new Constraints(
                        set(unread, "RESOURCE_LOCK"),
                        take(unread, "RUN_SERIAL").asBoolean() ? Constraints.ALL_PROCESSORS : processors,
                        set(unread, "DEPENDS"),
                        set(unread, "FIXTURES_SETUP"),
                        Stream.concat(list(unread, "FIXTURES_REQUIRED").stream(), options.fixtures().stream())
                                .collect(Collectors.toUnmodifiableSet()),
                        set(unread, "FIXTURES_CLEANUP"),
                        set(unread, "REQUIRED_FILES")),
                new Expectation(
                        take(unread, "WILL_FAIL").asBoolean(),
                        take(unread, "SKIP_RETURN_CODE").asInt(-1),
                        list(unread, "PASS_REGULAR_EXPRESSION"),
                        list(unread, "FAIL_REGULAR_EXPRESSION"),
                        list(unread, "SKIP_REGULAR_EXPRESSION")));
        for (String property : unread.keySet()) {
            if (!WITHOUT_BEARING.contains(property)) {
                unhonoured.putIfAbsent(property, name);
            }
        }
        return entry;
    }

    private static JsonNode take(Map<String, JsonNode> unread, String property) {
        return requireNonNullElse(unread.remove(property), MissingNode.getInstance());
    }

    private static List<String> list(Map<String, JsonNode> unread, String property) {
        return unread.containsKey(property) ? Json.texts(take(unread, property)) : List.of();
    }

    private static Set<String> set(Map<String, JsonNode> unread, String property) {
        return unread.containsKey(property) ? Set.copyOf(list(unread, property)) : Set.of();
    }
}
