package dev.boostbridge.engine.schedule;

import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Plan;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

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
