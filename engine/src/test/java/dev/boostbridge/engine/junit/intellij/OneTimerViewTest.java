package dev.boostbridge.engine.junit.intellij;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OneTimerViewTest {
    private final TestTree.Builder tree = new TestTree.Builder("shop");
    private final PlannedBinary binary =
            new PlannedBinary(new PlannedBinary.Name("m", "shop", "shop"), List.of(), 0, true);
    private final Map<String, Long> shownMillis = new LinkedHashMap<>();
    private final List<String> order = new ArrayList<>();
    private long now;
    private long latestStart;

    private Event finished(String name, long millis) {
        Unit unit = tree.add(tree.master(), new Unit.Traits(name, false, Location.UNKNOWN, true, 0, List.of()));
        return new Event.CaseFinished(
                binary, CaseResult.ran(unit, List.of(), "", Duration.ofMillis(millis)), Tries.ONE, 0);
    }

    /** As IntelliJ's runner measures. */
    private void hear(Event event) {
        order.add(event.getClass().getSimpleName());
        if (event instanceof Event.CaseStarted) {
            latestStart = now;
        } else if (event instanceof Event.CaseFinished finished) {
            shownMillis.put(finished.result().unit().name(), (now - latestStart) / 1_000_000);
        }
    }

    @Test
    void oneTimerShowsEachCasesOwnTimeAndTheGroupLastsAsLongAsItsLongest() {
        new OneTimerView(this::hear, () -> now, time -> now += time.toNanos())
                .tell(List.of(
                        new Event.BinaryStarted(binary, 0),
                        finished("slow", 1200),
                        finished("instant", 0),
                        finished("endless", 60_000),
                        finished("quick", 400),
                        new Event.BinaryFinished(binary, List.of(), "", 0)));
        assertThat(shownMillis).isEqualTo(Map.of("slow", 1200L, "quick", 400L, "instant", 0L, "endless", 0L));
        assertThat(Duration.ofNanos(now)).isEqualTo(Duration.ofMillis(1200));
        assertThat(order).startsWith("BinaryStarted").endsWith("BinaryFinished").hasSize(10);
    }
}
