package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.Json;
import java.util.ArrayList;
import java.util.List;

/** What a test preset says of CTest's entries. */
record TestPreset(String name, JsonNode json, PresetMacros macros) {
    /** In seconds, or empty. */
    String timeout() {
        return json.at("/execution/timeout").asText();
    }

    boolean demandsTests() {
        String action = json.at("/execution/noTestsAction").asText("default");
        return (action.equals("default") ? Host.variable("CTEST_NO_TESTS_ACTION", macros.environment()) : action)
                .equals("error");
    }

    /** The words that it adds to each entry's command. */
    List<String> arguments() {
        return Json.texts(json.at("/execution/testPassthroughArguments")).stream()
                .map(macros::expand)
                .toList();
    }

    /** Its filter as options of ctest. Unlike {@code --preset}, these work in any build directory. */
    List<String> filterOptions() {
        List<String> words = new ArrayList<>();
        JsonNode include = json.at("/filter/include");
        JsonNode exclude = json.at("/filter/exclude");
        add(words, "-R", include.path("name").asText());
        add(words, "-L", include.path("label").asText());
        add(words, "-I", numbers(include.path("index")));
        add(words, "-U", include.path("useUnion").asBoolean() ? "ON" : "");
        add(words, "-E", exclude.path("name").asText());
        add(words, "-LE", exclude.path("label").asText());
        add(words, "-FA", exclude.at("/fixtures/any").asText());
        add(words, "-FS", exclude.at("/fixtures/setup").asText());
        add(words, "-FC", exclude.at("/fixtures/cleanup").asText());
        return words;
    }

    private void add(List<String> words, String option, String text) {
        String value = macros.expand(text);
        words.addAll(value.isEmpty() ? List.of() : List.of(option, value));
    }

    /** An index is a range with further numbers, or the name of a file that holds those. */
    private static String numbers(JsonNode index) {
        if (!index.isObject()) {
            return index.asText();
        }
        List<String> numbers = new ArrayList<>();
        List.of("start", "end", "stride")
                .forEach(key -> numbers.add(index.path(key).asText()));
        numbers.addAll(Json.texts(index.path("specificTests")));
        return String.join(",", numbers);
    }
}
