package dev.boostbridge.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.store.KeptFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentsTest {
    private static final Duration PATIENT = Duration.ofDays(1);

    private Path file;

    @BeforeEach
    void create(@TempDir Path directory) {
        file = directory.resolve("rates");
    }

    private FoundFile holding(String text) throws IOException {
        return FoundFile.at(Files.writeString(file, text), false).orElseThrow();
    }

    private static Contents at(long now, Duration patience) {
        return new Contents(Map.of(), patience, () -> now);
    }

    @ParameterizedTest
    @CsvSource({"5000, false", "0, true"})
    void aFileIsNotReadAgainWhileItHasItsStampUnlessThatWasNew(long age, boolean isReadAgain) throws IOException {
        FoundFile found = holding("19");
        Contents first = at(found.stamp().changed() + age, PATIENT);
        long checksum = first.of(found);
        holding("20");

        assertThat(first.renewed(Set.of(), PATIENT).of(found) != checksum).isEqualTo(isReadAgain);
    }

    @Test
    void aByteAtTheEndOfALongFileCounts() throws IOException {
        Contents contents = at(0, PATIENT);
        String start = "x".repeat(200_000);
        long checksum = contents.of(holding(start + "a"));

        assertThat(contents.of(holding(start + "b"))).isNotEqualTo(checksum);
        assertThat(contents.of(holding(start + "a"))).isEqualTo(checksum);
    }

    @Test
    void withoutPatienceAnyWriteIsAChange() throws IOException {
        Contents contents = at(Long.MAX_VALUE, Duration.ZERO);
        FoundFile found = holding("19");
        long checksum = contents.of(found);
        assertThat(contents.renewed(Set.of(), PATIENT).of(found)).isEqualTo(checksum);

        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThat(contents.of(FoundFile.at(file, false).orElseThrow())).isNotEqualTo(checksum);
    }

    @Test
    @Timeout(60)
    void aPipeIsNotRead() {
        assertThat(NativeModule.execute(new ProcessBuilder("mkfifo", file.toString())))
                .isZero();
        Contents contents = at(0, PATIENT);
        contents.of(FoundFile.at(file, false).orElseThrow());

        assertThat(contents.toKeep(Set.of())).isEmpty();
    }

    @Test
    void readingsThatAreNotInUseGoOnceTheyAreMany() throws IOException {
        for (int count : List.of(100, 20_000)) {
            Map<String, KeptFiles.Reading> earlier = new HashMap<>();
            IntStream.range(0, count).forEach(name -> earlier.put("/" + name, new KeptFiles.Reading(1, 1)));
            Contents contents = new Contents(earlier, PATIENT, () -> 0);
            contents.of(holding(""));

            assertThat(contents.toKeep(Set.of("/7")).orElseThrow()).hasSize(count == 100 ? 101 : 2);
        }
    }
}
