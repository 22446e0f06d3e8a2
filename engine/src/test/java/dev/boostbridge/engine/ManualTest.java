package dev.boostbridge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.boost.Parameter;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.os.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    /** What the manual says after a default, or in place of one. */
    private static final Map<String, String> REMARKS = Map.of(
            "timeout", "none",
            "listTimeout", "timeout plus 10 s, or else 60 s",
            "debugger", "gdb or lldb, as installed",
            "buildType", ", unless a preset or your build directory has another");

    @Test
    void hasEverySettingWithItsDefault() throws IOException {
        Map<String, List<String>> rows = Manual.table("settings.md", "Setting");
        assertThat(rows.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Setting.all().stream().map(Setting::name).toList());
        for (Setting<?> setting : Setting.all()) {
            List<String> row = rows.get(setting.name());
            assertThat(row.get(1).split(", ", -1)).startsWith(setting.option());
            assertThat(setting.isFlag() ? List.<String>of() : setting.choices()).allMatch(row.get(2)::contains);
            assertThat(row.get(3))
                    .as("the default of %s", setting.name())
                    .isEqualTo(setting.defaultValue() + REMARKS.getOrDefault(setting.name(), ""));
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

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<Path> pages = new ArrayList<>(Glob.expand(Path.of(".."), "*.md"));
        pages.addAll(Glob.expand(Path.of(".."), "docs/*.md"));
        assertThat(pages).hasSizeGreaterThan(10);
        for (Path page : pages) {
            for (MatchResult link : Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(Manual.anchorsOf(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }
}
