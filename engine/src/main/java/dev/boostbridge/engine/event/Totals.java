package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a run comes to. */
public final class Totals implements Listener {
    public static final int PASSED = 0;
    public static final int FAILED = 1;
    public static final int WRONG_USAGE = 2;
    public static final int NOT_BUILT = 3;
    public static final int CLOSED_OUTPUT = 128 + 13;

    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private int flaky;
    private int problems;
    private boolean hasUnlisted;
    private long start;
    private List<String> machines = List.of();
    private Optional<Event.Aborted> abort = Optional.empty();
    private Event.RunEnded end = new Event.RunEnded(Optional.empty(), 0, 0);

    @Override
    public void on(Event.CaseFinished event) {
        counts.merge(event.result().verdict(), 1, Integer::sum);
        flaky += event.isFlaky() ? 1 : 0;
    }

    @Override
    public void on(Event.CaseCorrected event) {
        counts.merge(event.earlier(), -1, Integer::sum);
        counts.merge(event.result().verdict(), 1, Integer::sum);
    }

    @Override
    public void on(Event.BinaryFinished event) {
        problems += event.problems().size();
        hasUnlisted |= event.binary().cases().isEmpty();
    }

    @Override
    public void on(Event.RunStarted event) {
        start = event.at();
        machines = event.machines();
    }

    @Override
    public void on(Event.Aborted event) {
        abort = Optional.of(event);
    }

    @Override
    public void on(Event.RunEnded event) {
        end = event;
    }

    @Override
    public void on(Event.Planned event) {}

    @Override
    public void on(Event.BinaryStarted event) {}

    @Override
    public void on(Event.CaseStarted event) {}

    @Override
    public void on(Event.CasePrinted event) {}

    @Override
    public void on(Event.AttemptFailed event) {}

    @Override
    public void on(Event.ProblemFound event) {}

    @Override
    public void on(Event.BatchFinished event) {}

    @Override
    public void on(Event.Noted event) {}

    @Override
    public void on(Event.Covered event) {}

    @Override
    public void on(Event.InputsChecked event) {}

    public int count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    /** They are among those that passed. */
    public int flaky() {
        return flaky;
    }

    public int problems() {
        return problems;
    }

    public Optional<Event.Aborted> abort() {
        return abort;
    }

    /** What has aborted it, or else the summary. */
    public String whyItFailed() {
        return abort.map(Event.Aborted::message).orElseGet(this::toString);
    }

    public Optional<Stop> stop() {
        return end.stop();
    }

    /** Whether there is a result to sum up: a run that was aborted before its cases, or has made way for a newer one, has none. */
    public boolean hasResult() {
        return (abort.isEmpty()
                        || counts.values().stream().mapToInt(Integer::intValue).sum() > 0)
                && !stop().equals(Optional.of(Stop.NEWER_RUN));
    }

    /** In milliseconds since 1970. */
    public long start() {
        return start;
    }

    /** None unless the run is merged. */
    public List<String> machines() {
        return machines;
    }

    public Duration time() {
        return Duration.ofMillis(Math.max(0, end.at() - start));
    }

    public boolean failed() {
        return exitCode() != PASSED;
    }

    public int exitCode() {
        if (end.signal() > 0 || stop().equals(Optional.of(Stop.CLOSED_OUTPUT))) {
            return end.signal() > 0 ? 128 + end.signal() : CLOSED_OUTPUT;
        }
        if (stop().filter(why -> why == Stop.CUT_OFF || why == Stop.NOT_WHOLE).isPresent()) {
            return FAILED;
        }
        if (abort.isPresent() || hasUnlisted) {
            return abort.isPresent() && abort.get().isUsage() ? WRONG_USAGE : NOT_BUILT;
        }
        return stop().isPresent() || problems + count(Verdict.FAILED) + count(Verdict.ERROR) > 0 ? FAILED : PASSED;
    }

    @Override
    public String toString() {
        return "Boost.Test: " + count(Verdict.PASSED) + " passed" + (flaky == 0 ? "" : " (" + flaky + " flaky)") + ", "
                + count(Verdict.FAILED) + " failed"
                + (count(Verdict.ERROR) == 0 ? "" : ", " + count(Verdict.ERROR) + " in error")
                + (count(Verdict.SKIPPED) == 0 ? "" : ", " + count(Verdict.SKIPPED) + " skipped")
                + (problems == 0
                        ? ""
                        : ", " + problems + (problems == 1 ? " problem" : " problems") + " outside the cases")
                + ", in " + Times.spell(time())
                + stop().map(why -> "; " + why.reason()).orElse("");
    }
}
