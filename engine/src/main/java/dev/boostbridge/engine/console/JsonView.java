package dev.boostbridge.engine.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Listener;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.select.UniqueIds;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One JSON object a line, for editors. docs/command.md defines the fields, which are only ever added to. */
public final class JsonView implements Listener {
    /** Raised when a field is added that a program may rely on. */
    public static final int VERSION = 4;

    private final OutputStream out;
    private final Set<Unit> shownLive = new HashSet<>();
    private Totals totals = new Totals();

    /** Writes the fields of one object. */
    private interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** The stream is flushed after each event of a run. */
    public JsonView(OutputStream out) {
        this.out = out;
    }

    public void version(String release) {
        event(json -> {
            json.writeStringField("version", release);
            json.writeNumberField("json", VERSION);
        });
    }

    public void list(Plan plan, String module, Path directory) {
        TestModule binary = plan.module();
        Set<Unit> shown = new HashSet<>();
        for (Unit selected : plan.cases()) {
            listWithSuites(binary, selected, shown, module, directory);
        }
    }

    private void listWithSuites(TestModule binary, Unit unit, Set<Unit> shown, String module, Path directory) {
        if (!shown.add(unit)) {
            return;
        }
        listWithSuites(binary, unit.suite(), shown, module, directory);
        write(json -> {
            json.writeStringField("kind", unit.isMaster() ? "binary" : unit.isSuite() ? "suite" : "case");
            identify(json, module, binary.id(), unit);
            json.writeStringField("parent", unit.isMaster() ? null : UniqueIds.of(binary.id(), unit.suite()));
            json.writeStringField("name", unit.isMaster() ? binary.id() : unit.name());

            FaultJson.place(
                    json,
                    unit.isMaster() ? new Location(binary.binary().executable().toString(), 0) : unit.location());
            json.writeArrayFieldStart("labels");
            for (String label : binary.labelsOf(unit)) {
                json.writeString(label);
            }
            json.writeEndArray();
            json.writeBooleanField("enabled", binary.isEnabled(unit));
            if (unit.isMaster()) {
                json.writeStringField("directory", directory.toString());
            }
        });
    }

