package dev.boostbridge.engine.page;

import dev.boostbridge.engine.console.Reruns;
import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.ResultView;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.report.Repository;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers a run, and writes its page at the end. */
public final class HtmlPage implements ResultView {
    private final PageFile file;
    private final Subject subject;
    private final Notices notices;
    private final Detailer detailer;
    private final List<BinaryResult> binaries = new ArrayList<>();
    private final Map<PlannedBinary, Map<Unit, Details>> ofCases = new HashMap<>();
    private final Map<PlannedBinary, Details> ofProblems = new HashMap<>();
    private final Set<Event.Noted> notes = new LinkedHashSet<>();
    private Optional<Event.RunStarted> header = Optional.empty();

    /**
     * What the page is about, as far as the run does not say so itself.
     *
     * @param call see {@link dev.boostbridge.engine.console.Console#call}
     */
    public record Subject(String project, Repository repository, List<String> call) {}

    private HtmlPage(PageFile file, Subject subject, Reruns reruns, Notices notices) {
        this.file = file;
        this.subject = subject;
        this.notices = notices;
        this.detailer = new Detailer(reruns);
    }

    public static Consumer<Event> at(PageFile file, Subject subject, Notices notices) {
        Reruns reruns = new Reruns(subject.call());
        HtmlPage page = new HtmlPage(file, subject, reruns, notices);
        return reruns.andThen(page::noteHead).andThen(new Results(page));
    }

    private void noteHead(Event event) {
        if (event instanceof Event.RunStarted started) {
            header = Optional.of(started);
        } else if (event instanceof Event.Noted note) {
            // A report that was written again has replaced the earlier one.
            notes.removeIf(earlier -> !note.file().isEmpty() && earlier.file().equals(note.file()));
            notes.add(note);
        }
    }

    @Override
    public Event.CaseFinished keep(Event.CaseFinished event) {
        detailer.of(event)
                .ifPresent(details -> casesOf(event).put(event.result().unit(), details));
        return event.brief();
    }

    @Override
    public void corrected(Event.CaseFinished event) {
        casesOf(event)
                .compute(
                        event.result().unit(),
                        (unit, earlier) -> detailer.corrected(event, Optional.ofNullable(earlier)));
    }

    private Map<Unit, Details> casesOf(Event.CaseFinished event) {
        return ofCases.computeIfAbsent(event.binary(), binary -> new HashMap<>());
    }

    @Override
    public void binaryEnded(BinaryResult result) {
        binaries.add(result);
        if (!result.problems().isEmpty()) {
            ofProblems.put(result.binary(), detailer.ofProblems(result));
        }
    }

    @Override
    public void runEnded(Totals totals) {
        binaries.sort(Comparator.comparingInt(BinaryResult::position));
        PageJson json = new PageJson(subject.repository(), totals.start());
        Head head = new Head(subject.project(), header, List.copyOf(notes), totals);
        file.write(
                head.title(),
                head.summary(),
                json.of(
                        out -> head.write(out, file),
                        binaries,
                        binary -> ofCases.getOrDefault(binary, Map.of()),
                        ofProblems));
        notices.info("The page of this run is " + file.path());
    }
}
