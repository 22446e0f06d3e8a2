package dev.boostbridge.engine.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Entries;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CombinedSettingsTest {
    /** Each word is a setting's name, an equals sign and its value. */
    private static Settings settings(String words) {
        return Settings.from(Stream.of(words.split(" ", -1))
                .collect(Collectors.toMap(
                        word -> Setting.PREFIX + word.split("=", 2)[0], word -> word.split("=", 2)[1])));
    }

    @ParameterizedTest
    @CsvSource({"live=true, true", "live=true jobs=2, false", "live=true repeat=2, false", "live=true stress=30s, false"
    })
    void outputIsLiveOnlyWhereOneProcessRunsEachCaseOnce(String words, boolean isLive) {
        assertThat(settings(words).showsOutputLive()).isEqualTo(isLive);
    }

    @Test
    void repeatAndStressExcludeEachOther() {
        assertThatThrownBy(() -> settings("repeat=2 stress=5")).hasMessageContaining("Give only one of them");
    }

    @ParameterizedTest
    @CsvSource({"jobs=1, 60", "timeout=3s, 13", "timeout=3s listTimeout=2m, 120"})
    void listingMayTakeAsLongAsACaseAndItsSetUp(String words, long seconds) {
        assertThat(settings(words).listTimeout()).hasSeconds(seconds);
    }

    @Test
    void aCacheVariableMayBeGivenWithItsType() {
        CMakeSpec spec = new CMakeSpec(
                Entries.BUILD,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of("RATE", "1", "RATE:STRING", "7", "RATES", "19"));

        assertThat(spec.cacheVariable("RATE")).contains("7");
    }
}
