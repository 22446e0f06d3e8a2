package dev.boostbridge.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.os.Host;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @ParameterizedTest
    @CsvSource({
        "timeout,3",
        "timeout,0s",
        "listTimeout,-1s",
        "repeat,0",
        "repeat,forever",
        "isolation,suite",
        "jobs,0",
        "jobs,C",
        "jobs,99999999999",
        "shard,0/2",
        "shard,3/2",
        "shard,2",
        "buildType,../x",
        "backtrace,yes",
        "debugger,gdbserver:70000",
        "filter,!",
        "only,new",
        "jobs,1025",
        "jobs,1025C",
        "otherTests,fail"
    })
    void aBadValueIsNamedWithTheAcceptedForms(String name, String value) {
        assertThatThrownBy(() -> Settings.from(Map.of(Setting.PREFIX + name, value)))
                .isInstanceOf(BridgeException.class)
                .hasMessageContainingAll(Setting.PREFIX + name, '"' + value + '"', "Give ");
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
        assertThat(settings.given(Setting.TIMEOUT)).contains(Duration.ofSeconds(90));
        assertThat(settings.get(Setting.JOBS)).isEqualTo(2 * Host.cores());
        assertThat(settings.given(Setting.SHARD)).contains(new Settings.Shard(2, 3));
        assertThat(settings.get(Setting.REPEAT)).isEqualTo(Settings.UNTIL_FAILURE);
        assertThat(settings.get(Setting.OTHER_TESTS)).isEqualTo(Setting.OtherTests.WARN);
    }
}
