package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.text.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What CMake will not say of {@code CMakePresets.json}, {@code CMakeUserPresets.json} and the files that they include:
 * a preset's directory, configuration and environment. Conditions, filters and errors are left to CMake and CTest.
 */
final class Presets {
    private static final Pattern MACRO = Pattern.compile("\\$(env|penv|)\\{([^}]*)}");
    private static final int DEEPEST = 50;

    private final Path sourceDirectory;
    private final String given;
    private final String name;
    private final Map<Path, JsonNode> files = new LinkedHashMap<>();

    private record Preset(JsonNode json, Path file) {}

    /** A file that cannot be read is left for CMake to complain of. */
    Presets(Path sourceDirectory, String anyPreset) {
        this.sourceDirectory = sourceDirectory;
        this.given = anyPreset;
        read(sourceDirectory.resolve("CMakePresets.json"));
        read(sourceDirectory.resolve("CMakeUserPresets.json"));
        name = Stream.of("testPresets", "buildPresets")
                .flatMap(kind -> lineage(kind, given).stream())
                .map(preset -> preset.json().path("configurePreset").asText())
                .filter(configure -> !configure.isEmpty()
                        && lineage("configurePresets", given).stream()
                                .limit(1)
                                .allMatch(own -> own.json().path("hidden").asBoolean()))
                .findFirst()
                .orElse(given);
    }

    String configurePreset() {
        return name;
    }

