package dev.boostbridge.engine.journal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Listener;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.text.Json;
import dev.boostbridge.engine.text.JsonWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Writes each event as one line of JSON, and reads it back. docs/architecture.md has the rules of the format. */
final class EventCodec {
    static final int VERSION = 2;
    private static final int MINOR_VERSION = 3;
    static final String SKIPPABLE = "skippable";

    private EventCodec() {}

    /** Spells events. */
    static final class Writer implements Listener {
        private final JsonWriter out = new JsonWriter();
        private final UnaryOperator<String> paths;
        private final ValueCodec values;

        /** @param paths spells each source file */
        Writer(UnaryOperator<String> paths) {
            this.paths = paths;
            this.values = new ValueCodec(out, paths);
        }

        byte[] lineOf(Event event) {
            return out.line(() -> {
                out.text("event", event.getClass().getSimpleName());
                if (event instanceof Event.OfBinary own) {
                    out.field("project").value(own.binary().name().project());
                    out.text("binary", own.binary().id());
                }
                event.sendTo(this);
            });
        }

        @Override
        public void on(Event.RunStarted event) {
            out.number("version", VERSION);
            out.field("minorVersion").value(MINOR_VERSION);
            out.text("id", event.id());
            out.number("at", event.at());
            out.number("lead", event.lead());
            out.texts("arguments", event.arguments());
            out.text("part", event.part());
            out.texts("machines", event.machines());
            out.texts("call", event.call());
        }

        @Override
        public void on(Event.Planned event) {
            out.text("class", event.binary().name().className());
            out.number("caseSet", event.binary().caseSet());
            out.flag("whole", event.binary().isWholeTree());
            out.field("units").array(() -> values.writeTree(event.binary()));
        }

        @Override
        public void on(Event.BinaryStarted event) {
            out.number("at", event.at());
        }

        @Override
        public void on(Event.CaseStarted event) {
            out.field("case");
            values.write(event.unit());
        }

        @Override
        public void on(Event.CasePrinted event) {
            out.flag(SKIPPABLE, true);
            out.field("case");
            values.write(event.unit());
            out.text("output", event.text());
        }

        @Override
        public void on(Event.AttemptFailed event) {
            values.write(event.result());
            out.number("at", event.at());
        }

        @Override
        public void on(Event.CaseFinished event) {
            values.write(event.result());
            values.write(event.tries());
            out.number("at", event.at());
        }

        @Override
        public void on(Event.CaseCorrected event) {
            out.text("earlier", event.earlier().name());
            values.write(event.result());
            out.number("at", event.at());
        }

        @Override
        public void on(Event.ProblemFound event) {
            values.writeFaults(List.of(event.fault()));
            out.list("cases", event.against(), values::write);
            out.number("at", event.at());
        }

        @Override
        public void on(Event.BatchFinished event) {
            out.list("cases", event.cases(), values::write);
            out.text("machine", event.machine());
            out.number("job", event.job());
            out.number("start", event.start());
            out.number("at", event.at());
            out.list("timed", event.attempts(), values::write);
        }

        @Override
        public void on(Event.BinaryFinished event) {
            // Its problems are those that were found, which a Ledger fills in again.
            out.text("output", event.output());
            out.number("at", event.at());
        }

        @Override
        public void on(Event.Noted event) {
            out.flag(SKIPPABLE, true);
            out.text("project", event.project());
            out.text("topic", event.topic());
            out.text("text", event.text());
            out.text("file", event.file());
        }

        @Override
        public void on(Event.Covered event) {
            out.flag(SKIPPABLE, true);
            out.text("file", paths.apply(event.file()));
            out.field("hits").numbers(event.hitsByLine());
        }

        @Override
        public void on(Event.InputsChecked event) {
            out.flag(SKIPPABLE, true);
            out.number("files", event.files());
            out.field("facts")
                    .object(() -> event.binaries()
                            .forEach((id, facts) -> out.field(id).numbers(facts.checksums())));
            out.field("created").numbers(event.created());
            out.field("rewritten").numbers(event.rewritten());
        }

        @Override
        public void on(Event.Aborted event) {
            out.text("message", event.message());
            values.writeFaults(event.faults());
            out.flag("usage", event.isUsage());
        }

        @Override
        public void on(Event.RunEnded event) {
            out.text("stop", event.stop().map(Stop::name).orElse(""));
            out.number("signal", event.signal());
            out.number("at", event.at());
        }
    }

    /** Reads the lines of one journal, in their order. */
    static final class Reader {
        private final Map<List<String>, Known> binaries = new HashMap<>();

        private record Known(PlannedBinary binary, Unit master) {}

