package dev.boostbridge.engine.journal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.text.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Respells the lines of release 0.2.0 as those of today. There a case was its index in the listing, and only a plan named
 * its project. Each line is told by its own shape, since a project may have pinned that engine under a later plugin.
 */
final class Version1 {
    private final Map<String, OldPlan> plans = new HashMap<>();

    private record OldPlan(String project, Map<Integer, ArrayNode> namesByIndex) {
        JsonNode namesOf(JsonNode index) {
            return requireNonNullElse(namesByIndex.get(index.asInt(-1)), index);
        }
    }

    /** Changes the line in place. */
    void upgrade(ObjectNode line) {
        if (line.has("binary") && !line.has("project")) {
            upgradeOfBinary(line);
        } else if (line.path("event").asText().equals("InputsNoted")) {
            // Its one checksum of all inputs cannot be compared with facts.
            line.put("skippable", true);
        } else if (line.path("event").asText().equals("FilesMoved")) {
            List<String> names = Json.texts(line.path("created"));
            ObjectNode created = line.put("event", "InputsChecked").putObject("created");
            names.forEach(name -> created.put(name, 0));
        } else if (line.path("stop").asText().equals("NEWER_ROUND")) {
            line.put("stop", Stop.NEWER_RUN.name());
        }
    }

    private void upgradeOfBinary(ObjectNode line) {
        if (line.has("units")) {
            plans.put(line.path("binary").asText(), upgradePlan(line));
        }
        OldPlan plan = plans.getOrDefault(line.path("binary").asText(), new OldPlan("", Map.of()));
        line.put("project", plan.project());
        List<JsonNode> results = Json.each(line.path("attempts"), attempt -> attempt);
        results.add(line);
        for (JsonNode result : results) {
            if (result instanceof ObjectNode fields) {
                fields.set("case", plan.namesOf(fields.path("case")));
            }
        }
        List<JsonNode> cases = Json.each(line.path("cases"), plan::namesOf);
        line.putArray("cases").addAll(cases);
    }

    /** An old row has the unit's index and its suite's, where a new one has the depth. */
    private static OldPlan upgradePlan(ObjectNode line) {
        Map<Integer, ArrayNode> names = new HashMap<>();
        JsonNode oldRows = line.path("units");
        ArrayNode rows = line.putArray("units");
        for (JsonNode old : oldRows) {
            ArrayNode suite = names.getOrDefault(old.path(1).asInt(), line.arrayNode());
            names.put(old.path(0).asInt(), suite.deepCopy().add(old.path(2)));
            ArrayNode row = rows.addArray().add(suite.size());
            for (int column = 2; column < old.size(); column++) {
                row.add(old.path(column));
            }
        }
        line.set("caseSet", line.path("company"));
        return new OldPlan(line.path("module").asText(), names);
    }
}
