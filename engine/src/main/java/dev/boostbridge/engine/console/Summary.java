package dev.boostbridge.engine.console;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Collects a run for the {@code run} goal, and prints it in the form that editors read from compilers. */
public final class Summary implements RunListener {
    private final Consumer<String> out;
    private final UnaryOperator<String> asFailure;
    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private final List<String> failures = new ArrayList<>();
    private int problems;

    /** The second function colours a word. */
    public Summary(Consumer<String> out, UnaryOperator<String> asFailure) {
        this.out = out;
        this.asFailure = asFailure;
    }

    @Override
    public synchronized void caseFinished(Plan plan, CaseResult result) {
        counts.merge(result.verdict(), 1, Integer::sum);
        if (!result.output().isBlank()) {
            out.accept(result.output().stripTrailing());
        }
        if (result.verdict() == Verdict.SKIPPED) {
            out.accept("skipped " + result.unit() + ": " + result.reason());
        } else if (result.verdict().failsTheBuild()) {
            out.accept(asFailure.apply("FAILED") + "  " + result.unit());
            result.faults()
                    .forEach(fault -> failures.add(describe(fault, result.unit().path())));
            failures.add("  to reproduce: "
                    + Command.plain(plan.binary(), RunFilter.arguments(plan.tree(), List.of(result.unit())))
                            .forShell());
        } else if (plan.cases().size() <= 50) {
            out.accept("passed  " + result.unit() + " (" + Times.spell(result.time()) + ")");
        }
    }

    @Override
    public synchronized void binaryFinished(Plan plan, List<Fault> found, String output) {
        if (!output.isBlank()) {
            out.accept(output.stripTrailing());
        }
        found.forEach(fault -> problem(plan.binary(), fault));
        if (!found.isEmpty()) {
            failures.add("  to reproduce: "
                    + Command.plain(plan.binary(), RunFilter.arguments(plan.tree(), plan.runnable()))
                            .forShell());
        }
    }

    public synchronized void problem(Binary binary, Fault fault) {
        problems++;
        failures.add(describe(fault, binary.id()));
    }

    public synchronized void printFailures() {
        if (!failures.isEmpty()) {
            out.accept("\n" + String.join("\n", failures) + "\n");
        }
    }

    public synchronized boolean failed() {
        return problems > 0 || counts.keySet().stream().anyMatch(Verdict::failsTheBuild);
    }

    public synchronized String totals() {
        return count(Verdict.PASSED) + " passed, " + count(Verdict.FAILED) + " failed, " + count(Verdict.ERROR)
                + " in error, " + count(Verdict.SKIPPED) + " skipped"
                + (problems == 0
                        ? ""
                        : "; " + problems + (problems == 1 ? " problem" : " problems") + " outside the cases");
    }

    private int count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    private String describe(Fault fault, String owner) {
        String frames = fault.frames().stream()
                .map(frame ->
                        "\nat " + frame.function() + (frame.location().isKnown() ? " (" + frame.location() + ")" : ""))
                .collect(joining());
        return (fault.location().isKnown() ? fault.location() + ": " : "") + asFailure.apply("error:") + " " + owner
                + ": " + (fault.text() + frames).replace("\n", "\n  ");
    }
}
