package dev.boostbridge.engine.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What earlier runs have shown of one binary. */
public final class BinaryHistory {
    private static final int WHOLE_RUNS_KEPT = 16;

    private final Map<String, CaseHistory> cases = new LinkedHashMap<>();
    private final List<WholeRun> wholeRuns = new ArrayList<>();

    /** By their paths. */
    public Map<String, CaseHistory> cases() {
        return Collections.unmodifiableMap(cases);
    }

    CaseHistory of(String path) {
        return cases.getOrDefault(path, CaseHistory.NONE);
    }

    public void update(String path, UnaryOperator<CaseHistory> change) {
        cases.put(path, change.apply(of(path)));
    }

    /** A failure stays, since another configuration may still have its case. */
    void forgetPassesUnseenSince(long time) {
        cases.values()
                .removeIf(known -> known.batchAt() < time
                        && known.verdictAt() < time
                        && !known.hasFailed()
                        && !known.hasProblem());
    }

    public List<WholeRun> wholeRuns() {
        return Collections.unmodifiableList(wholeRuns);
    }

    public Optional<WholeRun> lastRunOf(long caseSet) {
        return wholeRuns.stream().filter(run -> run.caseSet() == caseSet).findFirst();
    }

    /** Only the latest run of each set of cases is kept. */
    public void add(WholeRun run) {
        wholeRuns.removeIf(old -> old.caseSet() == run.caseSet() && old.since() <= run.since());
        if (lastRunOf(run.caseSet()).isEmpty()) {
            wholeRuns.add(run);
        }
        if (wholeRuns.size() > WHOLE_RUNS_KEPT) {
            wholeRuns.remove(0);
        }
    }
}
