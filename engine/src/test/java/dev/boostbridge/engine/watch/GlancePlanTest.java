package dev.boostbridge.engine.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlancePlanTest {
    private final History history = new History();

    /** Each case is given as for {@link Trees}, after its time in milliseconds. A minus means that it failed. */
    private Plan plan(String... cases) {
        Plan plan = Trees.plan(Trees.module(
                "shop", Stream.of(cases).map(line -> line.split(" ", 2)[1]).toArray(String[]::new)));
        for (String line : cases) {
            String[] words = line.split(" ", -1);
            if (!words[0].equals("new")) {
                long millis = Long.parseLong(words[0]);
                history.of("shop")
                        .update(words[1], known -> known.judged(millis < 0, 1).timed(1000 * Math.abs(millis)));
            }
        }
        return plan;
    }

    private List<String> glanceAt(String... cases) {
        return GlancePlan.of(plan(cases), history).stream()
                .flatMap(glance -> glance.plan().cases().stream())
                .map(Unit::path)
                .toList();
    }

    @Test
    void itTakesTheQuickestCasesThatFitAndKeepsTheirOrder() {
        assertThat(glanceAt("24000 slow", "300 b", "600 c", "200 d", "1 e")).containsExactly("b", "d", "e");
    }

    @Test
    void newAndFailedCasesComeBeforeQuickerOnesUnlessTheyAreSlow() {
        assertThat(glanceAt("-24000 slow", "300 b", "-600 c", "200 d", "new e")).containsExactly("c", "d", "e");
    }

    @Test
    void aCaseCostsItsPrerequisitesToo() {
        assertThat(glanceAt("24000 slow", "1 b needs=slow", "500 c", "1 d needs=c"))
                .containsExactly("c", "d");
    }

    @Test
    void aBinaryOfTenSecondsOrWithoutAQuickCaseGetsNone() {
        assertThat(glanceAt("9999 slow", "1 b")).isEmpty();
        assertThat(glanceAt("9999 slow", "2000 b")).isEmpty();
    }

    @Test
    void itIsEndedSoonAfterATwentiethOfTheWhole() {
        assertThat(GlancePlan.of(plan("60000 slow", "new b"), history)
                        .orElseThrow()
                        .limit())
                .isEqualTo(Duration.ofSeconds(4));
    }
}
