package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.ctest.EntryLaunch;
import dev.boostbridge.engine.ctest.EntryVerdict;
import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.finding.Weighing;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.text.Excerpt;
import dev.boostbridge.engine.verdict.Outcome;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a CTest entry that is judged as a whole: a plain command, or one with {@code WILL_FAIL} or the like. */
final class EntryRun {
    private final RunContext context;
    private final Plan plan;
    private final Claim claim;
    private final CTestEntry entry;
    private List<Fault> findingsOfPlainRun = List.of();

    /** The entry's cases, and what went wrong or was printed outside them. */
    record Judged(List<CaseResult> cases, List<Fault> problems, String output) {}

    /** @param plan has those of the entry's cases that are to run */
    EntryRun(RunContext context, Plan plan, Claim claim) {
        this.context = context;
        this.plan = plan;
        this.claim = claim;
        this.entry = claim.entry();
    }

    /** @param unchecked takes the cases that pass in a process which dies before its leak check */
    Judged run(Consumer<List<Unit>> unchecked) {
        try {
            return plan.module().isCommands()
                    ? new Judged(List.of(runCommand(plan.cases().get(0))), List.of(), "")
                    : runCases(unchecked);
        } catch (IOException e) {
            List<Fault> causes = List.of(Fault.of(
                    Fault.Cause.NEVER_RAN,
                    ("cannot start " + entry.command().get(0) + " in " + entry.directory() + ": " + e.getMessage()
                                    + "\n" + claim.remark())
                            .strip()));
            return new Judged(
                    plan.cases().stream()
                            .map(unit -> CaseResult.error(unit, causes))
                            .toList(),
                    List.of(),
                    "");
        }
    }

    private CaseResult runCommand(Unit unit) throws IOException {
        File program = new File(entry.command().get(0));
        if (!program.isFile() && Host.findProgram(entry.command().get(0)).isEmpty()) {
            throw new IOException("there is no such program");
        }
        // What starts it for us would exit with an error, which WILL_FAIL takes for a pass.
        if (program.isFile() && !program.canExecute()) {
            throw new IOException("the file is not executable. Run chmod +x on it");
        }
        RunContext.PlainRun run = context.run(BoostCommand.of(entry), limit());
        String output = OutputFile.text(run.output(), Limits.OUTPUT_BYTES);
        if (context.cancellation().isCancelled() && run.exit().isCrash()) {
            return CaseResult.skipped(unit, Skip.Cause.STOPPED, "");
        }
        EntryVerdict judgement = judge(run);
        String what = judgement instanceof EntryVerdict.Accused accused
                ? accused.reasonAmong(List.of())
                : run.timedOut()
                        ? "timed out after " + Times.spell(limit().orElseThrow())
                        : "the command " + run.exit().describe();
        Fault fault = Fault.of(
                        run.timedOut()
                                ? Fault.Cause.TIMEOUT
                                : run.exit().isCrash() ? Fault.Cause.KILLED : Fault.Cause.CHECK,
                        entry.location(),
                        (claim.remark() + "\n" + what).strip())
                .withExcerpt(Excerpt.of(output));
        CaseResult result = CaseResult.ran(unit, judgement.fails() ? List.of(fault) : List.of(), output, run.time());
        Weighing weighing = context.weighing(plan.module());
        result = weighing.of(result, weighing.findingsIn(output), !judgement.fails());
        return judgement instanceof EntryVerdict.Skipped skipped && !result.failed()
                ? result.skippedBecause(Skip.Cause.EXCUSED, skipped.reason())
                : result;
    }

