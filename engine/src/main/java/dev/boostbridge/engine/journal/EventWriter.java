package dev.boostbridge.engine.journal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Spells an event as one line of JSON, for {@link EventReader}. A unit is given by its index in the listing. */
final class EventWriter {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final JsonGenerator json;

    EventWriter() throws IOException {
        json = Json.FACTORY.createGenerator(line).setRootValueSeparator(null);
    }

    void write(Event event, OutputStream out) throws IOException {
        line.reset();
        json.writeStartObject();
        json.writeStringField("event", event.getClass().getSimpleName());
        if (event instanceof Event.OfBinary own) {
            json.writeStringField("binary", own.binary().id());
            ofBinary(own);
        } else {
            ofRun(event);
        }
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
        line.writeTo(out);
    }

    private void ofRun(Event event) throws IOException {
        if (event instanceof Event.RunStarted started) {
            json.writeNumberField("version", Journal.VERSION);
            json.writeNumberField("at", started.at());
        } else if (event instanceof Event.InputsNoted noted) {
            json.writeNumberField("at", noted.at());
            json.writeNumberField("files", noted.files());
            numbers("binaries", noted.binaries());
        } else if (event instanceof Event.Covered covered) {
            json.writeStringField("file", covered.file());
            numbers("hits", covered.hitsByLine());
        } else if (event instanceof Event.FilesMoved moved) {
            texts("created", moved.created());
            texts("removed", moved.removed());
            json.writeNumberField("before", moved.before());
            json.writeNumberField("after", moved.after());
        } else if (event instanceof Event.Aborted aborted) {
            json.writeStringField("message", aborted.message());
            json.writeBooleanField("usage", aborted.isUsage());
            faults(aborted.faults());
        } else if (event instanceof Event.RunEnded ended) {
            text("stop", ended.stop().map(Stop::name).orElse(""));
            json.writeNumberField("signal", ended.signal());
            json.writeNumberField("at", ended.at());
        }
    }

    private void ofBinary(Event.OfBinary event) throws IOException {
        if (event instanceof Event.CaseStarted started) {
            json.writeNumberField("case", started.unit().index());
        } else if (event instanceof Event.CaseFinished finished) {
            result(finished.result());
            tries(finished.tries());
            json.writeNumberField("at", finished.at());
        } else if (event instanceof Event.Planned planned) {
            plan(planned.binary());
        } else if (event instanceof Event.BinaryStarted started) {
            json.writeNumberField("at", started.at());
        } else if (event instanceof Event.CasePrinted printed) {
            json.writeNumberField("case", printed.unit().index());
            text("output", printed.text());
        } else if (event instanceof Event.AttemptFailed attempt) {
            result(attempt.result());
            json.writeNumberField("at", attempt.at());
        } else if (event instanceof Event.CaseCorrected corrected) {
            result(corrected.result());
            text("earlier", corrected.earlier().name());
            json.writeNumberField("at", corrected.at());
        } else if (event instanceof Event.ProblemFound found) {
            faults(List.of(found.fault()));
            cases(found.against());
            json.writeNumberField("at", found.at());
        } else if (event instanceof Event.BatchFinished batch) {
            cases(batch.cases());
            json.writeNumberField("job", batch.job());
            json.writeNumberField("start", batch.start());
            json.writeNumberField("at", batch.at());
        } else if (event instanceof Event.BinaryFinished finished) {
            text("output", finished.output());
            json.writeNumberField("at", finished.at());
        }
    }

    /** Each unit follows its suite, as [index, its suite's index, name, whether it is a suite, line] and its file if that is new. */
    private void plan(PlannedBinary binary) throws IOException {
        text("module", binary.name().project());
        text("class", binary.name().className());
        json.writeNumberField("company", binary.caseSet());
        json.writeBooleanField("whole", binary.isWholeTree());
        json.writeArrayFieldStart("units");
        BitSet written = new BitSet();
        String file = "";
        for (Unit planned : binary.cases()) {
            for (Unit unit : planned.lineage()) {
                if (!written.get(unit.index())) {
                    written.set(unit.index());
                    json.writeStartArray();
                    json.writeNumber(unit.index());
                    json.writeNumber(unit.suite().index());
                    json.writeString(unit.name());
                    json.writeBoolean(unit.isSuite());
                    json.writeNumber(unit.location().line());
                    if (!file.equals(unit.location().file())) {
                        file = unit.location().file();
                        json.writeString(file);
                    }
                    json.writeEndArray();
                }
            }
        }
        json.writeEndArray();
    }

    private void cases(List<Unit> cases) throws IOException {
        json.writeFieldName("cases");
        json.writeArray(cases.stream().mapToInt(Unit::index).toArray(), 0, cases.size());
    }

    private void result(CaseResult result) throws IOException {
        json.writeNumberField("case", result.unit().index());
        json.writeNumberField("micros", result.time().toNanos() / 1000);
        text("output", result.output());
        faults(result.faults());
        if (result.skip().isPresent()) {
            text("skip", result.skip().get().cause().name());
            text("reason", result.reason());
        }
    }

    private void tries(Tries tries) throws IOException {
        if (!tries.failed().isEmpty()) {
            json.writeArrayFieldStart("attempts");
            for (CaseResult attempt : tries.failed()) {
                json.writeStartObject();
                result(attempt);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (tries.rounds() != 1 || tries.failedRounds() > 0) {
            json.writeNumberField("rounds", tries.rounds());
            json.writeNumberField("failedRounds", tries.failedRounds());
        }
        text("seed", tries.seed());
        if (tries.failedAfterOthers()) {
            json.writeBooleanField("afterOthers", true);
        }
    }

    private void faults(List<Fault> faults) throws IOException {
        if (faults.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("faults");
        for (Fault fault : faults) {
            json.writeStartObject();
            text("cause", fault.cause().name());
            textAt(fault.message(), fault.location());
            text("excerpt", fault.excerpt());
            texts("notes", fault.notes());
            if (fault.checkpoint().isPresent()) {
                json.writeObjectFieldStart("checkpoint");
                textAt(
                        fault.checkpoint().get().message(),
                        fault.checkpoint().get().location());
                json.writeEndObject();
            }
            json.writeArrayFieldStart("frames");
            for (Fault.Frame frame : fault.frames()) {
                json.writeStartObject();
                textAt(frame.function(), frame.location());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void textAt(String text, Location location) throws IOException {
        text("text", text);
        text("file", location.file());
        json.writeNumberField("line", location.line());
    }

    private void text(String name, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(name, text);
        }
    }

    private void texts(String name, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeFieldName(name);
            json.writeArray(texts.toArray(String[]::new), 0, texts.size());
        }
    }

    private void numbers(String name, Map<?, Long> numbers) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<?, Long> entry : numbers.entrySet()) {
            json.writeNumberField(entry.getKey().toString(), entry.getValue());
        }
        json.writeEndObject();
    }
}