    Optional<Path> binaryDirectory() {
        return Optional.of(field(lineage("configurePresets", name), "binaryDir"))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> sourceDirectory.resolve(folder).normalize());
    }

    /** The configuration that the named test or build preset gives. */
    Optional<String> configuration() {
        return Stream.of("testPresets", "buildPresets")
                .map(kind -> field(named(kind), "configuration"))
                .filter(found -> !found.isEmpty())
                .findFirst();
    }

    /** The test preset with the given name, if it leaves out some entries. */
    Optional<String> filteringTestPreset() {
        return Optional.of(given)
                .filter(test -> named("testPresets").stream()
                        .anyMatch(preset -> preset.json().has("filter")));
    }

    /** In seconds; empty if the test preset with the given name has none. */
    String timeout() {
        return field(named("testPresets"), "execution/timeout");
    }

    /** A checksum of the environment variables that the preset files read. */
    long checksumOfVariables() {
        return Checksum.of(files.values().stream()
                .flatMap(json -> MACRO.matcher(textOf(json)).results())
                .map(macro -> macro.group(1).isEmpty() ? "" : String.valueOf(System.getenv(macro.group(2))))
                .toList());
    }

    private static String textOf(JsonNode json) {
        StringBuilder text = new StringBuilder(json.isTextual() ? json.asText() : "");
        json.forEach(child -> text.append(textOf(child)));
        return text.toString();
    }

    private List<Preset> named(String kind) {
        List<Preset> lineage = lineage(kind, given);
        return field(lineage, "configurePreset").equals(name) ? lineage : new ArrayList<>();
    }

    private void read(Path file) {
        if (files.putIfAbsent(file, MissingNode.getInstance()) != null) {
            return;
        }
        try {
            JsonNode json = Json.read(file);
            files.put(file, json);
            for (String included : Json.texts(json.path("include"))) {
                read(file.resolveSibling(expand(included, new Preset(json, file), given, Map.of(), 0))
                        .normalize());
            }
        } catch (IOException | InvalidPathException e) {
            // A missing file stays in the list, so that we configure again when it appears.
        }
    }

    Set<Path> files() {
        return files.keySet();
    }

    Map<String, String> buildEnvironment() {
        return environmentOf("buildPresets", named("buildPresets").isEmpty() ? "" : given);
    }

    /**
     * The environment of the named test preset, or else of the first one that belongs to the configure preset and that
     * CTest offers.
     */
    Map<String, String> testEnvironment() {
        if (!named("testPresets").isEmpty()) {
            return environmentOf("testPresets", given);
        }
        return all("testPresets").stream()
                .filter(preset -> !preset.json().path("hidden").asBoolean())
                .map(preset -> preset.json().path("name").asText())
                .filter(test ->
                        field(lineage("testPresets", test), "configurePreset").equals(name) && isOffered(test))
                .findFirst()
                .map(test -> environmentOf("testPresets", test))
                .orElse(Map.of());
    }

    private boolean isOffered(String test) {
        return lineage("testPresets", test).stream()
                        .noneMatch(preset -> preset.json().has("condition"))
                || Question.ask(new Command(List.of("ctest", "--list-presets"), sourceDirectory, Map.of()))
                        .orElse("")
                        .contains("  \"" + test + "\"");
    }

    /** Refuses a test preset whose condition is false, as CTest does. */
    void requireOffered() {
        if (!named("testPresets").isEmpty() && !isOffered(given)) {
            throw BridgeException.usage("The test preset " + given
                    + " is disabled here by its condition. \"ctest --list-presets\" shows the others.");
        }
    }

    private Map<String, String> environmentOf(String kind, String preset) {
        List<Preset> lineage = lineage(kind, preset);
        if (!field(lineage, "inheritConfigureEnvironment").equals("false")) {
            lineage.addAll(lineage("configurePresets", name));
        }
        return environment(lineage, preset.isEmpty() ? name : preset);
    }

    /** Empty if the configure preset does not set it. */
    String cacheVariable(String variable) {
        return field(lineage("configurePresets", name), "cacheVariables/" + variable);
    }

    /**
     * The preset's toolchain file, if its path is relative. CMake looks for that from the build directory, and coverage
     * uses another directory than the preset's.
     */
    Optional<Path> relativeToolchainFile() {
        List<Preset> lineage = lineage("configurePresets", name);
        String own = field(lineage, "toolchainFile");
        String file = own.isEmpty() ? cacheVariable("CMAKE_TOOLCHAIN_FILE") : own;
        if (file.isEmpty() || new File(file).isAbsolute()) {
            return Optional.empty();
        }
        return Optional.of(sourceDirectory
                        .resolve(field(lineage, "binaryDir"))
                        .resolve(file)
                        .normalize())
                .filter(Files::isRegularFile);
    }

    private List<Preset> all(String kind) {
        List<Preset> presets = new ArrayList<>();
        files.forEach((file, json) -> json.path(kind).forEach(preset -> presets.add(new Preset(preset, file))));
        return presets;
    }

    /** The preset and those that it inherits from, the one that wins first. */
    private List<Preset> lineage(String kind, String wanted) {
        List<Preset> lineage = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<String> unvisited = new ArrayDeque<>(List.of(wanted));
        while (!unvisited.isEmpty()) {
            String next = unvisited.pop();
            for (Preset preset : all(kind)) {
                if (preset.json().path("name").asText().equals(next) && seen.add(next)) {
                    lineage.add(preset);
                    new ArrayDeque<>(Json.texts(preset.json().path("inherits")))
                            .descendingIterator()
                            .forEachRemaining(unvisited::push);
                }
            }
        }
        return lineage;
    }

    private String field(List<Preset> lineage, String path) {
        for (Preset preset : lineage) {
            JsonNode value = preset.json().at("/" + path);
            if (!value.isMissingNode()) {
                return expand(
                        value.isObject() ? value.path("value").asText() : value.asText(""),
                        preset,
                        name,
                        definitions(lineage),
                        0);
            }
        }
        return "";
    }

    private static Map<String, Preset> definitions(List<Preset> lineage) {
        Map<String, Preset> definitions = new TreeMap<>();
        lineage.forEach(preset -> preset.json()
                .path("environment")
                .fieldNames()
                .forEachRemaining(variable -> definitions.putIfAbsent(variable, preset)));
        definitions
                .entrySet()
                .removeIf(entry -> entry.getValue()
                        .json()
                        .path("environment")
                        .path(entry.getKey())
                        .isNull());
        return definitions;
    }

    private Map<String, String> environment(List<Preset> lineage, String presetName) {
        Map<String, Preset> definitions = definitions(lineage);
        Map<String, String> environment = new TreeMap<>();
        definitions.forEach((variable, preset) ->
                environment.put(variable, expand("$env{" + variable + "}", preset, presetName, definitions, 0)));
        return environment;
    }

    private String expand(String text, Preset owner, String presetName, Map<String, Preset> definitions, int depth) {
        return MACRO.matcher(text).replaceAll(macro -> {
            String word = macro.group(2);
            Preset definition = macro.group(1).equals("env") && depth < DEEPEST ? definitions.get(word) : null;
            if (definition != null) {
                return Matcher.quoteReplacement(expand(
                        definition.json().path("environment").path(word).asText(),
                        definition,
                        presetName,
                        definitions,
                        depth + 1));
            }
            return Matcher.quoteReplacement(
                    macro.group(1).isEmpty()
                            ? builtIn(word, owner, presetName)
                            : requireNonNullElse(System.getenv(word), ""));
        });
    }

    private String builtIn(String macro, Preset owner, String presetName) {
        return switch (macro) {
            case "sourceDir" -> sourceDirectory.toString();
            case "sourceParentDir" -> String.valueOf(sourceDirectory.getParent());
            case "sourceDirName" -> String.valueOf(sourceDirectory.getFileName());
            case "fileDir" -> String.valueOf(owner.file().getParent());
            case "presetName" -> presetName;
            case "generator" -> field(lineage("configurePresets", name), "generator");
            case "hostSystemName" -> Host.name();
            case "pathListSep" -> File.pathSeparator;
            case "dollar" -> "$";
            default -> "";
        };
    }
}
