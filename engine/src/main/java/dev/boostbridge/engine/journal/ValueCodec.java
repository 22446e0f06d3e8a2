package dev.boostbridge.engine.journal;

import static dev.boostbridge.engine.model.Times.micros;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.event.Attempt;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Runs;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.text.Json;
import dev.boostbridge.engine.text.JsonWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Writes and reads the values within events. A case is spelt as the names of its suites, and its own. */
final class ValueCodec {
    private final JsonWriter out;
    private final UnaryOperator<String> paths;

    ValueCodec(JsonWriter out, UnaryOperator<String> paths) {
        this.out = out;
        this.paths = paths;
    }

    void write(Unit unit) {
        out.array(() -> unit.lineage().forEach(level -> out.value(level.name())));
    }

    static Unit unit(JsonNode names, Unit master) {
        Unit unit = master;
        for (JsonNode name : names) {
            unit = unit == null ? null : unit.child(name.asText());
        }
        if (unit == null || unit.isSuite()) {
            throw new IllegalArgumentException("no such case is planned");
        }
        return unit;
    }

    /** A row for each unit, after that of its suite: its depth, its name, 1 for a suite, its line, its file if that is new or labels follow, and those. */
    void writeTree(PlannedBinary binary) {
        List<Unit> previous = List.of();
        String file = "";
        for (Unit planned : binary.cases()) {
            List<Unit> lineage = planned.lineage();
            for (int depth = 0; depth < lineage.size(); depth++) {
                Unit unit = lineage.get(depth);
                if (depth >= previous.size() || !unit.equals(previous.get(depth))) {
                    writeRow(
                            depth,
                            unit,
                            binary.ownLabelsOf(unit),
                            !file.equals(unit.location().file()));
                    file = unit.location().file();
                }
            }
            previous = lineage;
        }
    }

    private void writeRow(int depth, Unit unit, List<String> labels, boolean hasNewFile) {
        out.array(() -> {
            out.value(depth);
            out.value(unit.name());
            out.value(unit.isSuite() ? 1 : 0);
            out.value(unit.location().line());
            if (hasNewFile || !labels.isEmpty()) {
                out.value(paths.apply(unit.location().file()));
            }
            if (!labels.isEmpty()) {
                out.array(() -> labels.forEach(out::value));
            }
        });
    }

    /** Has the planned cases alone. */
    static TestTree tree(JsonNode rows) {
        TestTree.Builder tree = new TestTree.Builder("");
        List<Unit> lineage = new ArrayList<>(List.of(tree.master()));
        String file = "";
        for (JsonNode row : rows) {
            int depth = row.path(0).asInt(-1);
            if (depth < 0 || depth >= lineage.size()) {
                throw new IllegalArgumentException("a unit has no suite");
            }
            file = row.path(4).asText(file);
            lineage.subList(depth + 1, lineage.size()).clear();
            lineage.add(tree.add(
                    lineage.get(depth),
                    new Unit.Traits(
                            row.path(1).asText(),
                            row.path(2).asBoolean(),
                            new Location(file, row.path(3).asInt()),
                            true,
                            0,
                            Json.texts(row.path(5)))));
        }
        return tree.build();
    }

    void write(CaseResult result) {
        out.field("case");
        write(result.unit());
        out.number("micros", micros(result.time()));
        out.text("output", result.output());
        writeFaults(result.faults());
        out.list("warnings", result.warnings(), this::write);
        result.skip().ifPresent(skip -> {
            out.text("skip", skip.cause().name());
            out.text("reason", skip.reason());
        });
    }

    static CaseResult result(JsonNode in, Unit master) {
        return new CaseResult(
                unit(in.path("case"), master),
                faults(in),
                Json.each(in.path("warnings"), ValueCodec::fault),
                Optional.ofNullable(in.get("skip"))
                        .map(cause -> new Skip(
                                constant(cause, Skip.Cause.STOPPED),
                                in.path("reason").asText())),
                in.path("output").asText(),
                time(in.path("micros")));
    }

