package dev.boostbridge.engine.history;

import static dev.boostbridge.engine.FakeBinary.failure;
import static dev.boostbridge.engine.FakeBinary.pass;
import static dev.boostbridge.engine.FakeBinary.skip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
    private final FakeBinary t = new FakeBinary("a", "b", "c");
    private final History history = new History();

    @TempDir
    Path directory;

    private void run(long start, Event... events) {
        Journal journal = Journal.of(directory, Journal.nameOfRun(start));
        try (JournalWriter writer = new JournalWriter(journal, Notices.NONE)) {
            writer.accept(new Event.RunStarted(start));
            writer.accept(t.planned());
            Stream.of(events).forEach(writer);
        }
        history.fold(journal);
    }

    private List<String> failed() {
        return t.plan.cases().stream()
                .filter(unit -> history.mayHaveFailed("t", unit))
                .map(Unit::path)
                .toList();
    }

    @Test
    void aCorrectionIsTheLatestVerdictEvenWithinTheSameMillisecond() {
        run(10, t.finished(pass("a"), 11), t.finished(pass("b"), 11), t.corrected("a", 11));

        assertThat(failed()).containsExactly("a");
    }

    @Test
    void aFailedAttemptCountsUntilItsCasePasses() {
        run(
                10,
                new Event.AttemptFailed(t.binary, failure("a"), 11),
                new Event.AttemptFailed(t.binary, failure("b"), 11),
                t.flaky("b", 12));

        assertThat(failed()).containsExactly("a");
    }

    @Test
    void aCaseThatAStopSkippedKeepsItsVerdictAndOneThatIsDisabledLosesIt() {
        run(10, t.finished(failure("a"), 11), t.finished(failure("b"), 11));
        run(20, t.finished(skip("a", Skip.Cause.STOPPED), 21), t.finished(skip("b", Skip.Cause.NOT_ENABLED), 21));

        assertThat(failed()).containsExactly("a");
    }

    @Test
    void aProblemStandsAgainstItsCasesUntilABatchThatBeganLaterHasEnded() {
        run(
                10,
                t.finished(pass("a"), 11),
                t.finished(pass("b"), 11),
                t.finished(pass("c"), 11),
                t.problem(12, "a", "b"),
                t.batch(12, "a", "b", "c"));
        assertThat(failed()).containsExactly("a", "b");

        run(20, t.finished(pass("a"), 21), t.finished(pass("b"), 21), t.batch(20, "b"));
        assertThat(failed()).containsExactly("a");
    }
}