    public void debuggee(Command command, List<Location> stops, Map<String, String> realFolders) {
        event(json -> {
            json.writeStringField("event", "debuggee");
            json.writeStringField("program", command.words().get(0));
            json.writeFieldName("args");
            json.writeArray(
                    command.words().toArray(String[]::new), 1, command.words().size() - 1);
            json.writeStringField("directory", command.directory().toString());
            map(json, "environment", command.environment());
            map(json, "sourceMap", realFolders);
            json.writeArrayFieldStart("stops");
            for (Location stop : stops) {
                json.writeStartObject();
                FaultJson.place(json, stop);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** A round of {@code watch} begins. */
    public void building() {
        event(json -> json.writeStringField("event", "building"));
    }

    /** A case has failed ahead of its round, which is no verdict. */
    public void glance(Event.CaseFinished failure) {
        event(
                "glance",
                failure.binary(),
                failure.result().unit(),
                json -> FaultJson.write(json, failure.result().faults()));
    }

    @Override
    public void accept(Event event) {
        totals.accept(event);
        event.sendTo(this);
    }

    @Override
    public void on(Event.CaseStarted event) {
        event("started", event.binary(), event.unit(), json -> {});
    }

    @Override
    public void on(Event.CasePrinted event) {
        shownLive.add(event.unit());
        output(event.binary(), event.unit(), event.text());
    }

    @Override
    public void on(Event.CaseFinished event) {
        CaseResult result = event.result();
        output(event.binary(), result.unit(), shownLive.remove(result.unit()) ? "" : result.output());
        finished(event, false);
    }

    @Override
    public void on(Event.CaseCorrected event) {
        finished(event.asVerdict(), true);
    }

    @Override
    public void on(Event.BinaryFinished event) {
        Unit master = new TestTree.Builder("").master();
        output(event.binary(), master, event.output());
        event.problems()
                .forEach(fault ->
                        event("problem", event.binary(), master, json -> problem(json, fault.text(), List.of(fault))));
    }

    @Override
    public void on(Event.RunStarted event) {
        totals = new Totals();
        totals.accept(event);
    }

    @Override
    public void on(Event.Noted event) {}

    @Override
    public void on(Event.Covered event) {
        coverage(event);
    }

    @Override
    public void on(Event.Aborted event) {
        eventOfRun("problem", json -> problem(json, event.message(), event.faults()));
    }

    @Override
    public void on(Event.RunEnded event) {
        if (totals.hasResult()) {
            summary();
        }
    }

    @Override
    public void on(Event.Planned event) {}

    @Override
    public void on(Event.BinaryStarted event) {}

    @Override
    public void on(Event.AttemptFailed event) {}

    @Override
    public void on(Event.ProblemFound event) {}

    @Override
    public void on(Event.BatchFinished event) {}

    @Override
    public void on(Event.InputsChecked event) {}

    private void output(PlannedBinary binary, Unit unit, String text) {
        if (!text.isEmpty()) {
            event("output", binary, unit, json -> json.writeStringField("text", text));
        }
    }

    private void finished(Event.CaseFinished event, boolean isCorrection) {
        CaseResult result = event.result();
        Tries tries = event.tries();
        event("finished", event.binary(), result.unit(), json -> {
            json.writeStringField("verdict", nameOf(result.verdict()));
            json.writeNumberField("seconds", result.time().toNanos() / 1e9);
            json.writeStringField("reason", result.reason());
            json.writeBooleanField("corrects", isCorrection);
            FaultJson.write(json, result.faults());
            if (!result.warnings().isEmpty()) {
                FaultJson.write(json, "warnings", result.warnings());
            }
            json.writeBooleanField("flaky", event.isFlaky());
            if (!tries.equals(Tries.ONE)) {
                json.writeArrayFieldStart("attempts");
                for (CaseResult attempt : tries.failed()) {
                    json.writeStartObject();
                    FaultJson.write(json, attempt.faults());
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeNumberField("rounds", tries.rounds());
                json.writeNumberField(
                        "failedRounds",
                        tries.inAllRounds().isPresent()
                                ? tries.failedRounds()
                                : Math.max(tries.failedRounds(), result.failed() ? 1 : 0));
                json.writeNumberField("runs", event.runs().all());
                json.writeNumberField("failedRuns", event.runs().failed());
                json.writeStringField("seed", tries.seed().isEmpty() ? null : tries.seed());
            }
        });
    }

    private static void problem(JsonGenerator json, String message, List<Fault> faults) throws IOException {
        json.writeStringField("message", message);
        FaultJson.write(json, faults);
    }

    private void coverage(Event.Covered covered) {
        event(json -> {
            json.writeStringField("event", "coverage");
            json.writeStringField("file", covered.file());
            json.writeArrayFieldStart("lines");
            for (Map.Entry<Integer, Long> line : covered.hitsByLine().entrySet()) {
                json.writeArray(new long[] {line.getKey(), line.getValue()}, 0, 2);
            }
            json.writeEndArray();
        });
    }

    private void summary() {
        eventOfRun("summary", json -> {
            for (Verdict verdict : Verdict.values()) {
                json.writeNumberField(nameOf(verdict), totals.count(verdict));
            }
            json.writeNumberField("problems", totals.problems());
            json.writeNumberField("flaky", totals.flaky());
            json.writeNumberField("seconds", totals.time().toMillis() / 1e3);
            json.writeStringField("reason", totals.stop().map(Stop::reason).orElse(""));
        });
    }

    private static String nameOf(Verdict verdict) {
        return switch (verdict) {
            case PASSED -> "pass";
            case FAILED -> "failure";
            case ERROR -> "error";
            case SKIPPED -> "skipped";
        };
    }

    private static void identify(JsonGenerator json, String module, String binary, Unit unit) throws IOException {
        json.writeStringField("id", UniqueIds.of(binary, unit));
        json.writeStringField("module", module);
        json.writeStringField("binary", binary);
        json.writeStringField("path", unit.path());
    }

    private static void map(JsonGenerator json, String name, Map<String, String> values) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, String> entry : values.entrySet()) {
            json.writeStringField(entry.getKey(), entry.getValue().equals(Launch.UNSET) ? null : entry.getValue());
        }
        json.writeEndObject();
    }

    private void event(String name, PlannedBinary binary, Unit unit, Fields more) {
        event(json -> {
            json.writeStringField("event", name);
            identify(json, binary.name().project(), binary.id(), unit);
            more.writeTo(json);
        });
    }

    private void eventOfRun(String name, Fields more) {
        event(json -> {
            json.writeStringField("event", name);
            json.writeNullField("id");
            json.writeStringField("path", "");
            more.writeTo(json);
        });
    }

    private synchronized void event(Fields fields) {
        write(fields);
        flush();
    }

    public synchronized void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new BridgeException("Cannot write the JSON", e);
        }
    }

    private synchronized void write(Fields fields) {
        try (JsonGenerator json = Json.FACTORY
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new BridgeException("Cannot write the JSON", e);
        }
    }
}
