package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One preset of CMake's. Its macros are not expanded.
 *
 * @param file the one that declares it
 */
record Preset(Kind kind, ObjectNode json, Path file) {
    private static final Set<String> NOT_INHERITED = Set.of("name", "hidden", "inherits");
    private static final Set<String> VARIABLES = Set.of("environment", "cacheVariables");
    private static final Set<String> GROUPS = Set.of("output", "execution", "filter", "include", "exclude");

    enum Kind {
        CONFIGURE("configure", "cmake --list-presets"),
        BUILD("build", "cmake --build --list-presets"),
        TEST("test", "ctest --list-presets");

        final String word;
        /** The command that shows those whose condition holds. */
        final String listing;

        Kind(String word, String listing) {
            this.word = word;
            this.listing = listing;
        }
    }

    String name() {
        return json.path("name").asText();
    }

    boolean isHidden() {
        return json.path("hidden").asBoolean();
    }

    String configurePreset() {
        return json.path("configurePreset").asText();
    }

    /** @param ancestors the one that wins comes first */
    Preset inheriting(List<Preset> ancestors) {
        ObjectNode merged = json.deepCopy();
        ancestors.forEach(
                ancestor -> fill(merged, ancestor.json.deepCopy().remove(NOT_INHERITED), /* mayBeEmpty= */ false));
        return new Preset(kind, merged, file);
    }

    private static void fill(ObjectNode child, JsonNode parent, boolean mayBeEmpty) {
        for (Map.Entry<String, JsonNode> field : parent.properties()) {
            String key = field.getKey();
            JsonNode own = child.path(key);
            if (own.isMissingNode() || (!mayBeEmpty && isEmpty(own))) {
                child.set(key, field.getValue());
            } else if (own instanceof ObjectNode group && (VARIABLES.contains(key) || GROUPS.contains(key))) {
                fill(group, field.getValue(), VARIABLES.contains(key));
            }
        }
    }

    static boolean isEmpty(JsonNode value) {
        return value.isTextual() ? value.asText().isEmpty() : value.isArray() && value.isEmpty();
    }

    @Override
    public String toString() {
        return kind.word + " preset " + name();
    }
}
