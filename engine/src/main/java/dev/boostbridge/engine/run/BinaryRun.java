package dev.boostbridge.engine.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Attempt;
import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TiedCases;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One round of one binary: which of its cases still need a process, a first one or a further attempt. */
final class BinaryRun {
    private final Plan plan;
    private final PlannedBinary binary;
    private final CaseRules rules;
    private final Round round;
    private final Consumer<Event> events;
    private final LogChanges logChanges;
    private final Set<Unit> owed;
    private final Set<Unit> awaitingRetry = new HashSet<>();
    private final Set<Unit> failedAfterOthers = new HashSet<>();
    private final Map<Unit, List<CaseResult>> failedAttempts = new HashMap<>();
    private final Map<Unit, List<Attempt>> timed = new HashMap<>();
    private final Map<Unit, CaseResult> notPassed = new HashMap<>();
    private final IdentityHashMap<Claim, Duration> timesOfEntries = new IdentityHashMap<>();
    private final StringBuilder output = new StringBuilder();
    private final Map<Object, Fault> findingsOutsideCases = new HashMap<>();
    private boolean hasBegun;
    private boolean hasProblem;

    BinaryRun(Plan plan, PlannedBinary binary, CaseRules rules, Round round, Consumer<Event> events) {
        this.plan = plan;
        this.binary = binary;
        this.rules = rules;
        this.round = round;
        this.events = events;
        this.logChanges = new LogChanges(plan.module());
        this.owed = new HashSet<>(plan.cases());
    }

    /** Runs the work on a plan of its own, once, and tells nobody. */
    static BinaryResult withoutReporting(Plan plan, Consumer<BinaryRun> work) {
        return Results.of(results -> {
                    Ledger ledger = new Ledger(results, () -> Optional.of(Stop.LAUNCHER));
                    PlannedBinary binary = PlannedBinary.of(
                            new PlannedBinary.Name("", plan.module().id(), ""), plan);
                    ledger.accept(new Event.Planned(binary));
                    BinaryRun run = new BinaryRun(
                            plan, binary, new CaseRules(Settings.from(Map.of()), List.of()), Round.ONLY, ledger);
                    run.begin();
                    work.accept(run);
                    run.timesOfEntries.clear();
                    run.end();
                })
                .get(0);
    }

    Plan plan() {
        return plan;
    }

    LogChanges logChanges() {
        return logChanges;
    }

    synchronized void begin() {
        if (!hasBegun) {
            hasBegun = true;
            events.accept(new Event.BinaryStarted(binary, Clock.now()));
            for (Unit unit : plan.skipped().isEmpty() ? List.<Unit>of() : plan.cases()) {
                Optional.ofNullable(plan.skipped().get(unit))
                        .ifPresent(reason -> finish(CaseResult.skipped(unit, Skip.Cause.NOT_ENABLED, reason)));
            }
        }
    }

    synchronized void end() {
        timesOfEntries.forEach((claim, time) -> EntryTimeout.overrun(claim, time, plan.module(), rules)
                .filter(fault -> claim.cases().stream().noneMatch(this::hasFailed))
                .ifPresent(fault -> problem(
                        fault, plan.only(Set.copyOf(claim.cases())::contains).cases())));
        events.accept(new Event.BinaryFinished(binary, List.of(), output.toString(), Clock.now()));
    }

    /** A batch that is not whole was stopped, so that its processes may not have come to their ends. */
    synchronized void batchFinished(List<Unit> cases, boolean isWhole, int job, long start) {
        List<Attempt> attempts = new ArrayList<>();
        for (Unit unit : timed.isEmpty() ? List.<Unit>of() : cases) {
            requireNonNullElse(timed.remove(unit), List.<Attempt>of())
                    .forEach(own -> attempts.add(new Attempt(unit, own.hasFailed(), own.time(), own.judged() - start)));
        }
        // The cases that were never to start count as run too.
        List<Unit> settled = plan.skipped().isEmpty()
                ? cases
                : Stream.concat(cases.stream(), plan.skipped().keySet().stream())
                        .toList();
        events.accept(
                new Event.BatchFinished(binary, isWhole ? settled : List.of(), job, start, Clock.now(), attempts));
    }

    synchronized boolean owes(Unit unit) {
        return owed.contains(unit);
    }

    synchronized boolean hasError(Unit unit) {
        return hasFailed(unit) && requireNonNull(notPassed.get(unit)).verdict() == Verdict.ERROR;
    }

    synchronized boolean hasPassed(Unit unit) {
        return !owes(unit) && !notPassed.containsKey(unit);
    }

    /** So far. */
    synchronized boolean isGreen() {
        return !hasProblem
                && notPassed.values().stream()
                        .noneMatch(result -> result.failed() && !awaitingRetry.contains(result.unit()));
    }

    private boolean hasFailed(Unit unit) {
        return notPassed.containsKey(unit) && notPassed.get(unit).failed();
    }

