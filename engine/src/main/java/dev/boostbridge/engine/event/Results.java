package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The final results of one binary, for whoever judges them as a whole. */
public final class Results implements Consumer<Event> {
    private final Map<Unit, CaseResult> cases = new LinkedHashMap<>();
    private List<Fault> problems = List.of();
    private String output = "";

    /** In the order in which they finished. */
    public List<CaseResult> cases() {
        return List.copyOf(cases.values());
    }

    public List<Fault> problems() {
        return problems;
    }

    public String output() {
        return output;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.CaseFinished finished) {
            cases.put(finished.result().unit(), finished.result());
        } else if (event instanceof Event.CaseCorrected corrected) {
            cases.merge(
                    corrected.result().unit(), corrected.result(), (first, later) -> later.withOutput(first.output()));
        } else if (event instanceof Event.BinaryFinished finished) {
            problems = finished.problems();
            output = finished.output();
        }
    }
}
