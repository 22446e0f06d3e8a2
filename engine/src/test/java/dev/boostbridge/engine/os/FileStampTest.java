package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileStampTest {
    @ParameterizedTest
    @CsvSource({"4000, 6000, false", "4000, 6001, true", "4001, 4002, false", "4001, 4100, true"})
    void aTimeOfWholeSecondsMayComeFromAFileSystemThatKeepsNoMore(long changed, long now, boolean isSettled) {
        assertThat(new FileStamp(changed, 0, 0, FileStamp.Kind.FILE).isSettledAt(now))
                .isEqualTo(isSettled);
    }
}
