package dev.boostbridge.engine.history;

import dev.boostbridge.engine.event.Event;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What earlier runs have shown of one binary. Each fact has its time, so the order in which runs are folded does not matter. */
final class BinaryHistory {
    private static final int OUTCOMES_KEPT = 16;

    final Map<String, Case> cases = new LinkedHashMap<>();
    final List<Outcome> outcomes = new ArrayList<>();

    /** By its path. */
    static final class Case {
        boolean hasFailed;
        long verdictAt;
        long problemAt;
        /** When the last batch began that it has run to the end in. */
        long batchAt;

        long micros;

        void judge(boolean failed, long at) {
            if (at >= verdictAt) {
                hasFailed = failed;
                verdictAt = at;
            }
        }

        boolean hasProblem() {
            return problemAt > 0 && problemAt >= batchAt;
        }
    }

    /**
     * A run of some cases together, from the first to the last.
     *
     * @param since when its inputs were noted
     * @param inputs and {@code files} as {@link Event.InputsNoted} has them
     */
    record Outcome(long caseSet, long since, long inputs, long files, boolean passed) {}

    Case of(String path) {
        return cases.computeIfAbsent(path, key -> new Case());
    }

    Optional<Outcome> outcomeIn(long caseSet) {
        return outcomes.stream().filter(outcome -> outcome.caseSet() == caseSet).findFirst();
    }

    void add(Outcome outcome) {
        outcomes.removeIf(old -> old.caseSet() == outcome.caseSet() && old.since() <= outcome.since());
        if (outcomeIn(outcome.caseSet()).isEmpty()) {
            outcomes.add(outcome);
        }
        if (outcomes.size() > OUTCOMES_KEPT) {
            outcomes.remove(0);
        }
    }
}
