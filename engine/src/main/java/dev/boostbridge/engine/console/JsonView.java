package dev.boostbridge.engine.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.Comparison;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.select.UniqueIds;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One JSON object a line, for editors. docs/command.md defines the fields, which are only ever added to. */
public final class JsonView implements RunView {
    /** Raised when a field is added that a program may rely on. */
    public static final int VERSION = 1;

    private static final JsonFactory FACTORY = new JsonFactory();

    private final OutputStream out;
    private final Set<String> shownLive = new HashSet<>();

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

    public void list(Plan plan, String module) {
        TestModule binary = plan.module();
        Set<Unit> shown = new HashSet<>();
        for (Unit selected : plan.cases()) {
            listWithSuites(binary, selected, shown, module);
        }
    }

    private void listWithSuites(TestModule binary, Unit unit, Set<Unit> shown, String module) {
        if (!shown.add(unit)) {
            return;
        }
        listWithSuites(binary, unit.suite(), shown, module);
        write(json -> {
            json.writeStringField("kind", unit.isMaster() ? "binary" : unit.isSuite() ? "suite" : "case");
            identify(json, binary, unit);
            json.writeStringField("parent", unit.isMaster() ? null : UniqueIds.of(binary.id(), unit.suite()));
            json.writeStringField("name", unit.isMaster() ? binary.id() : unit.name());
            json.writeStringField("module", module);
            place(
                    json,
                    unit.isMaster() ? new Location(binary.binary().executable().toString(), 0) : unit.location());
            json.writeArrayFieldStart("labels");
            for (String label : binary.labelsOf(unit)) {
                json.writeString(label);
            }
            json.writeEndArray();
            json.writeBooleanField("enabled", binary.isEnabled(unit));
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
                place(json, stop);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** What stops the command before or between its runs, such as a compile error. */
    public void stopped(String message, List<Fault> faults) {
        event(json -> {
            json.writeStringField("event", "problem");
            json.writeNullField("id");
            json.writeStringField("path", "");
            json.writeStringField("message", message);
            faults(json, faults);
        });
    }

    /** A run of {@code watch} begins. */
    public void building() {
        event(json -> json.writeStringField("event", "building"));
    }

    @Override
    public void caseStarted(Plan plan, Unit unit) {
        event("started", plan.module(), unit, json -> {});
    }

    @Override
    public synchronized void casePrinted(Plan plan, Unit unit, String text) {
        shownLive.add(UniqueIds.of(plan.module().id(), unit));
        event("output", plan.module(), unit, json -> json.writeStringField("text", text));
    }

    @Override
    public synchronized void caseFinished(Plan plan, CaseResult result) {
        if (!result.output().isEmpty()
                && !shownLive.remove(UniqueIds.of(plan.module().id(), result.unit()))) {
            event("output", plan.module(), result.unit(), json -> json.writeStringField("text", result.output()));
        }
        finished(plan, result, false);
    }

    @Override
    public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        finished(plan, result, true);
    }

    private void finished(Plan plan, CaseResult result, boolean isCorrection) {
        event("finished", plan.module(), result.unit(), json -> {
            json.writeStringField("verdict", nameOf(result.verdict()));
            json.writeNumberField("seconds", result.time().toNanos() / 1e9);
            json.writeStringField("reason", result.reason());
            json.writeBooleanField("corrects", isCorrection);
            faults(json, result.faults());
        });
    }

    @Override
    public void binaryFinished(Plan plan, List<Fault> problems, String output) {
        if (!output.isEmpty()) {
            event("output", plan.module(), plan.tree().master(), json -> json.writeStringField("text", output));
        }
        problems.forEach(fault -> problem(plan.module().id(), fault));
    }

    @Override
    public void binaryBroken(BrokenBinary broken) {
        problem(broken.binary().id(), Fault.error(broken.message()));
    }

    private void problem(String binary, Fault fault) {
        event(json -> {
            json.writeStringField("event", "problem");
            json.writeStringField("id", UniqueIds.of(binary));
            json.writeStringField("binary", binary);
            json.writeStringField("path", "");
            json.writeStringField("message", fault.text());
            faults(json, List.of(fault));
        });
    }

    @Override
    public void coverageReported(String file, Map<Integer, Long> hitsByLine) {
        event(json -> {
            json.writeStringField("event", "coverage");
            json.writeStringField("file", file);
            json.writeArrayFieldStart("lines");
            for (Map.Entry<Integer, Long> line : hitsByLine.entrySet()) {
                json.writeArray(new long[] {line.getKey(), line.getValue()}, 0, 2);
            }
            json.writeEndArray();
        });
    }

    @Override
    public void runFinished(Totals totals) {
        event(json -> {
            json.writeStringField("event", "summary");
            json.writeNullField("id");
            json.writeStringField("path", "");
            for (Verdict verdict : Verdict.values()) {
                json.writeNumberField(nameOf(verdict), totals.count(verdict));
            }
            json.writeNumberField("problems", totals.problems());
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

    private static void identify(JsonGenerator json, TestModule binary, Unit unit) throws IOException {
        json.writeStringField("id", UniqueIds.of(binary.id(), unit));
        json.writeStringField("binary", binary.id());
        json.writeStringField("path", unit.path());
    }

    private static void place(JsonGenerator json, Location place) throws IOException {
        json.writeStringField("file", place.file().isEmpty() ? null : place.file());
        json.writeNumberField("line", place.line());
    }

    private static void map(JsonGenerator json, String name, Map<String, String> values) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, String> entry : values.entrySet()) {
            json.writeStringField(entry.getKey(), entry.getValue().equals(Launch.UNSET) ? null : entry.getValue());
        }
        json.writeEndObject();
    }

    private static void faults(JsonGenerator json, List<Fault> faults) throws IOException {
        json.writeArrayFieldStart("faults");
        for (Fault fault : faults) {
            json.writeStartObject();
            json.writeStringField("message", fault.text());
            place(json, fault.location());
            Optional<Comparison> values = Comparison.in(fault.message());
            if (values.isPresent()) {
                json.writeStringField("expected", values.get().expected());
                json.writeStringField("actual", values.get().actual());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void event(String name, TestModule binary, Unit unit, Fields more) {
        event(json -> {
            json.writeStringField("event", name);
            identify(json, binary, unit);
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
        try (JsonGenerator json = FACTORY.createGenerator(out)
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
