package dev.boostbridge.engine.event;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The one check that a run is whole. Whatever it is told, live or from a journal that breaks off, it passes on exactly
 * one verdict for each planned case, between a start and an end of its binary. It is also where the jobs' threads meet:
 * what follows it hears one event at a time.
 */
public final class Ledger implements Consumer<Event> {
    private final Consumer<Event> next;
    private final Supplier<Optional<Stop>> stop;
    private final Map<PlannedBinary, Account> open = new LinkedHashMap<>();

    private static final class Account {
        final BitSet owed = new BitSet();
        final BitSet started = new BitSet();
        final BitSet skipped = new BitSet();
        final BitSet passed = new BitSet();
        final Map<Unit, CaseResult> failedAttempts = new HashMap<>();
        final Set<Fault> problems = new LinkedHashSet<>();
        boolean hasBegun;
    }

    /** @param stop says why cases may lack a verdict */
    public Ledger(Consumer<Event> next, Supplier<Optional<Stop>> stop) {
        this.next = next;
        this.stop = stop;
    }

    @Override
    public synchronized void accept(Event event) {
        if (event instanceof Event.Planned planned) {
            Account account = new Account();
            planned.binary().cases().forEach(unit -> account.owed.set(unit.index()));
            open.put(planned.binary(), account);
            next.accept(event);
        } else if (!(event instanceof Event.OfBinary own)) {
            next.accept(event);
        } else if (open.containsKey(own.binary())) {
            book(own, requireNonNull(open.get(own.binary())));
        }
    }

    /** Ends the binaries that are still open. */
    public synchronized void settle(long at) {
        List.copyOf(open.keySet()).forEach(binary -> accept(new Event.BinaryFinished(binary, List.of(), "", at)));
    }

    private void book(Event.OfBinary event, Account account) {
        if (event instanceof Event.BinaryStarted started) {
            begin(started.binary(), account, started.at());
        } else if (event instanceof Event.CaseStarted started) {
            start(started.binary(), account, started.unit());
        } else if (event instanceof Event.CaseFinished finished) {
            finish(finished, account);
        } else if (event instanceof Event.CaseCorrected corrected) {
            finish(corrected.asVerdict(), account);
        } else if (event instanceof Event.BinaryFinished finished) {
            end(finished, account);
        } else if (!(event instanceof Event.CasePrinted printed)
                || account.started.get(printed.unit().index())) {
            if (event instanceof Event.AttemptFailed attempt) {
                account.failedAttempts.put(attempt.result().unit(), attempt.result());
            } else if (event instanceof Event.ProblemFound found && account.problems.size() < Limits.FAILURES_SHOWN) {
                account.problems.add(found.fault());
            }
            next.accept(event);
        }
    }

    private void begin(PlannedBinary binary, Account account, long at) {
        if (!account.hasBegun) {
            account.hasBegun = true;
            next.accept(new Event.BinaryStarted(binary, at));
        }
    }

    private void start(PlannedBinary binary, Account account, Unit unit) {
        if (account.hasBegun && account.owed.get(unit.index()) && !account.started.get(unit.index())) {
            account.started.set(unit.index());
            next.accept(new Event.CaseStarted(binary, unit));
        }
    }

    /** A second verdict on a case counts only if it turns the first to a failure. */
    private void finish(Event.CaseFinished event, Account account) {
        CaseResult result = event.result();
        int index = result.unit().index();
        begin(event.binary(), account, event.at());
        if (account.owed.get(index)) {
            if (result.skip().isEmpty()) {
                start(event.binary(), account, result.unit());
            }
            account.owed.clear(index);
            account.failedAttempts.remove(result.unit());
            account.started.clear(index);
            account.passed.set(index, result.verdict() == Verdict.PASSED);
            account.skipped.set(index, result.verdict() == Verdict.SKIPPED);
            next.accept(event);
        } else if (result.failed() && (account.passed.get(index) || account.skipped.get(index))) {
            Verdict earlier = account.passed.get(index) ? Verdict.PASSED : Verdict.SKIPPED;
            account.passed.clear(index);
            account.skipped.clear(index);
            next.accept(new Event.CaseCorrected(event.binary(), earlier, result.withOutput(""), event.at()));
        }
    }

    private void end(Event.BinaryFinished event, Account account) {
        PlannedBinary binary = event.binary();
        begin(binary, account, event.at());
        for (Unit unit : account.owed.isEmpty() ? List.<Unit>of() : binary.cases()) {
            if (account.owed.get(unit.index())) {
                CaseResult result =
                        account.failedAttempts.getOrDefault(unit, missing(unit, account.started.get(unit.index())));
                finish(new Event.CaseFinished(binary, result, Tries.ONE, event.at()), account);
            }
        }
        open.remove(binary);
        next.accept(new Event.BinaryFinished(binary, List.copyOf(account.problems), event.output(), event.at()));
    }

    private CaseResult missing(Unit unit, boolean wasRunning) {
        Stop why = stop.get().orElse(null);
        if (why == null) {
            return CaseResult.error(
                    unit,
                    List.of(Fault.of(
                            Fault.Cause.NO_EVIDENCE, unit.location(), "the run ended without a verdict for it")));
        }
        return wasRunning && why.failsRunningCase()
                ? CaseResult.error(
                        unit,
                        List.of(Fault.of(Fault.Cause.INTERRUPTED, unit.location(), why.reason() + " while it ran")))
                : CaseResult.skipped(unit, Skip.Cause.STOPPED, why.reason());
    }
}
