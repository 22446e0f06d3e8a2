package dev.boostbridge.engine.boost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.model.Launch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    private static Options options(String words) {
        return new Options(List.of(words.split(" ", -1)));
    }

    private static Launch launch(String option, String variable, String value) {
        return Launch.in(Entries.BUILD)
                .withOptions(option.isEmpty() ? List.of() : List.of(option))
                .inheriting(Map.of(variable, value));
    }

    @ParameterizedTest
    @CsvSource({
        "--result_code=no --build_info, --build_info",
        "--no_result_code, ''",
        "-c no -i, -i",
        "-c -i yes, -i yes",
        "--resu=no, ''",
        "--report_l=no --log_s=log.txt, ''",
        "--re=no --unknown, --re=no --unknown",
        "-t Cart -s no, -s no"
    })
    void whatWouldTakeTheEvidenceFromTheBridgeIsDroppedHoweverItIsSpelt(String given, String passedOn) {
        assertThat(String.join(" ", options(given).passedOn())).isEqualTo(passedOn);
    }

    @Test
    void aWordWinsOverItsVariableUnlessALauncherDropsIt() {
        Options options = Options.of(
                List.of("--run_test=a"), Map.of("BOOST_TEST_RUN_FILTERS", "b", "BOOST_TEST_LOG_LEVEL", "success"));

        assertThat(options.filters()).containsExactly("a");
        assertThat(options.ofVariables().filters()).doesNotContain("a");
        assertThat(options.ofVariables().logsPassedChecks()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', true",
        "'', NO, false",
        "--catch_system_errors=yes, no, true",
        "--no_catch_system_errors, yes, false"
    })
    void boostCatchesSignalsUnlessItIsToldNotTo(String option, String variable, boolean catches) {
        assertThat(Options.catchesSignals(launch(option, "BOOST_TEST_CATCH_SYSTEM_ERRORS", variable)))
                .isEqualTo(catches);
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', none",
        "'', 1, drawn",
        "--random=0, 7, none",
        "--random, 0, drawn",
        "--random=1, 7, 7",
        "--random=9, 7, 9"
    })
    void allProcessesShareOneSeed(String option, String variable, String seed) {
        assertThat(Options.seed(launch(option, "BOOST_TEST_RANDOM", variable), () -> "drawn")
                        .orElse("none"))
                .isEqualTo(seed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1", "2"})
    void everySeedStandsForOneFixedOrder(String seed) {
        assertThat(Options.seed(launch(Options.shuffledBy(seed), "BOOST_TEST_RANDOM", ""), () -> "drawn")
                        .orElse("none"))
                .containsOnlyDigits();
    }
}
