package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.process.Excerpt;
import dev.boostbridge.engine.process.Exit;
import dev.boostbridge.engine.process.OutputFile;
import dev.boostbridge.engine.verdict.Outcome;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Checks failures against the bridge's own side effects. With a log in a file, a call to {@code exit} crashes in
 * Boost's static destructors: that hides a case's exit code, and fails a case that checks the exit code of a child.
 * And a case that silences the log seems to be the one that a later case died in.
 */
final class Reviewer {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Pattern CRASH_IN_EXIT =
            Pattern.compile("(?s)the process (was killed by SIG(SEGV|ABRT|BUS)|exited .*::set_stream).*");

    private final RunContext context;
    private final TestModule module;
    private final Doubts doubts;

    private record PlainRun(Exit exit, boolean finished, String output) {}

    Reviewer(RunContext context, TestModule module, Doubts doubts) {
        this.context = context;
        this.module = module;
        this.doubts = doubts;
    }

    /** Whether a review could change the failure. This reads no source, so no source decides when a verdict is sent. */
    boolean mayRevise(CaseResult failure) {
        return isDeath(failure)
                || (failure.verdict() == Verdict.FAILED && doubts.hasDeathTests())
                || (context.settings().get(Setting.BACKTRACE) && Backtrace.isCrash(failure));
    }

    private static boolean isDeath(CaseResult result) {
        return result.faults().stream().anyMatch(fault -> fault.message().startsWith("the process "));
    }

    CaseResult review(Step.Review step) throws IOException {
        CaseResult result = step.failure();
        Unit unit = result.unit();
        if (isDeath(result) && step.hadCompany() && doubts.mayChangeLog(unit)) {
            Map<Unit, CaseResult> alone = new HashMap<>();
            if (runAlone(unit, alone, "it may only have silenced the log").silencedLog()) {
                return alone.getOrDefault(unit, result);
            }
        }
        if (result.faults().stream().anyMatch(Reviewer::mayBeExit)) {
            PlainRun run = runPlain(unit, "its crash may be that of exit()");
            if (!run.finished()
                    && !run.exit().isCrash()
                    && Excerpt.toolReport(run.output()).isEmpty()) {
                String own = result.output()
                        .substring(
                                0,
                                Excerpt.toolReport(result.output())
                                        .map(result.output()::indexOf)
                                        .orElse(result.output().length()));
                return result.mapFaults(fault -> mayBeExit(fault)
                        ? Fault.error(
                                "the process " + run.exit().describe() + " before the case finished" + Excerpt.of(own))
                        : fault);
            }
        } else if (result.verdict() == Verdict.FAILED && doubts.mayBeDeathTest(unit) && failsOnlyWithLogFile(unit)) {
            return CaseResult.ran(
                    unit,
                    List.of(),
                    "[boost-test] Judged by a run without Boost's log file, with which exit() crashes in a forked child.\n",
                    result.time());
        }
        return context.settings().get(Setting.BACKTRACE) && Backtrace.isCrash(result)
                ? Backtrace.addTo(result, module, context)
                : result;
    }

    private static boolean mayBeExit(Fault fault) {
        return CRASH_IN_EXIT.matcher(fault.message()).matches();
    }

    private boolean failsOnlyWithLogFile(Unit unit) throws IOException {
        PlainRun run = runPlain(unit, "a child that it forks may have crashed in exit()");
        Map<Unit, CaseResult> alone = new HashMap<>();
        if (run.finished() && run.exit().code() == 0) {
            runAlone(unit, alone, "it passed without the log file, and may just be flaky");
        }
        return alone.containsKey(unit) && alone.get(unit).verdict() == Verdict.FAILED;
    }

    private Outcome runAlone(Unit unit, Map<Unit, CaseResult> results, String why) throws IOException {
        context.notices().debug(() -> unit + " runs again alone: " + why);
        try (TestProcess process = new TestProcess(
                context, module, List.of(unit), result -> results.put(result.unit(), result), Optional.empty())) {
            return process.run(RunFilter.arguments(module.tree(), List.of(unit)));
        }
    }

    private PlainRun runPlain(Unit unit, String why) throws IOException {
        context.notices().debug(() -> unit + " runs again without the log file: " + why);
        List<String> arguments = new ArrayList<>(RunFilter.arguments(module.tree(), List.of(unit)));
        arguments.addAll(List.of("--log_level=test_suite", "--color_output=no"));
        RunContext.PlainRun run = context.run(
                Command.plain(module.binary(), arguments),
                Optional.of(context.timeout(module, unit)
                        .map(Settings.SETUP_ALLOWANCE::plus)
                        .orElse(PATIENCE)));
        String output = OutputFile.tail(run.output());
        return new PlainRun(run.exit(), output.contains("Leaving test case \"" + unit.name() + "\""), output);
    }
}
