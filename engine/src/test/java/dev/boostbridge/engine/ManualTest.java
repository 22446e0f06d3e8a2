package dev.boostbridge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.boost.Parameter;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void hasEverySettingWithItsDefault() throws IOException {
        Map<String, List<String>> rows = Manual.table("configuration.md", "Property");
        assertThat(rows.keySet())
                .containsExactlyElementsOf(
                        Setting.all().stream().map(Setting::key).toList());
        for (Setting<?> setting : Setting.all()) {
            assertThat(rows.get(setting.key()).get(2)).startsWith(setting.defaultValue());
        }
    }

    @Test
    void saysWhatBecomesOfEveryBoostParameter() throws IOException {
        Map<String, List<String>> rows = Manual.table("boost-parameters.md", "Parameter");
        assertThat(rows).hasSize(Parameter.values().length);
        for (Parameter parameter : Parameter.values()) {
            assertThat(rows.get(parameter.longForm()).get(1))
                    .isEqualToIgnoringCase(parameter.use().name().replace('_', ' '));
        }
    }

    @Test
    void knowsEveryParameterThatBoostHas(@TempDir Path directory) throws IOException {
        Path help = directory.resolve("help");
        NativeModule.execute(
                new ProcessBuilder(NativeModule.shared("orchard").executable().toString(), "--help")
                        .redirectErrorStream(true)
                        .redirectOutput(help.toFile()));
        List<String> boosts = Pattern.compile("--(?:\\[no_])?(?!argument)(\\w+)")
                .matcher(Files.readString(help))
                .results()
                .map(name -> "--" + name.group(1))
                .toList();
        assertThat(boosts)
                .hasSizeGreaterThan(20)
                .isSubsetOf(Manual.table("boost-parameters.md", "Parameter").keySet());
    }

    @Test
    void statesTheLimits() throws IOException {
        assertThat(Manual.table("faults.md", "Limit").values().stream()
                        .map(row -> row.get(1).replace(",", "")))
                .contains(
                        (Limits.OUTPUT_BYTES >> 20) + " MB",
                        (Limits.LINE_BYTES >> 10) + " KB",
                        "" + Limits.FAILURES_SHOWN,
                        "" + Limits.UNITS,
                        Limits.DEPTH + " levels",
                        (Limits.LISTING_BYTES >> 30) + " GB");
    }
}
