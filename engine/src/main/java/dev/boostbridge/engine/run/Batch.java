package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.verdict.Ending;
import dev.boostbridge.engine.verdict.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Runs some cases of a binary until each has a verdict: in one process if all goes well, and in a new
 * one after each crash. Every turn of its loop settles at least one case, so it always ends.
 */
final class Batch implements Findings {
    private static final int LONGEST_FILTER = 200_000;
    private static final int LONGEST_FILTER_ON_WINDOWS = 24_000;
    private static final int FRUITLESS_STARTS = 3;

    private final RunContext context;
    private final BinaryRun binary;
    private final TestModule module;
    private final List<Unit> cases;

    Batch(RunContext context, BinaryRun binary, List<Unit> cases) {
        this.context = context;
        this.binary = binary;
        this.module = binary.plan().module();
        this.cases = cases;
    }

    void run() {
        binary.beginBatch();
        complete(cases);
        binary.endBatch();
    }

    private void complete(List<Unit> part) {
        for (List<Unit> pending = pending(part); !pending.isEmpty(); pending = pending(pending)) {
            List<String> filter = RunFilter.arguments(module.tree(), pending);
            if (pending.size() > 1 && isTooLong(filter)) {
                complete(pending.subList(0, pending.size() / 2));
                complete(pending.subList(pending.size() / 2, pending.size()));
                return;
            }
            Ending ending = attempt(filter, pending, this);
            List<Unit> left = pending.stream().filter(binary::owes).toList();
            List<Unit> suspects =
                    left.stream().filter(unit -> unit.isWithin(ending.suite())).toList();
            boolean explained = false;
            if (left.size() == pending.size()) {
                explained = pending.size() == 1
                        ? giveUp(pending(left), ending)
                        : runAlone(suspects.isEmpty() ? left : suspects);
            } else if (ending.isUnexplained() && ending.hidesCulprit()) {
                explained = runAlone(suspects);
            }
            if (ending.isUnexplained() && !explained) {
                ending.causes().forEach(binary::problem);
            }
        }
    }

    /** The cases that still need a process. Skips those whose prerequisites did not pass. */
    private List<Unit> pending(List<Unit> part) {
        boolean skippedAny = module.tree().hasDependencies();
        while (skippedAny) {
            skippedAny = false;
            for (Unit unit : part) {
                Optional<String> obstacle = binary.owes(unit) ? binary.obstacle(unit) : Optional.empty();
                obstacle.ifPresent(reason -> binary.finish(CaseResult.skipped(unit, reason)));
                skippedAny |= obstacle.isPresent();
            }
        }
        return part.stream().filter(binary::owes).toList();
    }

    /** Gives each case a process, where the log did not tell. Returns whether that found a case to blame. */
    private boolean runAlone(List<Unit> suspects) {
        boolean blamed = false;
        int fruitless = 0;
        for (Unit unit : suspects) {
            List<Unit> alone = pending(List.of(unit));
            if (alone.isEmpty()) {
                continue;
            }
            Ending ending = attempt(RunFilter.arguments(module.tree(), alone), alone, this);
            fruitless = binary.owes(unit) ? fruitless + 1 : 0;
            if (fruitless == FRUITLESS_STARTS) {
                return giveUp(suspects, ending);
            }
            blamed |= giveUp(pending(alone), ending) || binary.hasError(unit);
        }
        return blamed;
    }

    private boolean giveUp(List<Unit> unreached, Ending ending) {
        List<Fault> causes = ending.causes().stream()
                .map(cause -> cause.withMessage("no witness saw it finish: " + cause.message()))
                .toList();
        List<Unit> owed = unreached.stream().filter(binary::owes).toList();
        owed.forEach(unit -> binary.finish(CaseResult.error(unit, causes)));
        return !owed.isEmpty();
    }

    private Ending attempt(List<String> filter, List<Unit> wanted, Findings findings) {
        List<Unit> all = new ArrayList<>(module.tree().withPrerequisites(wanted));
        all.sort(Comparator.comparingInt(Unit::index));
        try {
            return new Attempt(context, module).run(filter, all, findings);
        } catch (IOException | UncheckedIOException e) {
            return new Ending(
                    module.tree().master(),
                    List.of(Fault.error("cannot run " + module.binary().executable() + ": " + e)),
                    true,
                    true);
        }
    }

    private boolean isTooLong(List<String> filter) {
        boolean forWindows =
                Host.WINDOWS || module.binary().executable().toString().endsWith(".exe");
        return filter.stream().mapToInt(String::length).sum()
                > (forWindows ? LONGEST_FILTER_ON_WINDOWS : LONGEST_FILTER);
    }

    @Override
    public void started(Unit unit) {
        binary.start(unit);
    }

    @Override
    public void settled(CaseResult result) {
        CaseResult checked = result;
        try {
            if (result.verdict().failsTheBuild()) {
                checked = new SecondOpinion(context, module).on(result, () -> failsAlone(result.unit()));
            }
        } catch (IOException e) {
            context.notices().warn("Cannot run " + result.unit() + " again: " + e);
        }
        binary.finish(context.settings().backtrace() ? Backtrace.addTo(checked, module, context) : checked);
    }

    private boolean failsAlone(Unit unit) {
        Set<Unit> failed = new HashSet<>();
        attempt(RunFilter.arguments(module.tree(), List.of(unit)), List.of(unit), result -> {
            if (result.verdict() == Verdict.FAILED) {
                failed.add(result.unit());
            }
        });
        return failed.contains(unit);
    }

    @Override
    public void problem(Fault fault) {
        binary.problem(fault);
    }

    @Override
    public void printed(String text) {
        binary.printed(text);
    }
}
