package dev.boostbridge.engine.run;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Times the step that a process is in: a case, or the stretch between two cases. */
final class Watchdog {
    private final RunContext context;
    private final TestModule module;
    private final Optional<Duration> betweenCases;
    private final boolean hasLimits;

    Watchdog(RunContext context, TestModule module, List<Unit> cases) {
        this.context = context;
        this.module = module;
        hasLimits = context.settings().given(Setting.TIMEOUT).isPresent()
                || context.rules().hasOverrides()
                || module.claims().all().stream()
                        .anyMatch(claim -> claim.entry().timeout().isPresent());
        // CTest's limit covers the fixtures too.
        List<Optional<Duration>> limits = (hasLimits ? cases : List.<Unit>of())
                .stream()
                        .map(unit -> context.rules()
                                .timeout(module, unit)
                                .map(Settings.SETUP_ALLOWANCE::plus)
                                .or(() -> module.claims().timeoutOf(unit)))
                        .toList();
        betweenCases = limits.contains(Optional.<Duration>empty())
                ? Optional.empty()
                : limits.stream().flatMap(Optional::stream).max(Comparator.naturalOrder());
    }

    /**
     * Tells the judge of each step that is over its limit, and returns whether there is one.
     *
     * @param isUpToDate whether the logs are read to their ends. If not, a step may be long over, unless it logs without end.
     */
    boolean timeOut(List<FileEvidence> all, boolean isUpToDate) {
        boolean any = false;
        for (FileEvidence evidence : hasLimits ? all : List.<FileEvidence>of()) {
            Optional<Unit> running = evidence.judge().runningCase();
            Optional<Duration> allowed = running.isPresent() ? context.timeout(module, running.get()) : betweenCases;
            Duration grace = isUpToDate ? Duration.ZERO : Settings.SETUP_ALLOWANCE;
            if (allowed.isPresent()
                    && evidence.timeInStep().compareTo(allowed.get().plus(grace)) > 0) {
                evidence.judge()
                        .timeOut(Fault.of(
                                Fault.Cause.TIMEOUT,
                                "timed out after " + Times.spell(allowed.get()) + ", and the process was ended"));
                any = true;
            }
        }
        return any;
    }
}
