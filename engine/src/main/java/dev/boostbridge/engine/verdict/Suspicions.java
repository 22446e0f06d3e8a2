package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.model.Unit;
import java.util.function.Predicate;

/**
 * What a case's source gives reason to fear. Each delays passes until the process has ended.
 *
 * @param mayTamper it reconfigures Boost's log, so the log alone proves nothing
 * @param mayLetChildRunOn it forks without ending the child, so two processes may run the cases that follow
 * @param mayRace it checks on several threads, so a failure may reach the report alone
 */
public record Suspicions(Predicate<Unit> mayTamper, Predicate<Unit> mayLetChildRunOn, Predicate<Unit> mayRace) {}
