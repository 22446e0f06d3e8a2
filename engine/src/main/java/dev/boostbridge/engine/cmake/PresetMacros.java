package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * What macros such as {@code ${sourceDir}} mean in the preset that is used. They mean the same in all that it inherits.
 *
 * @param variables the preset's environment, not yet expanded
 */
record PresetMacros(
        Path sourceDirectory, Path file, String presetName, String generator, Map<String, String> variables) {
    private static final Pattern MACRO = Pattern.compile("\\$(env|penv|vendor|)\\{([^}]*)}");

    /** For what stands outside any preset. */
    static PresetMacros ofFile(Path sourceDirectory, Path file) {
        return new PresetMacros(sourceDirectory, file, "", "", Map.of());
    }

    /** @param configure the preset itself, or the configure preset that it belongs to */
    static PresetMacros of(Path sourceDirectory, Preset preset, Preset configure) {
        Map<String, String> variables = new TreeMap<>();
        boolean inherits = preset.json().path("inheritConfigureEnvironment").asBoolean(true);
        for (Preset giver : inherits ? List.of(configure, preset) : List.of(preset)) {
            giver.json()
                    .path("environment")
                    .properties()
                    .forEach(variable -> variables.compute(
                            variable.getKey(),
                            (name, old) -> variable.getValue().textValue()));
        }
        return new PresetMacros(
                sourceDirectory,
                preset.file(),
                preset.name(),
                configure.json().path("generator").asText(),
                variables);
    }

    Map<String, String> environment() {
        Map<String, String> environment = new TreeMap<>(variables);
        environment.replaceAll((name, value) -> expand(value, Set.of(name)));
        return environment;
    }

    String expand(String text) {
        return expand(text, Set.of());
    }

    /** @param open the variables that are being expanded, so that a circle ends */
    private String expand(String text, Set<String> open) {
        return MACRO.matcher(text)
                .replaceAll(
                        macro -> Matcher.quoteReplacement(valueOf(macro, open).orElse(macro.group())));
    }

    /** The first macro that means nothing to us, in this part of the preset or in its environment. */
    Optional<String> unknownIn(JsonNode part) {
        return Stream.concat(textsIn(part), variables.values().stream())
                .flatMap(text -> MACRO.matcher(text).results())
                .filter(macro -> valueOf(macro, Set.of()).isEmpty())
                .map(MatchResult::group)
                .findFirst();
    }

    private Optional<String> valueOf(MatchResult macro, Set<String> open) {
        String word = macro.group(2);
        String own = variables.get(word);
        if (macro.group(1).equals("env") && own != null && !open.contains(word)) {
            Set<String> deeper = new HashSet<>(open);
            deeper.add(word);
            return Optional.of(expand(own, deeper));
        }
        return switch (macro.group(1)) {
            case "env", "penv" -> Optional.of(requireNonNullElse(System.getenv(word), ""));
            case "" -> builtIn(word);
            default -> Optional.empty();
        };
    }

    private Optional<String> builtIn(String macro) {
        return Optional.ofNullable(
                switch (macro) {
                    case "sourceDir" -> sourceDirectory.toString();
                    case "sourceParentDir" -> String.valueOf(sourceDirectory.getParent());
                    case "sourceDirName" -> String.valueOf(sourceDirectory.getFileName());
                    case "fileDir" -> String.valueOf(file.getParent());
                    case "presetName" -> presetName;
                    case "generator" -> generator;
                    case "hostSystemName" -> Host.name();
                    case "pathListSep" -> File.pathSeparator;
                    case "dollar" -> "$";
                    default -> null;
                });
    }

    /** The names of the environment variables that its macros read. */
    static Stream<String> variablesIn(JsonNode json) {
        return textsIn(json)
                .flatMap(text -> MACRO.matcher(text).results())
                .filter(macro -> macro.group(1).endsWith("env"))
                .map(macro -> macro.group(2));
    }

    /** A copy in which {@code ${fileDir}} alone is expanded. */
    static JsonNode withFileDir(JsonNode json, Path file) {
        if (json.isObject()) {
            ObjectNode copy = JsonNodeFactory.instance.objectNode();
            json.properties().forEach(field -> copy.set(field.getKey(), withFileDir(field.getValue(), file)));
            return copy;
        }
        if (json.isArray()) {
            ArrayNode copy = JsonNodeFactory.instance.arrayNode();
            json.forEach(item -> copy.add(withFileDir(item, file)));
            return copy;
        }
        return json.isTextual()
                ? TextNode.valueOf(json.asText().replace("${fileDir}", String.valueOf(file.getParent())))
                : json;
    }

    private static Stream<String> textsIn(JsonNode json) {
        return json.isTextual()
                ? Stream.of(json.asText())
                : StreamSupport.stream(json.spliterator(), false).flatMap(PresetMacros::textsIn);
    }
}
