package dev.boostbridge.engine.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BisectionTest {
    @TempDir
    Path directory;

    private final FakeDisplay display = new FakeDisplay(Path.of(""));

    private Trial trial(String... tree) throws IOException {
        return GeneratedTree.of(directory, List.of(tree)).trial();
    }

    private boolean bisect(Trial trial, String pattern) {
        return new Goals(List.of(trial.workspace().project()), List.of(pattern), display).bisect();
    }

    @Test
    void itTakesOneCaseBesideItsPrerequisites() throws IOException {
        Trial trial = trial("base", "spoils", "victim needs=base after=spoils");

        assertThatThrownBy(() -> bisect(trial, "spoils,victim")).hasMessageContaining("2 cases are selected");
        assertThat(bisect(trial, "victim")).isTrue();
        assertThat(display.printed)
                .contains("fails after this case", "\n  spoils")
                .doesNotContain("\n  base");
    }

    @Test
    void eachTryIsOneProcessWhateverTheSettingsSay() throws IOException {
        Trial trial = trial("spoils", "victim after=spoils")
                .set(Setting.ISOLATION, "case")
                .set(Setting.RETRIES, "2")
                .set(Setting.JOBS, "2");

        assertThat(bisect(trial, "victim")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A/spoils", "B/spoils"})
    void aSeedsOrderIsKeptSoThatALaterCaseCanBeTheCulprit(String culprit) throws IOException {
        String[] tree = {"A/victim after=" + culprit, "A/a", "A/b", "A/spoils", "B/a", "B/b", "B/spoils", "C/a"};
        assertThat(bisect(trial(tree), "victim")).isFalse();
        Map<Boolean, String> seedByFailure = new HashMap<>();
        for (int seed = 2; seedByFailure.size() < 2; seed++) {
            seedByFailure.putIfAbsent(
                    trial(tree)
                            .set(Setting.SHUFFLE, "" + seed)
                            .run()
                            .results
                            .get("A/victim")
                            .failed(),
                    "" + seed);
        }

        assertThat(bisect(trial(tree).set(Setting.SHUFFLE, seedByFailure.get(false)), "victim"))
                .isFalse();
        assertThat(display.printed).contains("Give the seed of the run that failed");
        assertThat(bisect(trial(tree).set(Setting.SHUFFLE, seedByFailure.get(true)), "victim"))
                .isTrue();
        assertThat(display.printed).contains("\n  " + culprit);
        String command = display.printed.toString().replaceFirst("(?s).*to reproduce: ", "");
        assertThat(NativeModule.execute(new ProcessBuilder("sh", "-c", command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)))
                .isEqualTo(201);
    }
}
