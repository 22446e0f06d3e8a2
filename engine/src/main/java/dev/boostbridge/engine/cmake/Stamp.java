package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.text.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the bridge last configured a build directory.
 *
 * @param creator the preset from which it created the directory, or empty
 * @param variables the names of the cache variables that a pom or boost-test.toml has given since
 * @param preset a checksum of the configure preset that it was last given, or empty
 * @param request all that it was asked for; empty until CMake has succeeded
 */
record Stamp(String creator, List<String> variables, String preset, String request) {
    private static final KeptFile FILE = new KeptFile("boost-test.stamp", 3);

    /** Blank where there is none. */
    static Stamp read(Path buildDirectory) {
        JsonNode json = FILE.read(buildDirectory);
        return new Stamp(
                json.path("creator").asText(),
                Json.texts(json.path("variables")),
                json.path("preset").asText(),
                json.path("request").asText());
    }

    static Stamp createdBy(String preset) {
        return new Stamp(preset, List.of(), "", "");
    }

    Stamp giving(Set<String> more) {
        return new Stamp(
                creator,
                Stream.concat(variables.stream(), more.stream()).distinct().toList(),
                preset,
                "");
    }

    void write(Path buildDirectory) {
        FILE.write(buildDirectory, json -> {
            json.writeStringField("creator", creator);
            KeptFile.writeTexts(json, "variables", variables);
            json.writeStringField("preset", preset);
            json.writeStringField("request", request);
        });
    }
}
