package dev.boostbridge.engine.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.history.BinaryHistory;
import dev.boostbridge.engine.history.CaseHistory;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.WholeRun;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.text.Json;
import dev.boostbridge.engine.text.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/**
 * The history of the journals that are folded and gone, as one JSON file.
 *
 * @param folded the runs that it holds though their journals may still be there
 */
record Snapshot(History history, Set<String> folded) {
    private static final int VERSION = 2;

    /** One that is damaged or of a later version gives a history which knows that it has lost something. */
    static Snapshot read(Path file) {
        History history = new History();
        try {
            JsonNode root = Json.read(file);
            int version = root.path("version").asInt();
            if (version < 1 || version > VERSION) {
                throw new IOException("it is of another version");
            }
            history.noteLoss(root.path("lostAt").asLong());
            // Version 1 has only the names.
            Json.texts(root.path("createdFiles")).forEach(name -> history.noteOutput(name, 0));
            root.path("outputs")
                    .properties()
                    .forEach(output -> history.noteOutput(
                            output.getKey(), output.getValue().asLong()));
            root.path("binaries").properties().forEach(binary -> read(binary.getValue(), history.of(binary.getKey())));
            return new Snapshot(history, new TreeSet<>(Json.texts(root.path("folded"))));
        } catch (IOException e) {
            history.noteLoss(file.toFile().lastModified());
            return new Snapshot(history, new TreeSet<>());
        }
    }

    /** Version 1 has one checksum in the place of the facts, which reads as no facts. */
    private static void read(JsonNode json, BinaryHistory binary) {
        for (JsonNode row : json.path("outcomes")) {
            Facts facts = Facts.of(Json.map(row.path(2), name -> name, JsonNode::asLong));
            binary.add(new WholeRun(
                    row.path(0).asLong(),
                    row.path(1).asLong(),
                    facts,
                    row.path(3).asLong(),
                    row.path(4).asBoolean()));
        }
        json.path("cases").properties().forEach(entry -> {
            JsonNode row = entry.getValue();
            binary.update(
                    entry.getKey(),
                    none -> new CaseHistory(
                            row.path(0).asBoolean(),
                            row.path(1).asLong(),
                            row.path(2).asLong(),
                            row.path(3).asLong(),
                            row.path(4).asLong()));
        });
    }

    void write(Path file) {
        JsonWriter out = new JsonWriter();
        Folders.replace(file, out.line(() -> {
            out.number("version", VERSION);
            out.number("lostAt", history.lostAt());
            out.texts("folded", folded);
            out.field("outputs").numbers(history.outputs());
            out.field("binaries")
                    .object(() -> history.binaries()
                            .forEach((id, binary) -> out.field(id).object(() -> write(out, binary))));
        }));
    }

    private static void write(JsonWriter out, BinaryHistory binary) {
        out.list(
                "outcomes",
                binary.wholeRuns(),
                run -> out.array(() -> {
                    out.value(run.caseSet());
                    out.value(run.since());
                    out.numbers(run.facts().checksums());
                    out.value(run.files());
                    out.value(run.passed() ? 1 : 0);
                }));
        out.field("cases")
                .object(() -> binary.cases()
                        .forEach((path, known) -> out.field(path)
                                .row(
                                        known.hasFailed() ? 1 : 0,
                                        known.verdictAt(),
                                        known.problemAt(),
                                        known.batchAt(),
                                        known.micros())));
    }
}
