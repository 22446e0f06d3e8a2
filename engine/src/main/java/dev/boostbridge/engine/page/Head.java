package dev.boostbridge.engine.page;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.text.JsonWriter;
import java.util.List;
import java.util.Optional;

/**
 * What the top of the page says.
 *
 * @param project its name, should the run have ended before it named any
 */
record Head(String project, Optional<Event.RunStarted> header, List<Event.Noted> notes, Totals totals) {
    private static final int PROJECTS_NAMED = 3;

    String title() {
        return outcome() + ": " + name();
    }

    String summary() {
        return totals.hasResult() || totals.abort().isEmpty() ? totals.toString() : totals.whyItFailed();
    }

    private String outcome() {
        boolean hasFailures = totals.count(Verdict.FAILED) + totals.count(Verdict.ERROR) + totals.problems() > 0;
        if (totals.stop().filter(stop -> stop != Stop.FAIL_FAST).isPresent()) {
            return "Incomplete";
        }
        if (totals.abort().isPresent() && !hasFailures) {
            return totals.hasResult() ? "Not passed" : "Aborted";
        }
        return totals.failed() ? "Failed" : totals.count(Verdict.PASSED) > 0 ? "Passed" : "No case ran";
    }

    private String name() {
        List<String> names = notes.stream()
                .map(Event.Noted::project)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        int shown = names.size() > PROJECTS_NAMED ? PROJECTS_NAMED - 1 : PROJECTS_NAMED;
        return names.isEmpty() ? project : Names.some(names, shown);
    }

    void write(JsonWriter out, PageFile file) {
        out.text("name", name());
        out.text("outcome", outcome());
        out.flag("failed", totals.failed());
        out.text("abort", totals.abort().map(Event.Aborted::message).orElse(""));
        out.text("stop", totals.stop().map(Stop::reason).orElse(""));
        out.number("start", totals.start());
        out.number("millis", totals.time().toMillis());
        out.text("part", header.map(Event.RunStarted::part).orElse(""));
        out.texts("machines", totals.machines());
        out.texts("arguments", header.map(Event.RunStarted::arguments).orElse(List.of()));
        out.list(
                "notes",
                notes,
                note -> out.object(() -> {
                    out.text("project", note.project());
                    out.text("topic", note.topic());
                    out.text("text", note.text());
                    out.texts("link", file.stepsTo(note.file()));
                }));
    }
}