    private Judged runCases(Consumer<List<Unit>> unchecked) throws IOException {

        Optional<Options> consoleFor = entry.expectation().readsOutput()
                ? Optional.of(EntryLaunch.optionsOf(entry, plan.binary()))
                : Optional.empty();
        List<BatchRun.FirstProcess> first = new ArrayList<>();
        BinaryResult ran = BinaryRun.withoutReporting(plan, binary -> {
            BatchRun batch = new BatchRun(context, binary, plan.cases(), consoleFor);
            batch.run().ifPresent(first::add);
            unchecked.accept(batch.unchecked());
        });
        if (entry.expectation().isNone()
                || first.isEmpty()
                || context.cancellation().isCancelled()) {
            return new Judged(ran.results(), ran.problems(), ran.output());
        }
        boolean isWhole = plan.cases().size() == claim.cases().size();
        EntryVerdict judgement = judge(first.get(0), isWhole);
        if (context.cancellation().isCancelled()) {
            return new Judged(List.of(), List.of(), ran.output());
        }
        context.notices().debug(() -> "The CTest entry " + entry.name() + " is judged: " + judgement);
        boolean excuses = judgement instanceof EntryVerdict.Excused || judgement instanceof EntryVerdict.Skipped;
        List<Fault> problems = new ArrayList<>(excuses ? unexcused(ran) : ran.problems());
        if (judgement instanceof EntryVerdict.Accused accused && (isWhole || !accused.needsWhole())) {
            problems.add(Fault.of(Fault.Cause.RULE, entry.location(), accused.reasonAmong(ran.results())));
        }
        List<CaseResult> results = new ArrayList<>(judgement.applyTo(ran.results()));
        for (int i = 0; i < results.size(); i++) {
            if (context.isStrict() && ran.results().get(i).has(Fault.Cause.FINDING)) {
                results.set(i, ran.results().get(i));
            }
        }
        return new Judged(results, problems, ran.output());
    }

    /** The findings outside the cases of an entry that is excused. They are warnings, unless they are returned. */
    private List<Fault> unexcused(BinaryResult ran) {
        boolean casesHaveAny = ran.results().stream().anyMatch(result -> result.has(Fault.Cause.FINDING));
        List<Fault> findings = Fault.findingsAmong(ran.problems());
        // A case that calls exit() takes the leak check from the bridge's own run.
        findings = findings.isEmpty() && !casesHaveAny ? findingsOfPlainRun : findings;
        if (context.isStrict()) {
            return findings;
        }
        findings.forEach(finding -> context.notices()
                .warn("The CTest entry " + entry.name() + " is excused, in spite of " + finding.headline()));
        return List.of();
    }

    /** The bridge's own run stands for CTest's if it can. Otherwise the entry runs once more, just as CTest starts it. */
    private EntryVerdict judge(BatchRun.FirstProcess first, boolean isWhole) throws IOException {
        Outcome outcome = first.outcome();
        if (outcome.timedOut()) {
            return new EntryVerdict.Failed();
        }
        if (first.cases() == plan.cases().size()
                && first.hasTrueExitCode()
                && (first.console().isPresent() || !entry.expectation().readsOutput())) {
            EntryVerdict judgement = EntryVerdict.of(
                    entry, outcome.exit().code(), false, first.console().orElse(""));
            // The imitation has the lines of the log in another place.
            if (!judgement.fails() || entry.expectation().pass().isEmpty() || !isWhole) {
                return judgement;
            }
        }
        context.notices()
                .debug(() -> "The CTest entry " + entry.name() + " runs again, for its true output and exit code");
        RunContext.PlainRun run = context.run(
                isWhole
                        ? BoostCommand.of(entry)
                        : BoostCommand.plain(plan.binary(), RunFilter.arguments(plan.tree(), plan.cases())),
                limit());
        findingsOfPlainRun = context.weighing(plan.module()).findingsIn(OutputFile.tail(run.output()));
        return judge(run);
    }

    private EntryVerdict judge(RunContext.PlainRun run) throws IOException {
        String output = entry.expectation().readsOutput() ? OutputFile.text(run.output(), Limits.MATCHED_BYTES) : "";
        int code = run.exit().code();
        return EntryVerdict.of(
                entry,
                code,
                run.timedOut()
                        || (run.exit().isCrash() && code != entry.expectation().skipCode()),
                output);
    }

    private Optional<Duration> limit() {
        return context.rules().timeout(plan.module(), plan.cases().get(0)).or(entry::timeout);
    }
}
