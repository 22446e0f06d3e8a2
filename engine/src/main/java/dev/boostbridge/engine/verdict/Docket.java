package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.boost.Report;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The cases that one process is to run, and the verdicts so far. Here Boost's report has its say. */
final class Docket {
    private final Set<Unit> unsettled;
    private final Suspicions suspicions;
    private final Findings findings;
    private final Set<Unit> passed = new LinkedHashSet<>();
    private final Set<Unit> skipped = new HashSet<>();
    private final Map<Unit, CaseResult> heldPasses = new LinkedHashMap<>();
    private final Set<Unit> enteredAgain = new HashSet<>();
    private Report report = Report.NONE;
    private boolean anyFailure;
    private boolean casesMayRunTwice;

    Docket(Collection<Unit> cases, Suspicions suspicions, Findings findings) {
        this.unsettled = new LinkedHashSet<>(cases);
        this.suspicions = suspicions;
        this.findings = findings;
    }

    boolean isUnsettled(Unit unit) {
        return unsettled.contains(unit);
    }

    /** Whether a failure in the log would still decide the case's verdict. */
    boolean takesEvidence(Unit unit) {
        return isUnsettled(unit) || (casesMayRunTwice && heldPasses.containsKey(unit));
    }

    List<Unit> unsettled() {
        return List.copyOf(unsettled);
    }

    boolean anyFailure() {
        return anyFailure;
    }

    boolean hasReport() {
        return !report.equals(Report.NONE);
    }

    void consult(Report written) {
        report = written;
    }

    void start(Unit unit) {
        casesMayRunTwice |= suspicions.mayLetChildRunOn().test(unit);
        if (heldPasses.remove(unit) != null) {
            unsettled.add(unit);
            enteredAgain.add(unit);
        }
        if (unsettled.contains(unit) && !casesMayRunTwice && !awaitsReport(unit)) {
            findings.started(unit);
        }
    }

    void settle(CaseResult result) {
        anyFailure |= result.verdict().failsTheBuild();
        if (!unsettled.remove(result.unit())) {
            if (passed.contains(result.unit()) || skipped.contains(result.unit())) {
                result.faults().forEach(fault -> problem(secondRun(result.unit(), fault)));
            }
        } else if (result.verdict() == Verdict.SKIPPED) {
            skipped.add(result.unit());
            findings.settled(result);
        } else if (result.verdict() != Verdict.PASSED) {
            findings.settled(result);
        } else if (casesMayRunTwice || (awaitsReport(result.unit()) && !hasReport())) {
            heldPasses.put(result.unit(), result);
        } else {
            pass(result);
        }
    }

    private boolean awaitsReport(Unit unit) {
        return mayTamper(unit) || suspicions.mayRace().test(unit);
    }

    private boolean mayTamper(Unit unit) {
        return suspicions.mayTamper().test(unit);
    }

    void problem(Fault fault) {
        anyFailure = true;
        findings.problem(fault);
    }

    private void pass(CaseResult result) {
        Optional<Report.Row> failed = report.row(result.unit()).filter(Report.Row::failed);
        if (failed.isPresent()) {
            overturn(result, List.of(unlogged(failed.get())));
        } else {
            passed.add(result.unit());
            findings.settled(result);
        }
    }

    private void overturn(CaseResult pass, List<Fault> faults) {
        anyFailure = true;
        findings.settled(CaseResult.ran(pass.unit(), faults, pass.output(), pass.time()));
    }

    /** Checks the passes against the report. A case that may tamper needs it, or else a run that ended in plain success. */
    void review(boolean endedInSuccess, Function<Unit, UnitLog> loggedLater) {
        for (Unit unit : passed) {
            report.row(unit)
                    .filter(Report.Row::failed)
                    .ifPresent(row -> problem(Fault.of(
                            Fault.Kind.ERROR,
                            unit.location(),
                            unit + " was reported as passed, but "
                                    + unlogged(row).message())));
        }
        casesMayRunTwice = false;
        heldPasses.forEach((unit, result) -> {
            UnitLog later = loggedLater.apply(unit);
            if (!later.staysWithin(unit.expectedFailures())) {
                overturn(result, later.faults());
            } else if (hasReport() || endedInSuccess || !mayTamper(unit)) {
                pass(result);
            }
        });
    }

    /** Settles a case that the log did not follow to its end, if the report is proof enough. */
    void settleByReport(Unit unit, UnitLog testimony) {
        if (enteredAgain.contains(unit)) {
            // The report is that of the first process to run it.
            return;
        }
        Report.Row row = report.row(unit).orElse(null);
        if (row != null && row.failed()) {
            List<Fault> faults = testimony.faults().isEmpty() ? List.of(unlogged(row)) : testimony.faults();
            settle(CaseResult.ran(unit, faults, testimony.output(), Duration.ZERO));
        } else if (report.provesPass(unit)) {
            settle(CaseResult.ran(unit, List.of(), testimony.output(), Duration.ZERO));
        } else if (unit.lineage().stream()
                .anyMatch(level -> report.row(level).filter(Report.Row::skipped).isPresent())) {
            settle(CaseResult.skipped(
                    unit, "a precondition or a prerequisite was not met; the module's own log says which"));
        }
    }

    private static Fault secondRun(Unit unit, Fault fault) {
        return fault.withMessage(unit + " failed in a second process, after its verdict was given: " + fault.message()
                + "\nA forked child that returns from its case runs the later cases too. End it with _exit().");
    }

    private static Fault unlogged(Report.Row row) {
        String what = row.result().equals("timed-out")
                ? "it timed out"
                : row.stopped() ? "it was aborted" : row.checksFailed() + " of its checks failed";
        return Fault.of(
                row.stopped() ? Fault.Kind.ERROR : Fault.Kind.CHECK,
                Location.UNKNOWN,
                "Boost's report says that " + what
                        + ". The details did not reach the bridge's log. If the module sets up a log of its own, look there;"
                        + " if the case checks on several threads, guard the checks with one mutex");
    }
}
