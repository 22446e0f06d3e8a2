package dev.boostbridge.engine.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
    @TempDir
    Path directory;

    private long sumOf(Map<String, String> properties, Launch launch, CTestEntry... entries) {
        TestModule listed = Entries.resolve(Notices.NONE, entries).modules().get(0);
        TestModule module = listed.withBinary(listed.binary().withLaunch(launch));
        return new Inputs(Project.of(Configuration.in(directory).overriddenBy(properties)), Inventory.EMPTY)
                .checksumOf(module)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "timeout, 1s",
        "repeat, 2",
        "isolation, case",
        "jobs, 2",
        "retries, 1",
        "failOnFlaky, true",
        "stress, 2",
        "shuffle, 7"
    })
    void aSettingThatCanChangeAVerdictCounts(String name, String value) {
        assertThat(sumOf(Map.of(Setting.PREFIX + name, value), Launch.in(directory)))
                .isNotEqualTo(sumOf(Map.of(), Launch.in(directory)));
    }

    @Test
    void aFileThatAnArgumentNamesCounts() throws IOException {
        Launch launch = Launch.in(directory).withMoreArgs(List.of("--rates=rates.txt"));
        Files.writeString(directory.resolve("rates.txt"), "1");
        long before = sumOf(Map.of(), launch);
        Files.writeString(directory.resolve("rates.txt"), "22");

        assertThat(sumOf(Map.of(), launch)).isNotEqualTo(before);
    }

    @Test
    void theRulesOfACTestEntryCount() {
        assertThat(sumOf(Map.of(), Launch.in(directory), Entries.entry("e", "/build/t", "FAIL=leak")))
                .isNotEqualTo(sumOf(Map.of(), Launch.in(directory), Entries.entry("e", "/build/t")));
    }
}
