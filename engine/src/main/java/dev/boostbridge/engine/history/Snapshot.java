package dev.boostbridge.engine.history;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The history of the journals that are folded and gone, as one JSON file.
 *
 * @param folded the runs that it holds though their journals may still be there
 */
record Snapshot(History history, Set<String> folded) {
    private static final int VERSION = 1;

    /** One that is damaged or of another version gives a history which knows that it has lost something. */
    static Snapshot read(Path file) {
        History history = new History();
        try {
            JsonNode root = Json.read(file);
            if (root.path("version").asInt() != VERSION) {
                throw new IOException("it is of another version");
            }
            history.lostAt = root.path("lostAt").asLong();
            history.createdFiles.addAll(Json.texts(root.path("createdFiles")));
            root.path("spans")
                    .forEach(span -> history.spans.put(
                            span.path(0).asLong(), span.path(1).asLong()));
            root.path("binaries").properties().forEach(binary -> read(binary.getValue(), history.of(binary.getKey())));
            return new Snapshot(history, new TreeSet<>(Json.texts(root.path("folded"))));
        } catch (IOException e) {
            history.lostAt = file.toFile().lastModified();
            return new Snapshot(history, new TreeSet<>());
        }
    }

    private static void read(JsonNode json, BinaryHistory binary) {
        for (JsonNode row : json.path("outcomes")) {
            binary.add(new BinaryHistory.Outcome(
                    row.path(0).asLong(),
                    row.path(1).asLong(),
                    row.path(2).asLong(),
                    row.path(3).asLong(),
                    row.path(4).asInt() == 1));
        }
        json.path("cases").properties().forEach(entry -> {
            BinaryHistory.Case known = binary.of(entry.getKey());
            JsonNode row = entry.getValue();
            known.judge(row.path(0).asInt() == 1, row.path(1).asLong());
            known.problemAt = row.path(2).asLong();
            known.batchAt = row.path(3).asLong();
            known.micros = row.path(4).asLong();
        });
    }

    void write(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.FACTORY.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeNumberField("lostAt", history.lostAt);
            for (Map.Entry<String, Set<String>> names :
                    List.of(Map.entry("folded", folded), Map.entry("createdFiles", history.createdFiles))) {
                json.writeFieldName(names.getKey());
                json.writeArray(
                        names.getValue().toArray(String[]::new),
                        0,
                        names.getValue().size());
            }
            json.writeArrayFieldStart("spans");
            for (Map.Entry<Long, Long> span : history.spans.entrySet()) {
                row(json, span.getKey(), span.getValue());
            }
            json.writeEndArray();
            json.writeObjectFieldStart("binaries");
            for (Map.Entry<String, BinaryHistory> binary : history.binaries.entrySet()) {
                json.writeObjectFieldStart(binary.getKey());
                write(json, binary.getValue());
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        Folders.replace(file, bytes.toByteArray());
    }

    private static void write(JsonGenerator json, BinaryHistory binary) throws IOException {
        json.writeArrayFieldStart("outcomes");
        for (BinaryHistory.Outcome outcome : binary.outcomes) {
            row(json, outcome.caseSet(), outcome.since(), outcome.inputs(), outcome.files(), outcome.passed() ? 1 : 0);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("cases");
        for (Map.Entry<String, BinaryHistory.Case> entry : binary.cases.entrySet()) {
            BinaryHistory.Case known = entry.getValue();
            json.writeFieldName(entry.getKey());
            row(json, known.hasFailed ? 1 : 0, known.verdictAt, known.problemAt, known.batchAt, known.micros);
        }
        json.writeEndObject();
    }

    private static void row(JsonGenerator json, long... numbers) throws IOException {
        json.writeArray(numbers, 0, numbers.length);
    }
}
