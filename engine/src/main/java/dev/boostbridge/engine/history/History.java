package dev.boostbridge.engine.history;

import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the runs of one project have shown so far. {@link HistoryFold} adds a run to it. */
public final class History {
    /** Any older one counts like one of the user's files. */
    public static final int OUTPUTS_KEPT = 20_000;

    private final Map<String, BinaryHistory> binaries = new TreeMap<>();
    private final Map<String, Long> outputs = new LinkedHashMap<>();
    private long lostAt;

    public BinaryHistory of(String binary) {
        return binaries.computeIfAbsent(binary, id -> new BinaryHistory());
    }

    public Map<String, BinaryHistory> binaries() {
        return Collections.unmodifiableMap(binaries);
    }

    /** Whether the case's latest verdict is a failure, a problem stands against it, or nobody can tell. */
    public boolean mayHaveFailed(String binary, Unit unit) {
        CaseHistory known = of(binary).of(unit.path());
        return known.verdictAt() == 0
                ? lostAt > 0 || !hasVerdicts()
                : known.hasFailed() || known.hasProblem() || known.verdictAt() <= lostAt;
    }

    public List<Unit> failedOf(Plan plan) {
        return plan.runnable().stream()
                .filter(unit -> mayHaveFailed(plan.module().id(), unit))
                .toList();
    }

    private boolean hasVerdicts() {
        return binaries.values().stream()
                .anyMatch(binary -> binary.cases().values().stream().anyMatch(known -> known.verdictAt() > 0));
    }

    /** Keeps for each case what is later. */
    public void takeVerdictsOf(History other) {
        noteLoss(other.lostAt);
        other.binaries.forEach((id, binary) ->
                binary.cases().forEach((path, theirs) -> of(id).update(path, known -> known.and(theirs))));
    }

    /** How long each case took when it last ran, in microseconds. */
    public Map<Unit, Long> durationsOf(TestModule module) {
        Map<Unit, Long> micros = new HashMap<>();
        of(module.id()).cases().forEach((path, known) -> {
            if (known.micros() > 0) {
                module.tree().find(path).ifPresent(unit -> micros.put(unit, Math.min(known.micros(), 1L << 40)));
            }
        });
        return micros;
    }

    /** The time up to which a record could not be read, so that no pass is sure; or zero. */
    public long lostAt() {
        return lostAt;
    }

    public void noteLoss(long at) {
        lostAt = Math.max(lostAt, at);
    }

    /** The files that runs have created, each with the mark of its stamp as the last one left it. The latest come last. */
    public Map<String, Long> outputs() {
        return Collections.unmodifiableMap(outputs);
    }

    public void noteOutput(String file, long mark) {
        outputs.remove(file);
        outputs.put(file, mark);
        if (outputs.size() > OUTPUTS_KEPT) {
            outputs.remove(outputs.keySet().iterator().next());
        }
    }
}
