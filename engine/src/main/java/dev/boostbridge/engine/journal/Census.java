package dev.boostbridge.engine.journal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.model.CaseSum;
import dev.boostbridge.engine.text.Json;
import dev.boostbridge.engine.text.JsonWriter;
import java.util.Map;
import java.util.Set;

/**
 * What the whole run is to test in one project, as one of its parts has found it. A merge counts the verdicts against it.
 *
 * @param durations a checksum of the times that the cases were divided by
 * @param binaries by their ids
 * @param further the marks of cases that this part has run beyond the selection, as a JUnit {@code @Suite} may ask
 */
public record Census(String project, long durations, Map<String, OfBinary> binaries, Set<Long> further) {
    static final String EVENT = "Census";

    /**
     * One binary with selected cases.
     *
     * @param selected before they were divided
     * @param files a checksum of the executable and its libraries in the project
     */
    public record OfBinary(CaseSum tree, CaseSum selected, long files) {}

    void write(JsonWriter out) {
        out.text("project", project);
        out.number("durations", durations);
        out.field("binaries")
                .object(() -> binaries.forEach((id, binary) -> out.field(id)
                        .row(
                                binary.tree().count(),
                                binary.tree().sum(),
                                binary.selected().count(),
                                binary.selected().sum(),
                                binary.files())));
        out.list("further", further, out::value);
    }

    static Census read(JsonNode in) {
        return new Census(
                in.path("project").asText(),
                in.path("durations").asLong(),
                Json.map(
                        in.path("binaries"),
                        id -> id,
                        row -> new OfBinary(
                                new CaseSum(row.path(0).asInt(), row.path(1).asLong()),
                                new CaseSum(row.path(2).asInt(), row.path(3).asLong()),
                                row.path(4).asLong())),
                Set.copyOf(Json.each(in.path("further"), JsonNode::asLong)));
    }
}
