package dev.boostbridge.engine.console;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Prints a run in the form that editors read from compilers. */
public final class Summary implements RunView {
    private static final int CASES_NAMED = 50;

    private final Console console;
    private final List<String> failures = new ArrayList<>();
    private final Set<Unit> shownLive = new HashSet<>();
    private final Map<String, Integer> startedSoFar = new HashMap<>();
    private final boolean sharesProcesses;
    private boolean isWithinLine;
    private String bisectOffer = "";

    /** @param sharesProcesses whether cases run after others in one process */
    public Summary(Console console, boolean sharesProcesses) {
        this.console = console;
        this.sharesProcesses = sharesProcesses;
    }

    @Override
    public synchronized void caseStarted(Plan plan, Unit unit) {
        startedSoFar.merge(plan.module().id(), 1, Integer::sum);
    }

    @Override
    public synchronized void casePrinted(Plan plan, Unit unit, String text) {
        shownLive.add(unit);
        console.out().accept(text);
        isWithinLine = !text.endsWith("\n");
    }

    @Override
    public synchronized void caseFinished(Plan plan, CaseResult result) {
        if (isWithinLine) {
            console.line("");
            isWithinLine = false;
        }
        if (!shownLive.remove(result.unit()) && !result.output().isBlank()) {
            console.line(result.output().stripTrailing());
        }
        if (result.failed()) {
            fail(plan, result, "");
        } else if (result.verdict() == Verdict.SKIPPED) {
            if (plan.cases().size() <= CASES_NAMED || !result.reason().contains(Setting.FAIL_FAST.key())) {
                console.line("skipped " + result.unit() + ": " + result.reason());
            }
        } else if (plan.cases().size() <= CASES_NAMED) {
            console.line("passed  " + result.unit() + " (" + Times.spell(result.time()) + ")");
        }
    }

    @Override
    public synchronized void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        fail(plan, result, " (corrected: it had seemed to be " + earlier.name().toLowerCase(Locale.ROOT) + ")");
    }

    private void fail(Plan plan, CaseResult result, String remark) {
        Unit unit = result.unit();
        console.line(console.asFailure("FAILED") + "  " + unit + remark);
        result.faults().forEach(fault -> failures.add(describe(fault, unit.path())));
        offerToReproduce(plan, List.of(unit));
        if (bisectOffer.isEmpty()
                && sharesProcesses
                && !plan.module().isCommands()
                && startedSoFar.getOrDefault(plan.module().id(), 0)
                        > 1 + unit.prerequisites().size()) {
            bisectOffer = "If " + unit + " passes alone, this finds the earlier case that breaks it: "
                    + console.bisect().apply(plan.module().id() + "#" + unit.path());
        }
    }

    @Override
    public synchronized void binaryFinished(Plan plan, List<Fault> problems, String output) {
        if (!output.isBlank()) {
            console.line(output.stripTrailing());
        }
        problems.forEach(fault -> failures.add(describe(fault, plan.module().id())));
        if (!problems.isEmpty() && !plan.runnable().isEmpty()) {
            offerToReproduce(plan, plan.runnable());
        }
    }

    private void offerToReproduce(Plan plan, List<Unit> cases) {
        Command command = plan.module().isCommands()
                ? Command.of(plan.module().claims().of(cases.get(0)).get(0).entry())
                : Command.plain(plan.binary(), RunFilter.arguments(plan.tree(), cases));
        failures.add("  to reproduce: " + command.forShell());
    }

    @Override
    public synchronized void binaryBroken(BrokenBinary broken) {
        failures.add(describe(Fault.error(broken.message()), broken.binary().id()));
    }

    @Override
    public synchronized void runFinished(Totals totals) {
        if (!failures.isEmpty()) {
            console.line("\n" + String.join("\n", failures) + "\n");
        }
        if (!bisectOffer.isEmpty()) {
            console.line(bisectOffer);
        }
        console.line(totals.failed() ? console.asFailure(totals.toString()) : console.asSuccess(totals.toString()));
    }

    private String describe(Fault fault, String owner) {
        String frames = fault.frames().stream()
                .map(frame ->
                        "\nat " + frame.function() + (frame.location().isKnown() ? " (" + frame.location() + ")" : ""))
                .collect(joining());
        return (fault.location().isKnown() ? fault.location() + ": " : "") + console.asFailure("error:") + " " + owner
                + ": " + (fault.text() + frames).replace("\n", "\n  ");
    }
}
