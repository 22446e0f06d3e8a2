package dev.boostbridge.engine.history;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the runs of one project have shown so far. {@link HistoryFold} adds a run to it. */
public final class History {
    private static final int SPANS_KEPT = 64;

    private final Map<String, BinaryHistory> binaries = new TreeMap<>();
    private final Set<String> createdFiles = new TreeSet<>();
    private final NavigableMap<Long, Long> spans = new TreeMap<>();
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

    /** The files that came into being while cases ran. */
    public Set<String> createdFiles() {
        return Collections.unmodifiableSet(createdFiles);
    }

    public void noteCreated(Collection<String> files) {
        createdFiles.addAll(files);
    }

    /** What cases create, and later remove, is no change. */
    void follow(Event.FilesMoved moved) {
        if (createdFiles.containsAll(moved.removed())) {
            binaries.values().forEach(binary -> binary.replaceFiles(moved.before(), moved.after()));
        }
        moved.removed().forEach(createdFiles::remove);
        noteCreated(moved.created());
    }

    /** When cases ran, from each start to its end. */
    public Map<Long, Long> spans() {
        return Collections.unmodifiableMap(spans);
    }

    public void noteSpan(long start, long end) {
        spans.merge(start, end, Math::max);
        if (spans.size() > SPANS_KEPT) {
            spans.pollFirstEntry();
        }
    }

    /** Whether cases ran at some moment between these two. */
    public boolean wasRunningBetween(long from, long to) {
        return spans.headMap(to, true).values().stream().anyMatch(end -> from <= end);
    }
}
