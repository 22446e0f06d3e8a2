package dev.boostbridge.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @ParameterizedTest
    @CsvSource({
        "TIMEOUT,3",
        "TIMEOUT,0s",
        "LIST_TIMEOUT,-1s",
        "REPEAT,0",
        "REPEAT,forever",
        "ISOLATION,suite",
        "JOBS,0",
        "JOBS,C",
        "JOBS,99999999999",
        "SHARD,0/2",
        "SHARD,3/2",
        "SHARD,2",
        "BUILD_TYPE,../x",
        "BACKTRACE,yes",
        "DEBUGGER,gdbserver:70000",
        "FILTER,!"
    })
    void aBadValueIsNamedWithTheAcceptedForms(Setting setting, String value) {
        assertThatThrownBy(() -> Settings.from(Map.of(setting.key(), value)))
                .isInstanceOf(BridgeException.class)
                .hasMessageContainingAll(setting.key(), '"' + value + '"', "Give ");
    }

    @Test
    void readsTimesJobsAndShards() {
        Settings settings = Settings.from(Map.of(
                "boost.test.timeout",
                "1.5m",
                "boost.test.jobs",
                "2C",
                "boost.test.shard",
                "2/3",
                "boost.test.repeat",
                "until-failure"));
        assertThat(settings.timeout()).contains(Duration.ofSeconds(90));
        assertThat(settings.jobs()).isEqualTo(2 * Host.cores());
        assertThat(settings.shard()).contains(new Settings.Shard(2, 3));
        assertThat(settings.rounds()).isEqualTo(Settings.UNTIL_FAILURE);
    }
}
