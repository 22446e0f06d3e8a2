package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedRunsTest {
    @ParameterizedTest
    @CsvSource({
        "clean verify, true",
        "test, true",
        "surefire:test@native, true",
        "test-compile, false",
        "boost-test:list site, false"
    })
    void onlyABuildThatComesToItsTestsWithdrawsThePage(String goals, boolean reachesTests) {
        assertThat(ExpectedRuns.reachTests(List.of(goals.split(" ", -1)))).isEqualTo(reachesTests);
    }
}
