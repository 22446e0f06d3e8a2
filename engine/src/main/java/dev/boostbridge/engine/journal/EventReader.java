package dev.boostbridge.engine.journal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.text.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the lines of one journal, which {@link EventWriter} has written. */
final class EventReader {
    private final Map<String, Known> binaries = new HashMap<>();

    private record Known(PlannedBinary binary, Map<Integer, Unit> units) {
        Unit unit(JsonNode index) {
            Unit unit = units.get(index.asInt(-1));
            if (unit == null) {
                throw new IllegalArgumentException("no unit " + index);
            }
            return unit;
        }

        List<Unit> cases(JsonNode line) {
            return each(line.path("cases"), this::unit);
        }

        CaseResult result(JsonNode line) {
            return new CaseResult(
                    unit(line.path("case")),
                    faults(line),
                    line.has("skip")
                            ? Optional.of(new Skip(Skip.Cause.valueOf(text(line, "skip")), text(line, "reason")))
                            : Optional.empty(),
                    text(line, "output"),
                    Duration.ofNanos(1000 * line.path("micros").asLong()));
        }

        Tries tries(JsonNode line) {
            return new Tries(
                    each(line.path("attempts"), this::result),
                    line.path("rounds").asInt(1),
                    line.path("failedRounds").asInt(),
                    text(line, "seed"),
                    line.path("afterOthers").asBoolean());
        }
    }

    /** Throws an {@link IllegalArgumentException} for a line that is damaged. */
    Event read(JsonNode line) {
        long at = line.path("at").asLong();
        return switch (text(line, "event")) {
            case "RunStarted" -> new Event.RunStarted(at);
            case "InputsNoted" ->
                new Event.InputsNoted(at, line.path("files").asLong(), numbers(line.path("binaries"), id -> id));
            case "Planned" -> plan(line);
            case "Covered" -> new Event.Covered(text(line, "file"), numbers(line.path("hits"), Integer::valueOf));
            case "FilesMoved" ->
                new Event.FilesMoved(
                        Json.texts(line.path("created")),
                        Json.texts(line.path("removed")),
                        line.path("before").asLong(),
                        line.path("after").asLong());
            case "Aborted" ->
                new Event.Aborted(
                        text(line, "message"), faults(line), line.path("usage").asBoolean());
            case "RunEnded" ->
                new Event.RunEnded(
                        Optional.of(text(line, "stop"))
                                .filter(stop -> !stop.isEmpty())
                                .map(Stop::valueOf),
                        line.path("signal").asInt(),
                        at);
            default -> ofBinary(line, at);
        };
    }

    private Event ofBinary(JsonNode line, long at) {
        Known known = binaries.get(text(line, "binary"));
        if (known == null) {
            throw new IllegalArgumentException("no plan for " + text(line, "binary"));
        }
        PlannedBinary binary = known.binary();
        return switch (text(line, "event")) {
            case "BinaryStarted" -> new Event.BinaryStarted(binary, at);
            case "CaseStarted" -> new Event.CaseStarted(binary, known.unit(line.path("case")));
            case "CasePrinted" -> new Event.CasePrinted(binary, known.unit(line.path("case")), text(line, "output"));
            case "AttemptFailed" -> new Event.AttemptFailed(binary, known.result(line), at);
            case "CaseFinished" -> new Event.CaseFinished(binary, known.result(line), known.tries(line), at);
            case "CaseCorrected" ->
                new Event.CaseCorrected(binary, Verdict.valueOf(text(line, "earlier")), known.result(line), at);
            case "ProblemFound" ->
                new Event.ProblemFound(binary, fault(line.path("faults").path(0)), known.cases(line), at);
            case "BatchFinished" ->
                new Event.BatchFinished(
                        binary,
                        known.cases(line),
                        line.path("job").asInt(),
                        line.path("start").asLong(),
                        at);
            case "BinaryFinished" -> new Event.BinaryFinished(binary, List.of(), text(line, "output"), at);
            default -> throw new IllegalArgumentException("no event " + text(line, "event"));
        };
    }

    /** Makes a tree of the planned cases alone. */
    private Event plan(JsonNode line) {
        TestTree.Builder tree = new TestTree.Builder("");
        Map<Integer, Unit> units = new HashMap<>(Map.of(0, tree.master()));
        List<Unit> cases = new ArrayList<>();
        String file = "";
        for (JsonNode row : line.path("units")) {
            file = row.path(5).asText(file);
            Unit unit = tree.add(
                    units.getOrDefault(row.path(1).asInt(), tree.master()),
                    new Unit.Traits(
                            row.path(2).asText(),
                            row.path(3).asBoolean(),
                            new Location(file, row.path(4).asInt()),
                            true,
                            0,
                            List.of()));
            units.put(row.path(0).asInt(), unit);
            if (unit.isCase()) {
                cases.add(unit);
            }
        }
        PlannedBinary binary = new PlannedBinary(
                new PlannedBinary.Name(text(line, "module"), text(line, "binary"), text(line, "class")),
                cases,
                line.path("company").asLong(),
                line.path("whole").asBoolean());
        binaries.put(binary.id(), new Known(binary, units));
        return new Event.Planned(binary);
    }

    private static List<Fault> faults(JsonNode line) {
        return each(line.path("faults"), EventReader::fault);
    }

    private static Fault fault(JsonNode fault) {
        return new Fault(
                Fault.Cause.valueOf(text(fault, "cause")),
                location(fault),
                text(fault, "text"),
                Optional.ofNullable(fault.get("checkpoint"))
                        .map(point -> new Fault.Checkpoint(location(point), text(point, "text"))),
                each(fault.path("frames"), frame -> new Fault.Frame(text(frame, "text"), location(frame))),
                text(fault, "excerpt"),
                Json.texts(fault.path("notes")));
    }

    private static Location location(JsonNode node) {
        return new Location(text(node, "file"), node.path("line").asInt());
    }

    private static String text(JsonNode node, String name) {
        return node.path(name).asText();
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        List<T> items = new ArrayList<>(array.size());
        array.forEach(item -> items.add(reader.apply(item)));
        return items;
    }

    private static <K> Map<K, Long> numbers(JsonNode object, Function<String, K> key) {
        Map<K, Long> numbers = new LinkedHashMap<>();
        object.properties()
                .forEach(field ->
                        numbers.put(key.apply(field.getKey()), field.getValue().asLong()));
        return numbers;
    }
}
