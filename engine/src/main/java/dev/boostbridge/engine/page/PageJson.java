package dev.boostbridge.engine.page;

import static dev.boostbridge.engine.model.Times.micros;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.console.Rates;
import dev.boostbridge.engine.console.SourceLines;
import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Runs;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.text.JsonWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Spells a run for the page's script. What is empty or zero is left out, and files and source lines stand once. */
final class PageJson {
    private final JsonWriter out = new JsonWriter();
    private final Repository repository;
    private final long start;
    private final Map<String, Integer> files = new LinkedHashMap<>();
    private final Map<Location, Long> failedAt = new LinkedHashMap<>();

    PageJson(Repository repository, long start) {
        this.repository = repository;
        this.start = start;
    }

    String of(
            Consumer<JsonWriter> head,
            List<BinaryResult> binaries,
            Function<PlannedBinary, Map<Unit, Details>> ofCases,
            Map<PlannedBinary, Details> ofProblems) {
        byte[] line = out.line(() -> {
            head.accept(out);
            out.list(
                    "binaries",
                    binaries,
                    result -> out.object(() -> {
                        write(result, ofCases.apply(result.binary()));
                        if (ofProblems.containsKey(result.binary())) {
                            out.field("problems").object(() -> write(ofProblems.get(result.binary())));
                        }
                    }));
            out.list("files", files.keySet(), file -> out.value(repository.pathOf(file)));
            out.field("sources").object(this::writeSources);
        });
        return new String(line, UTF_8);
    }

    private void write(BinaryResult result, Map<Unit, Details> details) {
        PlannedBinary binary = result.binary();
        Map<Unit, Event.CaseFinished> finished = new HashMap<>();
        result.cases().forEach(event -> finished.put(event.result().unit(), event));
        Map<Unit, Integer> positions = new HashMap<>();
        out.text("name", binary.id());
        out.text("module", binary.name().project());
        out.list("cases", binary.cases(), unit -> {
            positions.put(unit, positions.size());
            write(requireNonNull(finished.get(unit)), details);
        });
        out.list("batches", result.batches(), batch -> out.object(() -> write(batch, positions)));
    }

    /** A row of its levels, its verdict, its longest attempt in microseconds, its file, its line, and whatever else there is. */
    private void write(Event.CaseFinished event, Map<Unit, Details> details) {
        CaseResult result = event.result();
        Unit unit = result.unit();
        List<Unit> lineage = unit.lineage();
        Runs runs = event.runs();
        out.array(() -> {
            out.array(() -> lineage.forEach(level -> out.value(level.name())));
            out.value(event.isFlaky() ? "flaky" : result.verdict().name().toLowerCase(Locale.ROOT));
            out.value(micros(runs.longest()));
            out.value(files.computeIfAbsent(unit.location().file(), file -> files.size()));
            out.value(unit.location().line());
            out.object(() -> {
                out.texts(
                        "labels",
                        lineage.stream()
                                .flatMap(level -> event.binary().ownLabelsOf(level).stream())
                                .distinct()
                                .toList());
                out.text("reason", result.reason());
                if (runs.all() > 1) {
                    out.number("runs", runs.all());
                    out.number("failures", runs.failed());
                    out.number("totalMicros", micros(runs.total()));
                    out.text("rate", Rates.of(event));
                }
                if (details.containsKey(unit)) {
                    write(details.get(unit));
                }
            });
        });
    }

    private void write(Event.BatchFinished batch, Map<Unit, Integer> positions) {
        out.text("machine", batch.machine());
        out.number("job", batch.job());
        out.number("from", batch.start() - start);
        out.number("to", batch.at() - start);
        out.list(
                "attempts",
                batch.attempts().stream()
                        .filter(attempt -> positions.containsKey(attempt.unit()))
                        .toList(),
                attempt -> out.row(
                        requireNonNull(positions.get(attempt.unit())),
                        attempt.hasFailed() ? 1 : 0,
                        micros(attempt.time()),
                        attempt.judged()));
    }

    private void write(Details details) {
        out.number("kind", details.kind());
        out.list(
                "commands",
                details.commands(),
                rerun -> out.array(() -> {
                    out.value(rerun.purpose());
                    out.value(rerun.command());
                }));
        out.list(
                "stories",
                details.stories(),
                story -> out.object(() -> {
                    out.text("title", story.title());
                    out.list("faults", story.faults(), fault -> out.object(() -> write(fault, details.at())));
                    out.number("omittedFaults", story.omittedFaults());
                    write("output", story.output());
                }));
    }

    private void write(Allowance.ShownFault fault, long at) {
        if (fault.place().isKnown()) {
            failedAt.merge(fault.place(), at, Math::min);
            out.text("place", spell(fault.place()));
        }
        out.flag("warning", fault.isWarning());
        write("message", fault.message());
        write("difference", fault.difference());
        write("circumstances", fault.circumstances());
    }

    /** A text that is cut is a row of its head, the number of letters that are missing, and its tail. */
    private void write(String name, TextBudget.Kept text) {
        if (text.omitted() == 0) {
            out.text(name, text.head());
        } else {
            out.field(name).array(() -> {
                out.value(text.head());
                out.value(text.omitted());
                out.value(text.tail());
            });
        }
    }

    private void writeSources() {
        SourceLines sources = new SourceLines();
        failedAt.forEach((place, at) -> out.field(spell(place))
                .object(() -> sources.upTo(place, at).forEach((line, text) -> out.text(line.toString(), text))));
    }

    private String spell(Location place) {
        return repository.pathOf(place.file()) + ":" + place.line();
    }
}
