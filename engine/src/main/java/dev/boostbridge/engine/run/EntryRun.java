package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.ctest.Judgement;
import dev.boostbridge.engine.ctest.Start;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Results;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.process.Excerpt;
import dev.boostbridge.engine.process.OutputFile;
import dev.boostbridge.engine.verdict.Outcome;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs a CTest entry that is judged as a whole: a plain command, or one with {@code WILL_FAIL} or the like. */
final class EntryRun {
    private final RunContext context;
    private final Plan plan;
    private final Claim claim;
    private final CTestEntry entry;

    /** The entry's cases, and what went wrong or was printed outside them. */
    record Judged(List<CaseResult> cases, List<Fault> problems, String output) {}

    /** @param plan has those of the entry's cases that are to run */
    EntryRun(RunContext context, Plan plan, Claim claim) {
        this.context = context;
        this.plan = plan;
        this.claim = claim;
        this.entry = claim.entry();
    }

    Judged run() {
        try {
            return plan.module().isCommands()
                    ? new Judged(List.of(runCommand(plan.cases().get(0))), List.of(), "")
                    : runCases();
        } catch (IOException e) {
            List<Fault> causes =
                    List.of(Fault.error(("cannot start " + entry.command().get(0) + " in " + entry.directory() + ": "
                                    + e.getMessage() + "\n" + claim.remark())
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
        if (!new File(entry.command().get(0)).isFile()
                && Host.findProgram(entry.command().get(0)).isEmpty()) {
            throw new IOException("there is no such program");
        }
        RunContext.PlainRun run = context.run(Command.of(entry), limit());
        String output = OutputFile.text(run.output(), Limits.OUTPUT_BYTES);
        if (context.cancellation().isCancelled() && run.exit().isCrash()) {
            return CaseResult.skipped(unit, context.cancellation().reason());
        }
        Judgement judgement = judge(run);
        String what = judgement instanceof Judgement.Accused accused
                ? accused.reason()
                : run.timedOut()
                        ? "timed out after " + Times.spell(limit().orElseThrow())
                        : "the command " + run.exit().describe();
        Fault fault = Fault.of(
                run.timedOut() || run.exit().isCrash() ? Fault.Kind.ERROR : Fault.Kind.CHECK,
                entry.location(),
                (claim.remark() + "\n" + what).strip() + Excerpt.of(output));
        CaseResult result = CaseResult.ran(unit, judgement.fails() ? List.of(fault) : List.of(), output, run.time());
        return judgement instanceof Judgement.Skipped skipped ? result.skippedBecause(skipped.reason()) : result;
    }

    private Judged runCases() throws IOException {
        Results results = new Results();
        BinaryRun binary = new BinaryRun(plan, results, context.sources());
        binary.begin();
        Optional<Options> consoleFor = entry.expectation().readsOutput()
                ? Optional.of(Start.optionsOf(entry, plan.binary()))
                : Optional.empty();
        Optional<BatchRun.FirstProcess> first = new BatchRun(context, binary, consoleFor).run(plan.cases());
        binary.end(false);
        if (entry.expectation().isNone()
                || first.isEmpty()
                || context.cancellation().isCancelled()) {
            return new Judged(results.cases(), results.problems(), results.output());
        }
        boolean isWhole = plan.cases().size() == claim.cases().size();
        Judgement judgement = judge(first.get(), isWhole);
        context.notices().debug(() -> "The CTest entry " + entry.name() + " is judged: " + judgement);
        List<Fault> problems = new ArrayList<>(
                judgement instanceof Judgement.Excused || judgement instanceof Judgement.Skipped
                        ? List.of()
                        : results.problems());
        if (judgement instanceof Judgement.Accused accused && (isWhole || !accused.needsWhole())) {
            problems.add(Fault.of(Fault.Kind.ERROR, entry.location(), accused.reason()));
        }
        return new Judged(judgement.applyTo(results.cases()), problems, results.output());
    }

    /** The bridge's own run stands for CTest's if it can. Otherwise the entry runs once more, just as CTest starts it. */
    private Judgement judge(BatchRun.FirstProcess first, boolean isWhole) throws IOException {
        Outcome outcome = first.outcome();
        if (outcome.timedOut()) {
            return new Judgement.Failed();
        }
        if (first.cases() == plan.cases().size()
                && !outcome.exit().isCrash()
                && (first.console().isPresent() || !entry.expectation().readsOutput())) {
            Judgement judgement = Judgement.of(
                    entry, outcome.exit().code(), false, first.console().orElse(""));
            // The imitation has the lines of the log in another place.
            if (!judgement.fails() || entry.expectation().pass().isEmpty() || !isWhole) {
                return judgement;
            }
        }
        context.notices()
                .debug(() -> "The CTest entry " + entry.name() + " runs again, for its true output and exit code");
        return judge(context.run(
                isWhole
                        ? Command.of(entry)
                        : Command.plain(plan.binary(), RunFilter.arguments(plan.tree(), plan.cases())),
                limit()));
    }

    private Judgement judge(RunContext.PlainRun run) throws IOException {
        String output = entry.expectation().readsOutput() ? OutputFile.text(run.output(), Limits.MATCHED_BYTES) : "";
        int code = run.exit().code();
        return Judgement.of(
                entry,
                code,
                run.timedOut()
                        || (run.exit().isCrash() && code != entry.expectation().skipCode()),
                output);
    }

    private Optional<Duration> limit() {
        return context.settings().given(Setting.TIMEOUT).or(entry::timeout);
    }
}