    /** Skips those of the cases whose prerequisites have not passed in an earlier process. */
    synchronized void skipDependents(List<Unit> cases) {
        for (int before = -1; plan.tree().hasDependencies() && before != owed.size(); ) {
            before = owed.size();
            Map<Unit, Optional<Unit>> obstacles = new HashMap<>();
            for (Unit unit : cases.stream().filter(this::owes).toList()) {
                unit.allDependencies().stream()
                        .flatMap(dependency -> obstacles.computeIfAbsent(dependency, this::firstNotPassed).stream())
                        .findFirst()
                        .map(notPassed::get)
                        .ifPresent(obstacle -> finish(CaseResult.skipped(
                                unit,
                                Skip.Cause.NOT_ENABLED,
                                "dependency test case \"" + obstacle.unit() + "\" "
                                        + (obstacle.failed() ? "has failed" : "was skipped"))));
            }
        }
    }

    private Optional<Unit> firstNotPassed(Unit dependency) {
        return dependency.cases().stream().filter(notPassed::containsKey).findFirst();
    }

    /** Those of the cases that get another attempt, in groups that each need a process. They are owed again. */
    synchronized List<List<Unit>> takeRetries(List<Unit> cases) {
        List<Unit> again = awaitingRetry.isEmpty()
                ? List.of()
                : cases.stream().filter(awaitingRetry::remove).toList();
        owed.addAll(again);
        again.forEach(notPassed::remove);
        return TiedCases.groups(again, suite -> false);
    }

    void start(Unit unit) {
        events.accept(new Event.CaseStarted(binary, unit));
    }

    void print(Unit unit, String text) {
        events.accept(new Event.CasePrinted(binary, unit, text));
    }

    synchronized void noteFailureAfterOthers(Unit unit) {
        if (!failedAttempts.containsKey(unit)) {
            failedAfterOthers.add(unit);
        }
    }

    synchronized void finish(CaseResult judged) {
        Unit unit = judged.unit();
        boolean isFirst = owed.remove(unit);
        if (!isFirst && (!judged.failed() || awaitingRetry.contains(unit) || hasFailed(unit))) {
            return;
        }
        if (isFirst && judged.time().toMillis() > 0) {
            timed.computeIfAbsent(unit, key -> new ArrayList<>())
                    .add(new Attempt(unit, judged.failed(), judged.time(), Clock.now()));
        }
        CaseResult result = judged.mapFaults(fault -> placed(fault, unit.location()));
        if (result.verdict() != Verdict.PASSED) {
            notPassed.put(unit, result.withOutput(""));
        }
        List<CaseResult> attempts = failedAttempts.getOrDefault(unit, List.of());
        if (isFirst
                && result.failed()
                && mayBeRetried(result)
                && attempts.size() < rules.retries(plan.module(), unit)) {
            awaitingRetry.add(unit);
            failedAttempts.computeIfAbsent(unit, key -> new ArrayList<>()).add(result);
            events.accept(new Event.AttemptFailed(binary, result, Clock.now()));
        } else if (isFirst
                && result.skip().isPresent()
                && awaitingRetry.stream().anyMatch(unit::needs)) {
            awaitingRetry.add(unit);
        } else if (result.skip().isPresent() && !attempts.isEmpty()) {
            // Only a pass clears a failure.
            conclude(attempts.get(attempts.size() - 1), attempts.subList(0, attempts.size() - 1));
        } else {
            conclude(result, attempts);
        }
    }

    /** A race that shows in one attempt of ten is still a race. And a sanitizer that ends a process may have reported elsewhere. */
    private boolean mayBeRetried(CaseResult failure) {
        return !failure.has(Fault.Cause.FINDING)
                && !(failure.has(Fault.Cause.EXIT)
                        && !rules.general().sanitizers().isEmpty());
    }

    private void conclude(CaseResult result, List<CaseResult> attempts) {
        Unit unit = result.unit();
        for (Claim claim : plan.module().claims().of(unit)) {
            timesOfEntries.merge(claim, result.time(), Duration::plus);
        }
        Tries tries = result.failed() || !attempts.isEmpty()
                ? Tries.inOneRound(List.copyOf(attempts), round.seed(), failedAfterOthers.contains(unit))
                : Tries.ONE;
        Event.CaseFinished finished = new Event.CaseFinished(binary, result, tries, Clock.now());
        events.accept(finished);
        if (finished.isFlaky() && rules.general().get(Setting.FAIL_ON_FLAKY)) {
            problem(
                    Fault.of(
                            Fault.Cause.RULE,
                            unit.location(),
                            unit + " is flaky, and " + rules.general().wording().name(Setting.FAIL_ON_FLAKY)
                                    + " is set"),
                    List.of(unit));
        }
    }

    synchronized void problem(Fault fault, List<Unit> against) {
        hasProblem = true;
        Fault placed = placed(fault, Location.UNKNOWN);
        // Each process repeats a fixture's finding, with other addresses. The ledger keeps equal problems once.
        Fault first = fault.cause() == Fault.Cause.FINDING
                ? findingsOutsideCases.computeIfAbsent(List.of(fault.identity(), fault.notes()), key -> placed)
                : placed;
        events.accept(new Event.ProblemFound(binary, first, against, Clock.now()));
    }

    synchronized void warnOnce(Fault finding, Notices notices) {
        if (findingsOutsideCases.putIfAbsent(finding.identity(), finding) == null) {
            notices.warn(binary.id() + ", outside its cases: " + finding.headline());
        }
    }

    private Fault placed(Fault fault, Location fallback) {
        return round.mark(
                fault.located(plan.module().sourcePaths(), fallback),
                rules.general().wording());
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
