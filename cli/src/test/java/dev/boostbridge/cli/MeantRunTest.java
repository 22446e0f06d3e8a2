package dev.boostbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeantRunTest {
    @Test
    void wrongWordsStillNameThePageAndTheCoverage() {
        assertThat(MeantRun.settingsIn(List.of("--jobs=many", "--coverage", "--html", "a.html", "--", "--html=b.html")))
                .contains(Map.of("boost.test.html", "a.html", "boost.test.coverage", "true"));
    }

    @Test
    void otherWorkThanARunLeavesThemAlone() {
        assertThat(MeantRun.settingsIn(List.of("list", "--html=a.html"))).isEmpty();
    }
}