        /** Nothing for an unknown event that may be skipped. Throws an {@link IllegalArgumentException} for any other line that cannot be read. */
        Optional<Event> read(JsonNode in) {
            long at = in.path("at").asLong();
            return Optional.ofNullable(
                    switch (text(in, "event")) {
                        case "RunStarted" ->
                            new Event.RunStarted(
                                    text(in, "id"),
                                    at,
                                    in.path("lead").asLong(),
                                    Json.texts(in.path("arguments")),
                                    text(in, "part"),
                                    Json.texts(in.path("machines")),
                                    Json.texts(in.path("call")));
                        case "Planned" -> new Event.Planned(plan(in));
                        case "BinaryStarted" -> new Event.BinaryStarted(binary(in), at);
                        case "CaseStarted" -> new Event.CaseStarted(binary(in), unit(in));
                        case "CasePrinted" -> new Event.CasePrinted(binary(in), unit(in), text(in, "output"));
                        case "AttemptFailed" -> new Event.AttemptFailed(binary(in), result(in), at);
                        case "CaseFinished" ->
                            new Event.CaseFinished(
                                    binary(in),
                                    result(in),
                                    ValueCodec.tries(in, known(in).master()),
                                    at);
                        case "CaseCorrected" ->
                            new Event.CaseCorrected(binary(in), Verdict.valueOf(text(in, "earlier")), result(in), at);
                        case "ProblemFound" ->
                            new Event.ProblemFound(
                                    binary(in),
                                    ValueCodec.faults(in).stream()
                                            .findFirst()
                                            .orElseThrow(IllegalArgumentException::new),
                                    cases(in),
                                    at);
                        case "BatchFinished" ->
                            new Event.BatchFinished(
                                    binary(in),
                                    cases(in),
                                    text(in, "machine"),
                                    in.path("job").asInt(),
                                    in.path("start").asLong(),
                                    at,
                                    Json.each(
                                            in.path("timed"),
                                            row -> ValueCodec.attempt(
                                                    row, known(in).master())));
                        case "BinaryFinished" ->
                            new Event.BinaryFinished(binary(in), List.of(), text(in, "output"), at);
                        case "Noted" ->
                            new Event.Noted(text(in, "project"), text(in, "topic"), text(in, "text"), text(in, "file"));
                        case "Covered" ->
                            new Event.Covered(
                                    text(in, "file"), Json.map(in.path("hits"), Integer::valueOf, JsonNode::asLong));
                        case "InputsChecked" ->
                            new Event.InputsChecked(
                                    in.path("files").asLong(),
                                    Json.map(in.path("facts"), id -> id, facts -> Facts.of(numbers(facts))),
                                    numbers(in.path("created")),
                                    numbers(in.path("rewritten")));
                        case "Aborted" ->
                            new Event.Aborted(
                                    text(in, "message"),
                                    ValueCodec.faults(in),
                                    in.path("usage").asBoolean());
                        case "RunEnded" ->
                            new Event.RunEnded(
                                    Optional.ofNullable(in.get("stop"))
                                            .map(stop -> ValueCodec.constant(stop, Stop.CUT_OFF)),
                                    in.path("signal").asInt(),
                                    at);
                        default -> {
                            if (!in.path(SKIPPABLE).asBoolean()) {
                                throw new IllegalArgumentException("no event " + text(in, "event"));
                            }
                            yield null;
                        }
                    });
        }

        private PlannedBinary plan(JsonNode in) {
            TestTree tree = ValueCodec.tree(in.path("units"));
            PlannedBinary binary = new PlannedBinary(
                    new PlannedBinary.Name(text(in, "project"), text(in, "binary"), text(in, "class")),
                    tree.cases(),
                    in.path("caseSet").asLong(),
                    in.path("whole").asBoolean());
            binaries.put(keyOf(in), new Known(binary, tree.master()));
            return binary;
        }

        private Known known(JsonNode in) {
            Known known = binaries.get(keyOf(in));
            if (known == null) {
                throw new IllegalArgumentException("no plan for " + text(in, "binary"));
            }
            return known;
        }

        private static List<String> keyOf(JsonNode in) {
            return List.of(text(in, "project"), text(in, "binary"));
        }

        private PlannedBinary binary(JsonNode in) {
            return known(in).binary();
        }

        private Unit unit(JsonNode in) {
            return ValueCodec.unit(in.path("case"), known(in).master());
        }

        private List<Unit> cases(JsonNode in) {
            Unit master = known(in).master();
            return Json.each(in.path("cases"), names -> ValueCodec.unit(names, master));
        }

        private CaseResult result(JsonNode in) {
            return ValueCodec.result(in, known(in).master());
        }

        private static Map<String, Long> numbers(JsonNode object) {
            return Json.map(object, name -> name, JsonNode::asLong);
        }

        private static String text(JsonNode in, String name) {
            return in.path(name).asText();
        }
    }
}
