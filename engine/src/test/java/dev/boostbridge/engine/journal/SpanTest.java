package dev.boostbridge.engine.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpanTest {
    private static final long DEAD = 999_999_999;

    @TempDir
    Path directory;

    private Journal run(long owner, long start, long lead, long last, String furtherText) {
        FakeBinary t = new FakeBinary("a");
        Journal journal = Journal.of(directory, (1_000_000_000_000L + start) + "-" + owner);
        try (JournalWriter writer = new JournalWriter(journal, Notices.NONE)) {
            Stream.of(
                            new Event.RunStarted(journal.run(), start, lead, List.of(furtherText), ""),
                            t.planned(),
                            t.finished(FakeBinary.pass("a"), last),
                            new Event.CasePrinted(t.binary, FakeBinary.unit("a"), furtherText))
                    .forEach(writer);
        }
        return journal;
    }

    private long leadAt(long now) {
        return Span.leadAfter(List.of(directory), now, now);
    }

    @Test
    void theLastTimeIsFoundBehindAnyAmountOfTextThatImitatesOne() {
        for (int length = 0; length < 300; length++) {
            assertThat(Span.of(run(DEAD, 1000 + length, 7, 123_456, ",\"at\":999999," + "x".repeat(length))))
                    .isEqualTo(new Span(1007 + length, 123_463, 7));
        }
    }

    @Test
    void aRunLeadsOnlyAsFarAsTheClockHasGoneBack() {
        run(DEAD, 100, 50, 200, "");

        assertThat(List.of(leadAt(251), leadAt(250), leadAt(10))).containsExactly(0L, 1L, 241L);
    }

    @Test
    void aRunThatIsDatedBackLeadsFromItsStartButNotForRunsThatEndedMeanwhile() {
        run(DEAD, 100, 0, 200, "");

        assertThat(Span.leadAfter(List.of(directory), 150, 300)).isZero();
        assertThat(Span.leadAfter(List.of(directory), 150, 180)).isEqualTo(51);
    }

    @Test
    void aRunThatOverlapsAnotherHasItsLead() {
        run(ProcessHandle.current().pid(), 100, 50, 200, "");

        assertThat(leadAt(9000)).isEqualTo(50);
    }

    @Test
    void theLastRunIsTheOneThatBeganLastWhateverTheClockSaid() {
        run(DEAD, 5000, 0, 5100, "");
        Journal later = run(DEAD, 100, leadAt(100), 200, "");

        assertThat(Replay.lastRun(List.of(directory))).containsExactly(later);
    }

    @Test
    void aJournalWithoutAHeaderGoesByItsName() throws IOException {
        Journal journal = run(DEAD, 100, 0, 200, "");
        Files.writeString(journal.file(), "{\"event\":\"RunSt");

        assertThat(Span.of(journal).start()).isEqualTo(1_000_000_000_100L);
    }
}
