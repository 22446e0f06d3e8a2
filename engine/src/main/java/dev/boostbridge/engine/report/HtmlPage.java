package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.console.Explanation;
import dev.boostbridge.engine.console.SourceLines;
import dev.boostbridge.engine.console.Stacks;
import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.ResultView;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes a run as one page that needs nothing else. The run is in it as JSON, and its script puts all text in as text. */
public final class HtmlPage implements ResultView {
    private static final int FAILURES_IN_FULL = 200;
    private static final int CHARS_OF_FAILED_OUTPUT = 50_000;
    private static final int CHARS_OF_OTHER_OUTPUT = 2_000;
    private static final int CHARS_OF_ALL_OTHER_OUTPUT = 2_000_000;

    private final Path file;
    private final Repository repository;
    private final Notices notices;

    private final SourceLines sources = new SourceLines();
    private final List<BinaryResult> binaries = new ArrayList<>();
    private long start;
    private int failures;
    private int otherOutput;

    HtmlPage(Path file, Repository repository, Notices notices) {
        this.file = file;
        this.repository = repository;
        this.notices = notices;
    }

    /** The file that the settings ask for. A relative path starts from {@code here}. */
    public static Optional<Path> fileOf(Settings settings, Path here) {
        Optional<Path> file = settings.given(Setting.HTML).map(here::resolve);
        if (file.filter(Files::isDirectory).isPresent()) {
            throw BridgeException.usage(settings.wording().name(Setting.HTML) + " names the folder " + file.get()
                    + ". Give a file, such as run.html.");
        }
        return file;
    }

    public static Consumer<Event> at(Path file, Repository repository, Notices notices) {
        return new Results(new HtmlPage(file, repository, notices));
    }

    @Override
    public Event.CaseFinished keep(Event.CaseFinished event) {
        CaseResult result = event.result();
        boolean isInFull = result.failed() && ++failures <= FAILURES_IN_FULL;
        String output = tail(
                result.output(),
                isInFull
                        ? CHARS_OF_FAILED_OUTPUT
                        : otherOutput < CHARS_OF_ALL_OTHER_OUTPUT ? CHARS_OF_OTHER_OUTPUT : 0);
        otherOutput += isInFull ? 0 : output.length();
        return event.withOutput(output);
    }

    @Override
    public void binaryEnded(BinaryResult result) {
        binaries.add(result);
    }

    private static String tail(String text, int most) {
        return text.length() <= most
                ? text
                : "[... " + (text.length() - most) + " letters cut ...]\n" + text.substring(text.length() - most);
    }

