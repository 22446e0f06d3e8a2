package dev.boostbridge.engine.history;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.FileStamp;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** What the runs of one module have shown so far: a fold over their journals. */
public final class History {
    private static final int SPANS_KEPT = 64;

    final Map<String, BinaryHistory> binaries = new TreeMap<>();
    /** The files that came into being while cases ran. */
    final Set<String> createdFiles = new TreeSet<>();
    /** When cases ran, from each start to its end. */
    final NavigableMap<Long, Long> spans = new TreeMap<>();
    /** The time up to which something has been lost, or zero. */
    long lostAt;

    History() {}

    BinaryHistory of(String binary) {
        return binaries.computeIfAbsent(binary, id -> new BinaryHistory());
    }

    /** Whether the case's latest verdict is a failure, a problem stands against it, or nobody can tell. */
    boolean mayHaveFailed(String binary, Unit unit) {
        BinaryHistory.Case known =
                binaries.containsKey(binary) ? of(binary).cases.get(unit.path()) : null;
        return (known == null || known.verdictAt == 0)
                ? lostAt > 0 || !hasVerdicts()
                : known.hasFailed || known.hasProblem() || known.verdictAt <= lostAt;
    }

    private boolean hasVerdicts() {
        return binaries.values().stream()
                .anyMatch(binary -> binary.cases.values().stream().anyMatch(known -> known.verdictAt > 0));
    }

    boolean wasRunningAt(FileStamp stamp) {
        return spans.headMap(stamp.latest(), true).values().stream().anyMatch(end -> stamp.changed() <= end);
    }

    /** How long each case took when it last ran, in microseconds. */
    public Map<Unit, Long> durationsOf(TestModule module) {
        Map<Unit, Long> micros = new HashMap<>();
        of(module.id()).cases.forEach((path, known) -> {
            if (known.micros > 0) {
                module.tree().find(path).ifPresent(unit -> micros.put(unit, Math.min(known.micros, 1L << 40)));
            }
        });
        return micros;
    }

    /** Returns whether the journal has its end. */
    boolean fold(Journal journal) {
        Fold fold = new Fold();
        if (!journal.read(fold)) {
            lostAt = Math.max(lostAt, journal.file().toFile().lastModified());
        }
        fold.inputs.ifPresent(
                inputs -> spans.merge(inputs.at(), journal.file().toFile().lastModified(), Math::max));
        while (spans.size() > SPANS_KEPT) {
            spans.pollFirstEntry();
        }
        return fold.hasEnded;
    }

    private final class Fold implements Consumer<Event> {
        private final Set<PlannedBinary> failed = new HashSet<>();
        private final Set<PlannedBinary> stopped = new HashSet<>();
        private Optional<Event.InputsNoted> inputs = Optional.empty();
        private long start;
        private boolean hasEnded;

        @Override
        public void accept(Event event) {
            if (event instanceof Event.OfBinary own) {
                take(own, of(own.binary().id()));
            } else if (event instanceof Event.RunStarted started) {
                start = started.at();
            } else if (event instanceof Event.InputsNoted noted) {
                inputs = Optional.of(noted);
            } else if (event instanceof Event.FilesMoved moved) {
                follow(moved);
            } else if (event instanceof Event.RunEnded) {
                hasEnded = true;
            }
        }

        private void take(Event.OfBinary event, BinaryHistory binary) {
            if (event instanceof Event.CaseFinished finished) {
                judge(finished.binary(), finished.result(), finished.at());
            } else if (event instanceof Event.CaseCorrected corrected) {
                judge(corrected.binary(), corrected.result(), corrected.at());
            } else if (event instanceof Event.AttemptFailed attempt) {
                binary.of(attempt.result().unit().path()).judge(true, attempt.at());
            } else if (event instanceof Event.ProblemFound found) {
                failed.add(found.binary());
                for (Unit unit : found.against()) {
                    BinaryHistory.Case known = binary.of(unit.path());
                    known.problemAt = Math.max(known.problemAt, found.at());
                }
            } else if (event instanceof Event.BatchFinished batch) {
                for (Unit unit : batch.cases()) {
                    BinaryHistory.Case known = binary.of(unit.path());
                    known.batchAt = Math.max(known.batchAt, batch.start());
                }
            } else if (event instanceof Event.BinaryFinished finished) {
                conclude(finished.binary(), binary);
            }
        }

        private void judge(PlannedBinary binary, CaseResult result, long at) {
            if (result.isSkippedFor(Skip.Cause.STOPPED) || result.has(Fault.Cause.INTERRUPTED)) {
                stopped.add(binary);
            }
            if (result.failed()) {
                failed.add(binary);
            }
            if (!result.isSkippedFor(Skip.Cause.STOPPED)) {
                BinaryHistory.Case known = of(binary.id()).of(result.unit().path());
                known.judge(result.failed(), at);
                known.micros =
                        result.time().isZero() ? known.micros : result.time().toNanos() / 1000;
            }
        }

        private void conclude(PlannedBinary planned, BinaryHistory binary) {
            // A process that was ended after its last case has not shown what its teardown does.
            boolean ranToTheEnd = !stopped.contains(planned)
                    && planned.cases().stream().allMatch(unit -> binary.of(unit.path()).batchAt >= start);
            Optional<Long> own = inputs.map(noted -> noted.binaries().get(planned.id()))
                    .map(facts -> facts.checksums().getOrDefault("inputs", 0L));
            if (ranToTheEnd && own.isPresent()) {
                binary.add(new BinaryHistory.Outcome(
                        planned.caseSet(),
                        inputs.orElseThrow().at(),
                        own.get(),
                        inputs.orElseThrow().files(),
                        !failed.contains(planned)));
            }
            if (ranToTheEnd && planned.isWholeTree()) {
                binary.cases.values().removeIf(gone -> gone.batchAt < start && gone.verdictAt < start);
            }
        }

        /** What cases create, and later remove, is no change. */
        private void follow(Event.FilesMoved moved) {
            if (createdFiles.containsAll(moved.removed())) {
                for (BinaryHistory binary : binaries.values()) {
                    binary.outcomes.replaceAll(old -> old.files() == moved.before()
                            ? new BinaryHistory.Outcome(
                                    old.caseSet(), old.since(), old.inputs(), moved.after(), old.passed())
                            : old);
                }
            }
            moved.removed().forEach(createdFiles::remove);
            createdFiles.addAll(moved.created());
        }
    }
}
