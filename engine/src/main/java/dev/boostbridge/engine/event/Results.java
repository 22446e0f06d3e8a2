package dev.boostbridge.engine.event;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The one fold from events to final results. It takes what a {@link Ledger} has passed on. */
public final class Results implements Listener {
    private final ResultView view;
    private final Totals totals = new Totals();
    private final Map<PlannedBinary, Open> open = new HashMap<>();
    private int planned;

    private static final class Open {
        final int position;
        final Map<Unit, Event.CaseFinished> cases = new LinkedHashMap<>();
        final Map<Unit, Verdict> firstVerdicts = new HashMap<>();
        final List<Event.BatchFinished> batches = new ArrayList<>();
        long start;

        Open(int position) {
            this.position = position;
        }
    }

    public Results(ResultView view) {
        this.view = view;
    }

    /** The whole results of the binaries that the work tells of. */
    public static List<BinaryResult> of(Consumer<Consumer<Event>> work) {
        List<BinaryResult> results = new ArrayList<>();
        work.accept(new Results(new ResultView() {
            @Override
            public Event.CaseFinished keep(Event.CaseFinished finished) {
                return finished;
            }

            @Override
            public void binaryEnded(BinaryResult result) {
                results.add(result);
            }
        }));
        return results;
    }

    @Override
    public void accept(Event event) {
        totals.accept(event);
        event.sendTo(this);
    }

    @Override
    public void on(Event.Planned event) {
        open.put(event.binary(), new Open(planned++));
    }

    @Override
    public void on(Event.BinaryStarted event) {
        of(event).start = event.at();
    }

    @Override
    public void on(Event.CaseFinished event) {
        of(event).cases.put(event.result().unit(), view.keep(event));
        if (event.result().failed()) {
            view.failed(event);
        }
    }

    @Override
    public void on(Event.CaseCorrected event) {
        Unit unit = event.result().unit();
        of(event).firstVerdicts.put(unit, event.earlier());
        of(event)
                .cases
                .merge(
                        unit,
                        event.asVerdict(),
                        (first, later) -> later.withOutput(first.result().output()));
        view.corrected(event.asVerdict());
        view.failed(event.asVerdict());
    }

    @Override
    public void on(Event.BatchFinished event) {
        of(event).batches.add(event);
    }

    @Override
    public void on(Event.BinaryFinished event) {
        Open ended = requireNonNull(open.remove(event.binary()));
        view.binaryEnded(new BinaryResult(
                event.binary(),
                ended.position,
                List.copyOf(ended.cases.values()),
                ended.firstVerdicts,
                event.problems(),
                event.output(),
                ended.batches,
                ended.start,
                event.at()));
    }

    @Override
    public void on(Event.RunEnded event) {
        view.runEnded(totals);
    }

    @Override
    public void on(Event.CaseStarted event) {}

    @Override
    public void on(Event.CasePrinted event) {}

    @Override
    public void on(Event.AttemptFailed event) {}

    @Override
    public void on(Event.ProblemFound event) {}

    @Override
    public void on(Event.RunStarted event) {}

    @Override
    public void on(Event.Noted event) {}

    @Override
    public void on(Event.Covered event) {}

    @Override
    public void on(Event.InputsChecked event) {}

    @Override
    public void on(Event.Aborted event) {}

    private Open of(Event.OfBinary event) {
        return requireNonNull(open.get(event.binary()));
    }
}
