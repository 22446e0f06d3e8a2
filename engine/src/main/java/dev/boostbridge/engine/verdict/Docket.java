package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.boost.Report;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The cases that one process is to run, and the verdicts so far. Here Boost's report has its say. */
final class Docket {
    private final Set<Unit> unsettled;
    private final Predicate<Unit> mayTamper;
    private final Findings findings;
    private final List<Unit> passed = new ArrayList<>();
    private final List<CaseResult> heldPasses = new ArrayList<>();
    private Report report = Report.NONE;
    private boolean anyFailure;

    Docket(Collection<Unit> cases, Predicate<Unit> mayTamper, Findings findings) {
        this.unsettled = new LinkedHashSet<>(cases);
        this.mayTamper = mayTamper;
        this.findings = findings;
    }

    boolean isUnsettled(Unit unit) {
        return unsettled.contains(unit);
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
        if (unsettled.contains(unit) && !mayTamper.test(unit)) {
            findings.started(unit);
        }
    }

    void settle(CaseResult result) {
        anyFailure |= result.verdict().failsTheBuild();
        if (!unsettled.remove(result.unit())) {
            return;
        }
        if (result.verdict() != Verdict.PASSED) {
            findings.settled(result);
        } else if (mayTamper.test(result.unit()) && !hasReport()) {
            heldPasses.add(result);
        } else {
            pass(result);
        }
    }

    void problem(Fault fault) {
        anyFailure = true;
        findings.problem(fault);
    }

    private void pass(CaseResult result) {
        Optional<Report.Row> failed = report.row(result.unit()).filter(Report.Row::failed);
        if (failed.isPresent()) {
            anyFailure = true;
            findings.settled(
                    CaseResult.ran(result.unit(), List.of(unlogged(failed.get())), result.output(), result.time()));
        } else {
            passed.add(result.unit());
            findings.settled(result);
        }
    }

    /** Checks the passes against the report. Held passes need it, or else a run that ended in plain success. */
    void review(boolean endedInSuccess) {
        for (Unit unit : passed) {
            report.row(unit)
                    .filter(Report.Row::failed)
                    .ifPresent(row -> problem(Fault.of(
                            Fault.Kind.ERROR,
                            unit.location(),
                            unit + " was reported as passed, but "
                                    + unlogged(row).message())));
        }
        if (hasReport() || endedInSuccess) {
            heldPasses.forEach(this::pass);
        }
    }

    /** Settles a case that the log did not follow to its end, if the report is proof enough. */
    void settleByReport(Unit unit, Testimony testimony) {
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

    private static Fault unlogged(Report.Row row) {
        String what = row.result().equals("timed-out")
                ? "it timed out"
                : row.stopped() ? "it was aborted" : row.checksFailed() + " of its checks failed";
        return Fault.of(
                row.stopped() ? Fault.Kind.ERROR : Fault.Kind.CHECK,
                Location.UNKNOWN,
                "Boost's report says that " + what
                        + ". The details did not reach the bridge's log: look in the log that the module sets up itself");
    }
}
