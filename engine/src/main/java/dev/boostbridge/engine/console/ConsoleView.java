package dev.boostbridge.engine.console;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Listener;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Shows a run to a person: each failure in one place as soon as it is final, and then the totals. */
public final class ConsoleView implements Listener {

    private final Console console;
    private final Setting.Show show;
    private final Wording wording;
    private final FaultText text;
    private final Totals totals = new Totals();
    private final Set<Unit> shownLive = new HashSet<>();
    private final Repetitions repetitions = new Repetitions();
    private final Reruns reruns;
    private boolean isWithinLine;
    private boolean endsInBlock;

    public ConsoleView(Console console, Settings settings) {
        this.console = console;
        this.show = settings.get(Setting.SHOW);
        this.wording = settings.wording();
        this.reruns = new Reruns(console.call());
        this.text = new FaultText(console, settings);
    }

    /** A case has failed ahead of its round, which is no verdict. */
    public void glance(Event.CaseFinished failure) {
        CaseResult result = failure.result();
        List<String> lines = new ArrayList<>(List.of(heading(
                console.red("GLANCE"),
                failure.binary(),
                result,
                "fails among the quick cases; the whole run follows")));
        lines.addAll(text.of(result, "error", failure.at(), false));
        block(lines);
    }

    @Override
    public void accept(Event event) {
        totals.accept(event);
        reruns.accept(event);
        event.sendTo(this);
    }

    @Override
    public void on(Event.Planned event) {}

    @Override
    public void on(Event.CasePrinted event) {
        shownLive.add(event.unit());
        console.out().accept(event.text());
        isWithinLine = !event.text().endsWith("\n");
    }

    @Override
    public void on(Event.CaseFinished event) {
        finish(event);
    }

    @Override
    public void on(Event.CaseCorrected event) {
        String remark = event.result().has(Fault.Cause.FINDING)
                ? "found by further runs"
                : "it had seemed to be " + event.earlier().name().toLowerCase(Locale.ROOT);
        failure(event.asVerdict(), remark);
    }

    @Override
    public void on(Event.BinaryFinished event) {
        finish(event);
    }

    @Override
    public void on(Event.RunEnded event) {
        if (totals.hasResult()) {
            repetitions
                    .summaries(console, wording.set(Setting.SHOW, "all") + " shows each")
                    .forEach(this::block);
            line(totals.failed() ? console.red(totals.toString()) : console.green(totals.toString()));
        }
    }

    @Override
    public void on(Event.BinaryStarted event) {}

    @Override
    public void on(Event.CaseStarted event) {}

    @Override
    public void on(Event.AttemptFailed event) {}

    @Override
    public void on(Event.ProblemFound event) {}

    @Override
    public void on(Event.BatchFinished event) {}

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

    private void finish(Event.CaseFinished event) {
        CaseResult result =
                shownLive.remove(event.result().unit()) ? event.result().withOutput("") : event.result();
        if (result.failed()) {
            failure(event.withOutput(result.output()), Rates.of(event));
        } else if (event.isFlaky()) {
            flake(event);
        } else if (!result.warnings().isEmpty()) {
            warn(event.binary(), result, event.at());
        } else if (show != Setting.Show.FAILURES) {
            line(
                    result.skip().isPresent()
                            ? heading(console.yellow("skipped"), event.binary(), result, result.reason())
                            : heading(console.green("passed "), event.binary(), result, ""));
            showOutput(result.output());
        }
    }

    private void failure(Event.CaseFinished event, String remark) {
        PlannedBinary binary = event.binary();
        CaseResult result = event.result();
        if (isFolded(binary, result)) {
            return;
        }
        List<String> lines = new ArrayList<>(List.of(
                heading(console.red(result.verdict() == Verdict.ERROR ? "ERROR " : "FAILED"), binary, result, remark)));
        lines.addAll(text.of(result, "error", event.at(), show == Setting.Show.OUTPUT));
        lines.addAll(advice(reruns.of(event)));
        block(lines);
    }

    private void warn(PlannedBinary binary, CaseResult result, long at) {
        if (!isFolded(binary, result)) {
            List<String> lines = new ArrayList<>(List.of(heading(
                    console.yellow("WARNED"), binary, result, result.skip().isEmpty() ? "passed" : result.reason())));
            lines.addAll(text.ofWarnings(result, at));
            block(lines);
            showOutput(result.output());
        }
    }

    private void flake(Event.CaseFinished event) {
        PlannedBinary binary = event.binary();
        CaseResult first = event.tries().failed().get(0);
        List<String> lines =
                new ArrayList<>(List.of(heading(console.yellow("FLAKY "), binary, first, Rates.of(event))));
        lines.addAll(text.of(first, "warning", event.at(), show == Setting.Show.OUTPUT));
        lines.addAll(advice(reruns.of(event)));
        block(lines);
    }

    private void finish(Event.BinaryFinished event) {
        PlannedBinary binary = event.binary();
        if (event.problems().isEmpty()) {
            showOutput(event.output());
            return;
        }
        List<String> lines = new ArrayList<>(List.of(
                console.red("ERROR ") + "  " + binary.id() + (binary.cases().isEmpty() ? "" : "  outside its cases")));
        lines.addAll(text.of(event.problems(), binary.id(), event.output(), event.at(), show == Setting.Show.OUTPUT));
        lines.addAll(advice(reruns.of(binary)));
        block(lines);
    }

    private boolean isFolded(PlannedBinary binary, CaseResult result) {
        return show == Setting.Show.FAILURES && repetitions.folds(binary, result);
    }

    private String heading(String verdict, PlannedBinary binary, CaseResult result, String remark) {
        return verdict + "  " + binary.id() + "  " + console.bold(result.unit().path())
                + (result.time().toMillis() == 0 ? "" : "  " + console.faint(Times.spell(result.time())))
                + (remark.isEmpty() ? "" : "  (" + remark.lines().findFirst().orElse("") + ")");
    }

    private List<String> advice(List<Reruns.Rerun> commands) {
        return commands.stream()
                .map(rerun -> "  " + console.faint(String.format("%-9s", rerun.purpose() + ":")) + rerun.command())
                .toList();
    }

    private void showOutput(String output) {
        if (show == Setting.Show.OUTPUT && !output.isBlank()) {
            line(String.join("\n", text.ofOutput(output, true)));
        }
    }

    /** A blank line stands before and after it. */
    private void block(List<String> lines) {
        endsInBlock = true;
        line(String.join("\n", lines));
        endsInBlock = true;
    }

    private void line(String line) {
        console.line((isWithinLine ? "\n" : "") + (endsInBlock ? "\n" : "") + line);
        isWithinLine = false;
        endsInBlock = false;
    }
}