    void write(Tries tries) {
        out.list("attempts", tries.failed(), attempt -> out.object(() -> write(attempt)));
        if (tries.rounds() != 1) {
            out.field("rounds").value(tries.rounds());
        }
        out.number("failedRounds", tries.failedRounds());
        tries.inAllRounds()
                .ifPresent(runs ->
                        out.field("runs").row(runs.all(), runs.failed(), micros(runs.total()), micros(runs.longest())));
        out.text("seed", tries.seed());
        out.flag("afterOthers", tries.failedAfterOthers());
    }

    static Tries tries(JsonNode in, Unit master) {
        return new Tries(
                Json.each(in.path("attempts"), attempt -> result(attempt, master)),
                in.path("rounds").asInt(1),
                in.path("failedRounds").asInt(),
                Optional.ofNullable(in.get("runs"))
                        .map(row -> new Runs(
                                row.path(0).asInt(), row.path(1).asInt(), time(row.path(2)), time(row.path(3)))),
                in.path("seed").asText(),
                in.path("afterOthers").asBoolean());
    }

    /** A row of its case, 1 if it has failed, its microseconds, and when it was judged. */
    void write(Attempt attempt) {
        out.array(() -> {
            write(attempt.unit());
            out.value(attempt.hasFailed() ? 1 : 0);
            out.value(micros(attempt.time()));
            out.value(attempt.judged());
        });
    }

    static Attempt attempt(JsonNode row, Unit master) {
        return new Attempt(
                unit(row.path(0), master),
                row.path(1).asBoolean(),
                time(row.path(2)),
                row.path(3).asLong());
    }

    private static Duration time(JsonNode micros) {
        return Duration.ofNanos(1000 * micros.asLong());
    }

    void writeFaults(List<Fault> faults) {
        out.list("faults", faults, this::write);
    }

    static List<Fault> faults(JsonNode in) {
        return Json.each(in.path("faults"), ValueCodec::fault);
    }

    private void write(Fault fault) {
        out.object(() -> {
            out.text("cause", fault.cause().name());
            out.text("kind", fault.kind());
            write(fault.message(), fault.location());
            fault.checkpoint()
                    .ifPresent(point -> out.field("checkpoint").object(() -> write(point.message(), point.location())));
            writeFrames(fault.frames());
            out.list(
                    "stacks",
                    fault.stacks(),
                    stack -> out.object(() -> {
                        out.text("text", stack.title());
                        writeFrames(stack.frames());
                    }));
            out.text("excerpt", fault.excerpt());
            out.texts("notes", fault.notes());
        });
    }

    private static Fault fault(JsonNode in) {
        return new Fault(
                constant(in.path("cause"), Fault.Cause.TOOL),
                in.path("kind").asText(),
                location(in),
                text(in),
                Optional.ofNullable(in.get("checkpoint"))
                        .map(point -> new Fault.Checkpoint(location(point), text(point))),
                frames(in),
                Json.each(in.path("stacks"), stack -> new Fault.Stack(text(stack), frames(stack))),
                in.path("excerpt").asText(),
                Json.texts(in.path("notes")));
    }

    private void writeFrames(List<Fault.Frame> frames) {
        out.list(
                "frames",
                frames,
                frame -> out.object(() -> {
                    write(frame.function(), frame.location());
                    out.flag("foreign", frame.isForeign());
                }));
    }

    private static List<Fault.Frame> frames(JsonNode in) {
        return Json.each(
                in.path("frames"),
                frame -> new Fault.Frame(
                        text(frame), location(frame), frame.path("foreign").asBoolean()));
    }

    private void write(String text, Location location) {
        out.text("text", text);
        out.text("file", paths.apply(location.file()));
        out.number("line", location.line());
    }

    private static String text(JsonNode in) {
        return in.path("text").asText();
    }

    private static Location location(JsonNode in) {
        return new Location(in.path("file").asText(), in.path("line").asInt());
    }

    /** A later release may have added constants. Each reads as the given one, which must not make a run greener. */
    static <E extends Enum<E>> E constant(JsonNode name, E unknown) {
        try {
            return Enum.valueOf(unknown.getDeclaringClass(), name.asText());
        } catch (IllegalArgumentException e) {
            return unknown;
        }
    }
}
