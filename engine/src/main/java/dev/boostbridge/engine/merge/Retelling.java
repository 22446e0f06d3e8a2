package dev.boostbridge.engine.merge;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.event.Attempt;
import dev.boostbridge.engine.event.BinaryListener;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Tells the events of one part as those of the whole run: of its binaries, with this machine's files, on its clock. */
final class Retelling implements BinaryListener {
    private final String machine;
    private final long shift;
    private final Function<PlannedBinary, Optional<JoinedBinary>> binaries;
    private final UnaryOperator<String> files;
    private final Consumer<Event> whole;
    private final Map<PlannedBinary, Optional<JoinedBinary>> known = new HashMap<>();

    /** @param shift is added to each time */
    Retelling(
            String machine,
            long shift,
            Function<PlannedBinary, Optional<JoinedBinary>> binaries,
            UnaryOperator<String> files,
            Consumer<Event> whole) {
        this.machine = machine;
        this.shift = shift;
        this.binaries = binaries;
        this.files = files;
        this.whole = whole;
    }

    /** A part that is still running may have planned more since it was first read. */
    @Override
    public void accept(Event event) {
        if (event instanceof Event.OfBinary own
                && known.computeIfAbsent(own.binary(), binaries).isPresent()) {
            own.sendToBinaryListener(this);
        }
    }

    @Override
    public void on(Event.BinaryStarted event) {
        whole.accept(new Event.BinaryStarted(binaryOf(event), event.at() + shift));
    }

    @Override
    public void on(Event.CaseStarted event) {
        joinedOf(event)
                .caseLike(event.unit())
                .ifPresent(unit -> whole.accept(new Event.CaseStarted(binaryOf(event), unit)));
    }

    @Override
    public void on(Event.AttemptFailed event) {
        resultOf(event, event.result())
                .ifPresent(
                        result -> whole.accept(new Event.AttemptFailed(binaryOf(event), result, event.at() + shift)));
    }

    @Override
    public void on(Event.CaseFinished event) {
        Tries tries = event.tries().failed().isEmpty()
                ? event.tries()
                : event.tries()
                        .withFailed(event.tries().failed().stream()
                                .flatMap(attempt -> resultOf(event, attempt).stream())
                                .toList());
        resultOf(event, event.result())
                .ifPresent(result ->
                        whole.accept(new Event.CaseFinished(binaryOf(event), result, tries, event.at() + shift)));
    }

    @Override
    public void on(Event.CaseCorrected event) {
        on(event.asVerdict());
    }

    @Override
    public void on(Event.ProblemFound event) {
        whole.accept(new Event.ProblemFound(
                binaryOf(event), event.fault().withFiles(files), casesOf(event, event.against()), event.at() + shift));
    }

    @Override
    public void on(Event.BatchFinished event) {
        whole.accept(new Event.BatchFinished(
                binaryOf(event),
                casesOf(event, event.cases()),
                event.machine().isEmpty() ? machine : event.machine(),
                event.job(),
                event.start() + shift,
                event.at() + shift,
                event.attempts().stream()
                        .flatMap(attempt -> joinedOf(event)
                                .caseLike(attempt.unit())
                                .map(unit -> new Attempt(unit, attempt.hasFailed(), attempt.time(), attempt.judged()))
                                .stream())
                        .toList()));
    }

    @Override
    public void on(Event.BinaryFinished event) {
        whole.accept(new Event.BinaryFinished(binaryOf(event), List.of(), event.output(), event.at() + shift));
    }

    @Override
    public void on(Event.Planned event) {}

    @Override
    public void on(Event.CasePrinted event) {}

    private JoinedBinary joinedOf(Event.OfBinary event) {
        return requireNonNull(known.get(event.binary())).orElseThrow();
    }

    private PlannedBinary binaryOf(Event.OfBinary event) {
        return joinedOf(event).binary();
    }

    private List<Unit> casesOf(Event.OfBinary event, List<Unit> cases) {
        List<Unit> joined = new ArrayList<>(cases.size());
        cases.forEach(unit -> joinedOf(event).caseLike(unit).ifPresent(joined::add));
        return joined;
    }

    private Optional<CaseResult> resultOf(Event.OfBinary event, CaseResult result) {
        return joinedOf(event)
                .caseLike(result.unit())
                .map(unit -> new CaseResult(
                        unit,
                        here(result.faults()),
                        here(result.warnings()),
                        result.skip(),
                        result.output(),
                        result.time()));
    }

    private List<Fault> here(List<Fault> faults) {
        return faults.isEmpty()
                ? faults
                : faults.stream().map(fault -> fault.withFiles(files)).toList();
    }
}