    @Override
    public void runEnded(Totals totals) {
        start = totals.start();
        binaries.sort(Comparator.comparingInt(BinaryResult::position));
        StringWriter run = new StringWriter();
        try (JsonGenerator json = Json.FACTORY.createGenerator(run)) {
            write(json, totals);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String[] frame = resource("page.html").split("@(STYLE|RUN|SCRIPT)@", -1);
        // No text of a test's can end the script element, or open a comment in it.
        String page = frame[0]
                + resource("page.css")
                + frame[1]
                + run.toString().replace("<", "\\u003c")
                + frame[2]
                + resource("page.js")
                + frame[3];
        Folders.replace(file, page.getBytes(UTF_8));
        notices.info("The page of this run is " + file);
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(JsonGenerator json, Totals totals) throws IOException {
        json.writeStartObject();
        json.writeStringField(
                "summary",
                totals.abort().map(abort -> "Boost.Test: the run was aborted").orElse(totals.toString()));
        json.writeStringField(
                "abort", totals.abort().map(Event.Aborted::message).orElse(""));
        json.writeBooleanField("failed", totals.failed());
        json.writeNumberField("start", start);
        json.writeNumberField("millis", totals.time().toMillis());
        json.writeFieldName("machines");
        json.writeArray(
                totals.machines().toArray(String[]::new), 0, totals.machines().size());
        json.writeArrayFieldStart("binaries");
        failures = 0;
        for (BinaryResult result : binaries) {
            write(json, result);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void write(JsonGenerator json, BinaryResult result) throws IOException {
        PlannedBinary binary = result.binary();
        json.writeStartObject();
        json.writeStringField("name", binary.id());
        json.writeStringField("module", binary.name().project());
        json.writeArrayFieldStart("cases");
        Map<Unit, Event.CaseFinished> cases = new HashMap<>();
        result.cases().forEach(finished -> cases.put(finished.result().unit(), finished));
        Map<Unit, Integer> positions = new HashMap<>();
        for (Unit unit : binary.cases()) {
            positions.put(unit, positions.size());
            write(json, requireNonNull(cases.get(unit)));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("batches");
        for (Event.BatchFinished batch : result.batches()) {
            json.writeStartObject();
            json.writeStringField("machine", batch.machine());
            json.writeNumberField("job", batch.job());
            json.writeNumberField("from", batch.start() - start);
            json.writeNumberField("to", batch.at() - start);
            json.writeFieldName("cases");
            json.writeArray(
                    batch.cases().stream()
                            .mapToInt(unit -> positions.getOrDefault(unit, 0))
                            .toArray(),
                    0,
                    batch.cases().size());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!result.problems().isEmpty()) {
            json.writeObjectFieldStart("problems");
            write(json, result.problems(), result.end());
            json.writeStringField("output", tail(result.output(), CHARS_OF_FAILED_OUTPUT));
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** As [path, verdict, microseconds, when it ended], and details if there are any. */
    private void write(JsonGenerator json, Event.CaseFinished event) throws IOException {
        CaseResult result = event.isFlaky() ? event.tries().failed().get(0) : event.result();
        json.writeStartArray();
        json.writeArray(
                result.unit().lineage().stream().map(Unit::name).toArray(String[]::new),
                0,
                result.unit().lineage().size());
        json.writeString(event.isFlaky() ? "flaky" : result.verdict().name().toLowerCase(Locale.ROOT));
        json.writeNumber(event.result().time().toNanos() / 1000);
        json.writeNumber(event.at() - start);
        if (result.verdict() != Verdict.PASSED || !result.output().isEmpty()) {
            Tries tries = event.tries();
            json.writeStartObject();
            write(
                    json,
                    result.failed() && ++failures > FAILURES_IN_FULL
                            ? result.faults().subList(0, 1)
                            : result.faults(),
                    failures > FAILURES_IN_FULL ? 0 : event.at());
            json.writeStringField("reason", result.reason());
            json.writeStringField("output", tail(result.output(), CHARS_OF_FAILED_OUTPUT + 100));
            json.writeNumberField(
                    "runs", Math.max(tries.rounds(), tries.failed().size() + 1));
            json.writeNumberField(
                    "failures",
                    Math.max(
                            tries.failedRounds(),
                            tries.failed().size() + (event.result().failed() ? 1 : 0)));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(JsonGenerator json, List<Fault> faults, long at) throws IOException {
        json.writeArrayFieldStart("faults");
        for (Fault fault : faults) {
            Explanation explanation = Explanation.of(fault);
            Location place = fault.location();
            json.writeStartObject();
            json.writeStringField("place", place.isKnown() ? repository.pathOf(place.file()) + ":" + place.line() : "");
            json.writeNumberField("line", place.line());
            json.writeStringField("message", explanation.message());
            json.writeStringField("difference", String.join("\n", explanation.difference()));
            json.writeStringField(
                    "circumstances",
                    Stream.concat(explanation.circumstances().stream(), Stacks.linesOf(fault).stream())
                            .collect(joining("\n")));
            json.writeObjectFieldStart("source");
            for (Map.Entry<Integer, String> line : sources.upTo(place, at).entrySet()) {
                json.writeStringField(line.getKey().toString(), line.getValue());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
