package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.model.NameHashes;
import dev.boostbridge.engine.text.Json;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which names each test executable of a build held when it was last listed.
 *
 * @param context all else that the names depend on; in another context they say nothing
 * @param inputs the time of each file that the build reads, when the names were last known to hold; none if the build
 *     tool does not tell
 * @param executables by the names of their targets
 */
record Holdings(String context, Map<String, Long> inputs, Map<String, Held> executables) {
    private static final KeptFile FILE = new KeptFile("boost-test-names.json", 1);
    private static final long UNKNOWN = -1;

    /**
     * @param files those that declare its units
     * @param isBehind whether a library has changed since, and the bridge has not linked it again
     */
    record Held(NameHashes names, Set<String> files, boolean isBehind) {
        Held behind() {
            return new Held(names, files, true);
        }

        /** A record's own {@code equals} takes some milliseconds to set up, and each run compares these. */
        boolean isSameAs(@Nullable Held other) {
            return other != null
                    && names.encoded().equals(other.names.encoded())
                    && files.equals(other.files)
                    && isBehind == other.isBehind;
        }
    }

    /** Empty unless it was written in this context. */
    static Holdings read(Path buildDirectory, String context) {
        JsonNode json = FILE.read(buildDirectory);
        if (!json.path("context").asText().equals(context)) {
            return new Holdings(context, Map.of(), Map.of());
        }
        return new Holdings(
                context,
                Json.map(json.path("inputs"), file -> file, JsonNode::asLong),
                Json.map(
                        json.path("executables"),
                        target -> target,
                        held -> new Held(
                                new NameHashes(held.path("names").asText()),
                                Set.copyOf(Json.texts(held.path("files"))),
                                held.path("behind").asBoolean())));
    }

    void write(Path buildDirectory) {
        FILE.write(buildDirectory, json -> {
            json.writeStringField("context", context);
            json.writeObjectFieldStart("inputs");
            for (Map.Entry<String, Long> input : inputs.entrySet()) {
                json.writeNumberField(input.getKey(), input.getValue());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("executables");
            for (Map.Entry<String, Held> executable : executables.entrySet()) {
                json.writeObjectFieldStart(executable.getKey());
                json.writeStringField("names", executable.getValue().names().encoded());
                KeptFile.writeTexts(json, "files", executable.getValue().files());
                json.writeBooleanField("behind", executable.getValue().isBehind());
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }

    boolean has(Map<String, Held> others) {
        return others.size() == executables.size()
                && others.entrySet().stream()
                        .allMatch(held -> held.getValue().isSameAs(executables.get(held.getKey())));
    }

    /** Any other time counts, also an earlier one. */
    List<Path> changedInputs() {
        return inputs.entrySet().stream()
                .filter(input -> new File(input.getKey()).lastModified() != input.getValue())
                .map(input -> Path.of(input.getKey()))
                .toList();
    }

    /** A file that was saved after the build began may not be in it, and so stays changed. */
    static Map<String, Long> timesOf(Collection<Path> files, long buildStartMillis) {
        Map<String, Long> times = new HashMap<>();
        for (Path file : files) {
            long modified = file.toFile().lastModified();
            times.put(file.toString(), modified < buildStartMillis ? modified : UNKNOWN);
        }
        return times;
    }
}
