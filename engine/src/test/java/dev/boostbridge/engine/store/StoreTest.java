package dev.boostbridge.engine.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.history.CaseHistory;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.WholeRun;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.journal.Span;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final TestModule MODULE =
            Entries.resolve(Notices.NONE).modules().get(0);
    private static final List<Unit> CASES = MODULE.tree().cases();

    @TempDir
    Path directory;

    private void run(long start, long verdictAt, boolean fails) {
        PlannedBinary binary =
                PlannedBinary.of(new PlannedBinary.Name("", "t", ""), new Plan(MODULE, CASES.subList(0, 1), Map.of()));
        try (JournalWriter journal =
                new JournalWriter(Journal.of(directory, Journal.nameOfRun(1_000_000_000_000L + start)), Notices.NONE)) {
            List<Fault> faults = fails ? List.of(Fault.of(Fault.Cause.CHECK, "no")) : List.of();
            Stream.of(
                            new Event.RunStarted(start),
                            new Event.Planned(binary),
                            new Event.CaseFinished(
                                    binary,
                                    CaseResult.ran(CASES.get(0), faults, "", Duration.ofMillis(verdictAt)),
                                    Tries.ONE,
                                    verdictAt),
                            new Event.RunEnded(Optional.empty(), 0, verdictAt))
                    .forEach(journal);
        }
    }

    private List<String> failed() {
        History history = new Store(directory).history();
        return CASES.stream()
                .filter(unit -> history.mayHaveFailed("t", unit))
                .map(Unit::path)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theVerdictThatWasReachedLastWinsWhicheverRunIsFoldedLast(boolean fails) {
        run(2, 20, fails);
        run(3, 10, !fails);
        assertThat(failed()).hasSize(fails ? 1 : 0);

        run(1, 15, !fails);
        assertThat(failed()).hasSize(fails ? 1 : 0);
    }

    @Test
    void theFolderStaysSmallAndKeepsTheLastRun() {
        for (int start = 1; start <= 40; start++) {
            run(start, start, start == 40);
            new Store(directory).keepSmall();
            assertThat(Journal.allIn(directory)).hasSizeBetween(1, 8);
        }

        assertThat(failed()).containsExactly("a");
        assertThat(Journal.allIn(directory))
                .singleElement()
                .extracting(Journal::run)
                .asString()
                .startsWith("1000000000040-");
    }

    @Test
    void aJournalThatEndedAfterTheLastOneStaysTooSinceItDatesTheNextRun() {
        run(1, 500, false);
        run(2, 300, true);
        run(3, 400, true);

        assertThat(failed()).isEmpty();
        assertThat(Span.leadAfter(List.of(directory), 100, 100)).isEqualTo(401);
    }

    @Test
    void theFilesOfTheReleasedVersionsAreTakenOver() throws IOException {
        Files.writeString(
                Files.createDirectory(directory.resolve("verdicts")).resolve("t.txt"),
                "boost-test verdicts 1\n1766000000000:9f3a a\nF b\n0 c\n");
        Files.writeString(
                Files.createDirectory(directory.resolve("durations")).resolve("t.txt"),
                "boost-test durations 1\n1500 a\n70 c\n");

        for (int reading = 0; reading < 2; reading++) {
            assertThat(failed()).containsExactly("b");
            assertThat(new Store(directory).history().durationsOf(MODULE))
                    .isEqualTo(Map.of(CASES.get(0), 1500L, CASES.get(2), 70L));
        }
        assertThat(directory.toFile().list()).containsExactly("journals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"event\":\"RunStarted\",\"version\":3}\n", "rubbish\n"})
    void afterAJournalThatCannotBeReadEveryCaseMayHaveFailed(String text) throws IOException {
        run(1, 1, false);
        Files.writeString(Journal.of(directory, "1000000000002-1").file(), text);

        assertThat(failed()).containsExactly("a", "b", "c");
    }

    @Test
    void theSnapshotKeepsTheFactsOfAPassAndAProblem() throws IOException {
        History history = new History();
        history.of("t").add(new WholeRun(1, 2, Facts.of(Map.of("file \"t\"", 3L)), 4, true));
        history.of("t").update("a", none -> new CaseHistory(false, 5, 6, 7, 8));
        history.noteLoss(9);
        history.noteOutput("/shop/log", -10);
        new Snapshot(history, Set.of("run")).write(directory.resolve("history.json"));

        assertThat(Snapshot.read(directory.resolve("history.json")))
                .usingRecursiveComparison()
                .isEqualTo(new Snapshot(history, Set.of("run")));
    }

    @Test
    void aFolderThatCannotBeWrittenIsStillReadAndLosesNothing() throws IOException {
        run(1, 5, true);
        run(2, 3, false);
        Files.createDirectory(directory.resolve("journals/lock"));

        assertThat(failed()).containsExactly("a");
        assertThat(Journal.allIn(directory)).hasSize(2);
    }

    @Test
    void aFullDiskCostsOneWarningAndNotTheRun() throws IOException {
        Trial trial = GeneratedTree.of(directory, List.of("a")).trial();
        try (JournalWriter journal = new JournalWriter(new Journal(Path.of("/dev/full")), trial)) {
            Selection selection = trial.select("");
            trial.workspace().run(selection.inventory(), selection.plans(), journal.andThen(trial), new Cancellation());
        }

        assertThat(trial.verdicts()).isEqualTo("P");
        assertThat(trial.notices).singleElement().asString().contains("Cannot write the record");
    }
}
