package dev.boostbridge.engine.run;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.source.Sources;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One round of one binary. It tells the listener of each planned case exactly once, whichever process ran it. */
final class BinaryRun {
    private final Plan plan;
    private final RunListener listener;
    private final Doubts doubts;
    private final Set<Unit> owed;
    private final Set<Unit> started = new HashSet<>();
    private final Map<Unit, CaseResult> notPassed = new HashMap<>();
    private final IdentityHashMap<Claim, Duration> timesOfEntries = new IdentityHashMap<>();
    private final Set<Fault> problems = new LinkedHashSet<>();
    private final StringBuilder output = new StringBuilder();
    private Stage stage = Stage.NEW;

    private enum Stage {
        NEW,
        BEGUN,
        ENDED
    }

    BinaryRun(Plan plan, RunListener listener, Sources sources) {
        this.plan = plan;
        this.listener = listener;
        this.doubts = new Doubts(plan.module(), sources);
        this.owed = new HashSet<>(plan.cases());
    }

    Plan plan() {
        return plan;
    }

    Doubts doubts() {
        return doubts;
    }

    synchronized void begin() {
        if (stage == Stage.NEW) {
            stage = Stage.BEGUN;
            listener.binaryStarted(plan);
            for (Unit unit : plan.skipped().isEmpty() ? List.<Unit>of() : plan.cases()) {
                Optional.ofNullable(plan.skipped().get(unit))
                        .ifPresent(reason -> finish(CaseResult.skipped(unit, reason)));
            }
        }
    }

    /** @param holdsEntriesToTheirLimits false if the user's own limit overrides CTest's */
    synchronized void end(boolean holdsEntriesToTheirLimits) {
        if (stage != Stage.BEGUN) {
            return;
        }
        stage = Stage.ENDED;
        timesOfEntries.forEach((claim, time) -> claim.entry()
                .timeout()
                .filter(limit -> holdsEntriesToTheirLimits
                        && time.compareTo(limit) > 0
                        && faultsOf(claim.cases()).isEmpty())
                .ifPresent(limit -> problem(Fault.of(
                        Fault.Kind.ERROR,
                        claim.entry().location(),
                        "The cases of the CTest entry " + claim.entry().name() + " took " + Times.spell(time)
                                + " together, and so timed out: its TIMEOUT is " + Times.spell(limit) + "."))));
        listener.binaryFinished(plan, List.copyOf(problems), output.toString());
    }

    synchronized boolean owes(Unit unit) {
        return owed.contains(unit);
    }

    synchronized boolean hasError(Unit unit) {
        return notPassed.containsKey(unit) && notPassed.get(unit).verdict() == Verdict.ERROR;
    }

    synchronized List<Fault> faultsOf(List<Unit> cases) {
        return notPassed.isEmpty()
                ? List.of()
                : cases.stream()
                        .filter(notPassed::containsKey)
                        .flatMap(unit -> requireNonNull(notPassed.get(unit)).faults().stream())
                        .toList();
    }

    /** Skips those of the cases whose prerequisites have not passed in an earlier process. */
    synchronized void skipDependents(List<Unit> cases) {
        for (int before = -1; plan.tree().hasDependencies() && before != owed.size(); ) {
            before = owed.size();
            for (Unit unit : cases) {
                unit.prerequisites().stream()
                        .filter(prerequisite -> owes(unit) && notPassed.containsKey(prerequisite))
                        .findFirst()
                        .map(notPassed::get)
                        .ifPresent(obstacle -> finish(CaseResult.skipped(
                                unit,
                                "dependency test case \"" + obstacle.unit() + "\" "
                                        + (obstacle.failed() ? "has failed" : "was skipped"))));
            }
        }
    }

    synchronized void start(Unit unit) {
        if (owes(unit) && started.add(unit)) {
            listener.caseStarted(plan, unit);
        }
    }

    synchronized void print(Unit unit, String text) {
        if (started.contains(unit)) {
            listener.casePrinted(plan, unit, text);
        }
    }

    /** A second verdict on a case counts only if it turns the first to a failure. */
    synchronized void finish(CaseResult judged) {
        Unit unit = judged.unit();
        CaseResult result =
                judged.mapFaults(fault -> fault.located(plan.module().sourcePaths(), unit.location()));
        Verdict earlier = notPassed.containsKey(unit) ? notPassed.get(unit).verdict() : Verdict.PASSED;
        if (owes(unit)) {
            if (result.verdict() != Verdict.SKIPPED) {
                start(unit);
            }
            owed.remove(unit);
            started.remove(unit);
            plan.module()
                    .claims()
                    .of(unit)
                    .forEach(claim -> timesOfEntries.merge(claim, result.time(), Duration::plus));
            listener.caseFinished(plan, result);
        } else if (result.failed() && !earlier.failsTheBuild()) {
            listener.caseCorrected(plan, earlier, result.withOutput(""));
        } else {
            return;
        }
        if (result.verdict() != Verdict.PASSED) {
            notPassed.put(unit, result.withOutput(""));
        }
    }

    synchronized void problem(Fault fault) {
        if (problems.size() < Limits.FAILURES_SHOWN) {
            problems.add(fault.located(plan.module().sourcePaths(), Location.UNKNOWN));
        }
    }

    synchronized void printOutside(String text) {
        int room = Limits.OUTPUT_BYTES - output.length();
        if (room > 0) {
            output.append(
                    text.length() < room
                            ? text
                            : text.substring(0, room) + "\n[... further output outside the cases is cut ...]\n");
        }
    }
}
