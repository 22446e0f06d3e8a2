package dev.boostbridge.engine.schedule;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TiedCases;
import dev.boostbridge.engine.model.Unit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Cases of one binary that run under the same rules, and so may share a process.
 *
 * @param plan has only these cases
 * @param entries the names of their CTest entries
 * @param alone the entry, if its process is judged as a whole
 * @param reportedWith the id of the binary that it is reported with: its own, unless it runs for another's sake
 * @param isReported false if only its failure is told, as a problem
 */
public record Part(
        Plan plan,
        Set<String> entries,
        Constraints constraints,
        Optional<Claim> alone,
        String reportedWith,
        boolean isReported) {
    /** The cases that share processes, and those that are isolated with all that is tied to them. */
    List<Part> dividedBy(CaseRules rules) {
        if (alone.isPresent() || !rules.hasOverrides()) {
            return List.of(this);
        }
        Set<Unit> isolated = TiedCases.groups(plan.cases(), suite -> false).stream()
                .filter(tied -> tied.stream().anyMatch(unit -> rules.isolates(plan.module(), unit)))
                .flatMap(List::stream)
                .collect(toSet());
        return isolated.isEmpty() || isolated.size() == plan.cases().size()
                ? List.of(this)
                : Stream.of(plan.only(unit -> !isolated.contains(unit)), plan.only(isolated::contains))
                        .map(some -> new Part(some, entries, constraints, alone, reportedWith, isReported))
                        .toList();
    }

    boolean isIsolatedBy(CaseRules rules) {
        return plan.cases().stream().anyMatch(unit -> rules.isolates(plan.module(), unit));
    }

    boolean mustFollow(Part other) {
        return !Collections.disjoint(constraints.after(), other.entries)
                || isSetUpBy(other)
                || !Collections.disjoint(constraints.cleansUp(), other.constraints.requires())
                || !Collections.disjoint(constraints.cleansUp(), other.constraints.setsUp());
    }

    boolean isSetUpBy(Part other) {
        return !Collections.disjoint(constraints.requires(), other.constraints.setsUp());
    }
}
