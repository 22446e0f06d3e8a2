package dev.boostbridge.engine.junit.surefire;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.UniqueIds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Holds the cases that a module's executions were given against the verdicts in its record. */
final class Account implements Consumer<Event> {
    private static final int CASES_SHOWN = 10;

    private final Map<String, Set<String>> judged = new HashMap<>();
    private final Map<String, Set<String>> failed = new HashMap<>();
    private final Map<String, Debt> debts = new LinkedHashMap<>();
    private int failures;

    /**
     * The cases of one binary that lack a verdict.
     *
     * @param endsAtAFailure whether the others may be left out once one has failed, as {@code only} allows
     */
    private record Debt(Set<String> paths, String likelyCause, boolean endsAtAFailure) {}

    void expect(Plan plan, String likelyCause) {
        Set<String> paths = new LinkedHashSet<>();
        plan.cases().forEach(unit -> paths.add(unit.path()));
        Debt earlier = debts.remove(plan.module().id());
        if (earlier != null) {
            paths.addAll(earlier.paths());
        }
        boolean wasInDebt = earlier != null && !earlier.paths().isEmpty();
        debts.put(
                plan.module().id(),
                new Debt(
                        paths,
                        wasInDebt ? requireNonNull(earlier).likelyCause() : likelyCause,
                        !plan.triedFirst().isEmpty()));
    }

    /** For cases that the user's own settings have left out. */
    void waive(String binary, Collection<String> paths) {
        Optional.ofNullable(debts.get(binary)).ifPresent(debt -> paths.forEach(debt.paths()::remove));
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.CaseFinished finished) {
            String path = finished.result().unit().path();
            judged.computeIfAbsent(finished.binary().id(), id -> new HashSet<>())
                    .add(path);
            waive(finished.binary().id(), List.of(path));
            if (finished.result().failed()) {
                noteFailure(finished, List.of(finished.result().unit()));
            }
        } else if (event instanceof Event.CaseCorrected corrected) {
            noteFailure(corrected, List.of(corrected.result().unit()));
        } else if (event instanceof Event.ProblemFound problem) {
            noteFailure(problem, problem.against());
        }
    }

    private void noteFailure(Event.OfBinary event, List<Unit> cases) {
        failures++;
        cases.forEach(unit -> failed.computeIfAbsent(event.binary().id(), id -> new HashSet<>())
                .add(unit.path()));
        Optional.ofNullable(debts.get(event.binary().id()))
                .filter(Debt::endsAtAFailure)
                .ifPresent(debt -> debt.paths().clear());
    }

    boolean mayRun(String binary, Unit unit, Demand.Repeats repeats) {
        return repeats == Demand.Repeats.ALL
                || !judged.containsKey(binary)
                || !judged.get(binary).contains(unit.path())
                || (repeats == Demand.Repeats.FAILED
                        && failed.getOrDefault(binary, Set.of()).contains(unit.path()));
    }

    /** Failed cases and problems, so far. */
    int failures() {
        return failures;
    }

    boolean isSettled() {
        return debts.values().stream().allMatch(debt -> debt.paths().isEmpty());
    }

    /** Nothing if each case has a verdict. */
    Optional<BridgeException> audit() {
        List<String> lost = new ArrayList<>();
        Set<String> causes = new LinkedHashSet<>();
        debts.forEach((binary, debt) -> debt.paths().forEach(path -> {
            lost.add(binary + "#" + UniqueIds.visible(path));
            causes.add(debt.likelyCause());
        }));
        if (lost.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new BridgeException((lost.size() == 1
                        ? "A Boost.Test case has"
                        : lost.size() + " Boost.Test cases have")
                + " no verdict:"
                + lost.stream().limit(CASES_SHOWN).map(name -> "\n  " + name).collect(joining())
                + (lost.size() > CASES_SHOWN ? "\n  and " + (lost.size() - CASES_SHOWN) + " more" : "")
                + "\n" + String.join("\n", causes)
                + "\nTo leave cases out on purpose, give -Dtest a pattern such as !"
                + lost.get(0).split("#", -1)[0]
                + ", or give -D" + Setting.SKIP.key() + "."));
    }
}
