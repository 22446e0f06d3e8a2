package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Names the keys of a build or test preset that have no effect. A key that a later CMake adds is among them. */
final class UnheededKeys {
    private static final Set<String> HEEDED = Set.of(
            "name",
            "hidden",
            "inherits",
            "condition",
            "vendor",
            "displayName",
            "description",
            "$comment",
            "environment",
            "configurePreset",
            "inheritConfigureEnvironment",
            "configuration",
            "jobs",
            "filter",
            "output.$comment",
            "output.outputOnFailure",
            "execution.$comment",
            "execution.timeout",
            "execution.noTestsAction",
            "execution.testPassthroughArguments");

    /** A setting that does for cases what a key does for entries. */
    private record Counterpart(Setting<?> setting, String value) {}

    private UnheededKeys() {}

    /** Nothing if all have their effect, or the user has given the settings that stand for them. */
    static Optional<String> of(Preset preset, Settings settings) {
        String keys = flattened(preset.json()).entrySet().stream()
                .filter(key -> !HEEDED.contains(key.getKey()) && !asksForNothing(key.getKey(), key.getValue()))
                .flatMap(key -> describe(key.getKey(), key.getValue(), settings).stream())
                .collect(joining(", "));
        return keys.isEmpty() ? Optional.empty() : Optional.of(keys + " of the " + preset);
    }

    private static Map<String, JsonNode> flattened(JsonNode preset) {
        Map<String, JsonNode> keys = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : preset.properties()) {
            if (field.getKey().equals("output") || field.getKey().equals("execution")) {
                field.getValue()
                        .properties()
                        .forEach(inner -> keys.put(field.getKey() + "." + inner.getKey(), inner.getValue()));
            } else {
                keys.put(field.getKey(), field.getValue());
            }
        }
        return keys;
    }

    private static boolean asksForNothing(String key, JsonNode value) {
        if (value.isBoolean()) {
            return value.asBoolean() == key.equals("execution.interactiveDebugging");
        }
        // For jobs, an empty text asks for one on each core.
        return value.asText().equals("default") || (Preset.isEmpty(value) && !key.equals("execution.jobs"));
    }

    private static Optional<String> describe(String key, JsonNode value, Settings settings) {
        Optional<Counterpart> counterpart = counterpartOf(key, value);
        if (counterpart.isEmpty()) {
            return Optional.of(key);
        }
        return counterpart
                .filter(other -> settings.given(other.setting()).isEmpty())
                .map(other -> key + " (try " + settings.wording().set(other.setting(), other.value()) + ")");
    }

    private static Optional<Counterpart> counterpartOf(String key, JsonNode value) {
        int count = Math.max(1, value.path("count").asInt());
        return Optional.ofNullable(
                switch (key) {
                    case "execution.jobs" -> new Counterpart(Setting.JOBS, value.asInt() > 0 ? value.asText() : "1C");
                    case "execution.stopOnFailure" -> new Counterpart(Setting.FAIL_FAST, "true");
                    case "execution.scheduleRandom" -> new Counterpart(Setting.SHUFFLE, "true");
                    case "execution.repeat" ->
                        value.path("mode").asText().equals("until-fail")
                                ? new Counterpart(Setting.REPEAT, Integer.toString(count))
                                : new Counterpart(Setting.RETRIES, Integer.toString(count - 1));
                    default -> null;
                });
    }
}
