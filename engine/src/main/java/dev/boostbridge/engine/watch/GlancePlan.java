package dev.boostbridge.engine.watch;

import dev.boostbridge.engine.history.CaseHistory;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;

/**
 * The cases of a slow binary that are likely to show a failure soon: the new ones, those that failed, and the quickest.
 *
 * @param limit after which their process is ended, since a new or changed case may take any time
 */
record GlancePlan(Plan plan, Duration limit) {
    private static final long SLOW_MICROS = TimeUnit.SECONDS.toMicros(10);
    // A glance should take a twentieth of the whole. The plan leaves room for its start, and the limit for a slower
    // machine.
    private static final int PART_PLANNED = 25;
    private static final int PART_ALLOWED = 15;
    private static final long MICROS_TO_LOG_A_CASE = 300;

    /** Nothing for a quick binary, or for one whose failed cases are tried first anyway. */
    static Optional<GlancePlan> of(Plan plan, History history) {
        Map<Unit, Long> micros = history.durationsOf(plan.module());
        ToLongFunction<Unit> timeOf = unit -> micros.getOrDefault(unit, 0L);
        long whole = plan.runnable().stream().mapToLong(timeOf).sum();
        if (whole <= SLOW_MICROS
                || plan.module().isCommands()
                || !plan.triedFirst().isEmpty()) {
            return Optional.empty();
        }
        Set<Unit> likely = new HashSet<>(history.failedOf(plan));
        Map<String, CaseHistory> known = history.of(plan.module().id()).cases();
        plan.runnable().stream().filter(unit -> !known.containsKey(unit.path())).forEach(likely::add);
        List<Unit> candidates = plan.runnable().stream()
                .sorted(Comparator.comparing((Unit unit) -> !likely.contains(unit))
                        .thenComparingLong(timeOf))
                .toList();
        Set<Unit> chosen = new HashSet<>();
        long left = whole / PART_PLANNED;
        for (Unit unit : candidates) {
            List<Unit> needed = plan.tree().withPrerequisites(List.of(unit)).stream()
                    .filter(other -> !chosen.contains(other))
                    .toList();
            long cost = needed.stream().mapToLong(timeOf).sum() + needed.size() * MICROS_TO_LOG_A_CASE;
            if (cost <= left) {
                chosen.addAll(needed);
                left -= cost;
            }
        }
        return chosen.isEmpty()
                ? Optional.empty()
                : Optional.of(new GlancePlan(
                        plan.only(chosen::contains), Duration.of(whole / PART_ALLOWED, ChronoUnit.MICROS)));
    }
}
