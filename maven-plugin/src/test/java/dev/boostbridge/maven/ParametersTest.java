package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.config.Setting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
    private static Xpp3Dom read(String file) throws Exception {
        return Xpp3DomBuilder.build(
                Files.newBufferedReader(Path.of("target/classes/META-INF").resolve(file)));
    }

    /** Each goal's configuration, by the goal's name. */
    private static Map<String, Xpp3Dom> goals() throws Exception {
        return Stream.of(read("maven/plugin.xml").getChild("mojos").getChildren())
                .collect(Collectors.toMap(
                        mojo -> mojo.getChild("goal").getValue(), mojo -> mojo.getChild("configuration")));
    }

    @Test
    void eachSettingIsAParameterWithItsPropertyAndItsDefault() throws Exception {
        Collection<Xpp3Dom> goals = goals().values();
        for (Setting<?> setting : Setting.all()) {
            if (!setting.equals(Setting.BINARIES)) {
                assertThat(goals.stream().flatMap(goal -> Stream.ofNullable(goal.getChild(setting.name()))))
                        .as(setting.name())
                        .map(parameter ->
                                parameter.getValue() + requireNonNullElse(parameter.getAttribute("default-value"), ""))
                        .containsOnly("${" + setting.key() + "}" + setting.defaultValue());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "build, buildType, timeout",
        "list, filter, retries",
        "debug, debugger, html",
        "prepare, html, show",
        "run, show, stubs"
    })
    void aGoalDescribesOnlyWhatItUses(String goal, String used, String unused) throws Exception {
        assertThat(goals().get(goal).getChildren())
                .extracting(Xpp3Dom::getName)
                .contains(used)
                .doesNotContain(unused);
    }

    @Test
    void eclipseIsToldOfEachGoal() throws Exception {
        assertThat(Stream.of(read("m2e/lifecycle-mapping-metadata.xml")
                                .getChild("pluginExecutions")
                                .getChildren())
                        .flatMap(rule -> Stream.of(rule.getChild("pluginExecutionFilter")
                                .getChild("goals")
                                .getChildren()))
                        .map(Xpp3Dom::getValue))
                .containsExactlyInAnyOrderElementsOf(goals().keySet());
    }
}
