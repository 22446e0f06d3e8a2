package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.process.Child;
import dev.boostbridge.engine.verdict.Excerpt;
import dev.boostbridge.engine.verdict.Exit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/**
 * Works around a bug of Boost's (seen in 1.74 and 1.81): with a log in a file, a call to {@code exit}
 * crashes in Boost's static destructors. That hides a case's exit code, and fails a case that checks the
 * exit code of a child which it has forked. Such a case is run once more, alone and without that log.
 */
final class SecondOpinion {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Pattern CRASH_IN_EXIT =
            Pattern.compile("(?s)the process (was killed by SIG(SEGV|ABRT|BUS)|exited .*::set_stream).*");

    private final RunContext context;
    private final TestModule module;

    /** A run with Boost's log among the output. */
    private record PlainRun(Exit exit, boolean finished, String output) {}

    SecondOpinion(RunContext context, TestModule module) {
        this.context = context;
        this.module = module;
    }

    /** The supplier runs the case alone with all witnesses, to tell the bug from a flaky case */
    CaseResult on(CaseResult result, BooleanSupplier failsAgain) throws IOException {
        if (result.faults().stream().anyMatch(SecondOpinion::mayBeExit)) {
            return runPlain(result.unit())
                    .filter(run -> !run.finished()
                            && !run.exit().isCrash()
                            && Excerpt.toolReport(run.output()).isEmpty())
                    .map(run -> result.mapFaults(fault -> mayBeExit(fault) ? exited(run, result) : fault))
                    .orElse(result);
        }
        if (result.verdict() == Verdict.FAILED
                && context.sources().forks().awaitsChildsExit(result.unit())
                && runPlain(result.unit())
                        .filter(run -> run.finished() && run.exit().code() == 0)
                        .isPresent()
                && failsAgain.getAsBoolean()) {
            String note =
                    "[boost-test] Judged by a run without Boost's log file, with which exit() crashes in a forked child.\n";
            return CaseResult.ran(result.unit(), List.of(), note, result.time());
        }
        return result;
    }

    private static boolean mayBeExit(Fault fault) {
        return CRASH_IN_EXIT.matcher(fault.message()).matches();
    }

    private static Fault exited(PlainRun run, CaseResult result) {
        String own = Excerpt.toolReport(result.output())
                .map(report -> result.output().substring(0, result.output().indexOf(report)))
                .orElse(result.output());
        return Fault.error("the process " + run.exit().describe() + " before the case finished" + Excerpt.of(own));
    }

    private Optional<PlainRun> runPlain(Unit unit) throws IOException {
        List<String> arguments = new ArrayList<>(RunFilter.arguments(module.tree(), List.of(unit)));
        arguments.addAll(List.of("--log_level=test_suite", "--color_output=no"));
        Path file = context.supervisor().newFile(".out");
        try (Child child = context.supervisor().start(Command.plain(module.binary(), arguments), file)) {
            if (!child.waitFor(context.timeout(module.binary())
                    .map(Settings.SETUP_ALLOWANCE::plus)
                    .orElse(PATIENCE))) {
                return Optional.empty();
            }
            String output = OutputFile.tail(file);
            boolean finished = output.contains("Leaving test case \"" + unit.name() + "\"");
            return Optional.of(new PlainRun(new Exit(child.exitCode(), ""), finished, output));
        } finally {
            Folders.delete(file);
        }
    }
}
