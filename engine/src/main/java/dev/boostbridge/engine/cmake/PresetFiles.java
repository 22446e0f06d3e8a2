package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads {@code CMakePresets.json}, {@code CMakeUserPresets.json} and the files that they include. */
final class PresetFiles {
    // From this version on, ${fileDir} is the folder of the file that spells it, whoever inherits it.
    private static final int FILE_DIR_STAYS = 12;

    private final Path sourceDirectory;
    private final Map<Path, JsonNode> files = new LinkedHashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final Map<Preset.Kind, String> listings = new EnumMap<>(Preset.Kind.class);

    PresetFiles(Path sourceDirectory) {
        this.sourceDirectory = sourceDirectory;
        for (String name : List.of("CMakePresets.json", "CMakeUserPresets.json")) {
            if (Files.exists(sourceDirectory.resolve(name))) {
                read(sourceDirectory.resolve(name));
            }
        }
    }

    Path sourceDirectory() {
        return sourceDirectory;
    }

    Set<Path> paths() {
        return files.keySet();
    }

    /** A sentence on the first file that could not be read. */
    Optional<String> problem() {
        return problems.stream().findFirst();
    }

    /** The preset with all that it inherits. A hidden one cannot be used, and so is not found. */
    Optional<Preset> find(Preset.Kind kind, String name) {
        Map<String, Preset> lineage = new LinkedHashMap<>();
        addLineage(name, declared(kind), lineage);
        List<Preset> all = List.copyOf(lineage.values());
        return all.stream()
                .findFirst()
                .filter(own -> !own.isHidden())
                .map(own -> own.inheriting(all.subList(1, all.size())));
    }

    List<Preset> all(Preset.Kind kind) {
        return declared(kind).keySet().stream()
                .flatMap(name -> find(kind, name).stream())
                .toList();
    }

    /** Whether its condition holds. That is left to CMake. */
    boolean isOffered(Preset preset) {
        return !preset.json().has("condition")
                || listings.computeIfAbsent(preset.kind(), this::listing).contains("  \"" + preset.name() + "\"");
    }

    private String listing(Preset.Kind kind) {
        return Question.ask(new Command(List.of(kind.listing.split(" ", -1)), sourceDirectory, Map.of()))
                .orElse("");
    }

    /** A checksum of the environment variables that the files read. */
    long checksumOfVariables() {
        return Checksum.of(files.values().stream()
                .flatMap(PresetMacros::variablesIn)
                .map(name -> String.valueOf(System.getenv(name)))
                .toList());
    }

    private Map<String, Preset> declared(Preset.Kind kind) {
        Map<String, Preset> presets = new LinkedHashMap<>();
        files.forEach((file, json) -> {
            for (JsonNode preset : json.path(kind.word + "Presets")) {
                if (preset instanceof ObjectNode fields) {
                    presets.putIfAbsent(fields.path("name").asText(), new Preset(kind, fields, file));
                }
            }
        });
        return presets;
    }

    private static void addLineage(String name, Map<String, Preset> declared, Map<String, Preset> lineage) {
        Preset preset = declared.get(name);
        if (preset != null && lineage.putIfAbsent(name, preset) == null) {
            Json.texts(preset.json().path("inherits")).forEach(parent -> addLineage(parent, declared, lineage));
        }
    }

    private void read(Path file) {
        if (files.putIfAbsent(file, MissingNode.getInstance()) != null) {
            return;
        }
        try {
            JsonNode json = parse(new String(Files.readAllBytes(file), UTF_8));
            files.put(
                    file, json.path("version").asInt() < FILE_DIR_STAYS ? json : PresetMacros.withFileDir(json, file));
            PresetMacros macros = PresetMacros.ofFile(sourceDirectory, file);
            for (String included : Json.texts(json.path("include"))) {
                read(file.resolveSibling(macros.expand(included)).normalize());
            }
        } catch (NoSuchFileException e) {
            problems.add(file + " is included among the presets, but does not exist.");
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            problems.add(file + line + " cannot be read as JSON: " + e.getOriginalMessage() + ".");
        } catch (IOException | InvalidPathException e) {
            problems.add(file + " cannot be read: " + e.getMessage() + ".");
        }
    }

    /** Takes what some version of CMake takes beyond standard JSON. */
    static JsonNode parse(String text) throws IOException {
        try (JsonParser parser = Json.FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            for (JsonReadFeature liberty : List.of(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)) {
                parser.enable(liberty.mappedFeature());
            }
            JsonNode json = Json.read(parser);
            if (!json.isObject()) {
                throw new IOException("it holds no JSON object");
            }
            return json;
        }
    }
}
