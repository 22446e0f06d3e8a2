package dev.boostbridge.engine.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CulpritsTest {
    @Property(seed = "12")
    void findsExactlyTheCulpritsInAboutLogNTriesForEach(
            @ForAll @IntRange(min = 1, max = 5000) int count,
            @ForAll @Size(min = 1, max = 3) List<@IntRange(max = 5000) Integer> picks) {
        List<Integer> culprits =
                picks.stream().map(pick -> pick % count).distinct().sorted().toList();
        AtomicInteger tries = new AtomicInteger();
        List<Integer> found = Culprits.among(
                IntStream.range(0, count).boxed().toList(),
                some -> tries.incrementAndGet() > 0 && some.containsAll(culprits));
        assertThat(found).isEqualTo(culprits);
        int log = 32 - Integer.numberOfLeadingZeros(count);
        assertThat(tries.get()).isLessThanOrEqualTo(culprits.size() * (log + 1));
    }

    @Test
    void oneOfSeveralThatEachBreakItIsEnough() {
        assertThat(Culprits.among(List.of("a", "b", "c", "d"), some -> some.contains("b") || some.contains("d")))
                .containsExactly("b");
    }
}
