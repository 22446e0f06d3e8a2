package dev.boostbridge.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Plays runs on a clock of its own, in microseconds. */
class BatchSizesTest {
    private static final long MILLISECOND = 1000;
    private static final long SECOND = 1000 * MILLISECOND;
    private static final long[] NO_HISTORY = {};

    private record Running(Schedule.Batch batch, long work, long end) {}

    private record Played(List<List<Unit>> batches, long micros) {}

    private static long[] equal(int cases, long micros) {
        return LongStream.generate(() -> micros).limit(cases).toArray();
    }

    private static Schedule schedule(int jobs, int cases, long[] history) {
        TestTree.Builder builder = new TestTree.Builder("m");
        for (int i = 0; i < cases; i++) {
            builder.add(builder.master(), new Unit.Traits("c" + i, false, Location.UNKNOWN, true, 0, List.of()));
        }
        TestModule module = TestModule.whole(
                Binary.of("t", Path.of("t"), Launch.in(Path.of(""))), builder.build(), UnaryOperator.identity());
        List<Plan> plans = List.of(new Plan(module, module.tree().cases(), Map.of()));
        return new Schedule(
                Parts.of(plans, plans, new Inventory(List.of(module), List.of())),
                jobs,
                new CaseRules(Settings.from(Map.of()), List.of()),
                Map.of(
                        "t",
                        new Durations(IntStream.range(0, history.length)
                                .boxed()
                                .collect(Collectors.toMap(module.tree().cases()::get, i -> history[i])))),
                any -> suite -> false);
    }

    private static Played play(int jobs, long start, long[] times, long[] history) {
        Schedule schedule = schedule(jobs, times.length, history);
        Queue<Running> running = new PriorityQueue<>(Comparator.comparingLong(Running::end));
        List<List<Unit>> batches = new ArrayList<>();
        long now = 0;
        while (true) {
            for (Optional<Schedule.Batch> next = schedule.poll(); next.isPresent(); next = schedule.poll()) {
                List<Unit> cases = next.get().cases();
                long work = cases.stream()
                        .mapToLong(unit -> times[unit.index() - 1])
                        .sum();
                running.add(new Running(next.get(), work, now + start + work));
                batches.add(cases);
            }
            Running ended = running.poll();
            if (ended == null) {
                return new Played(batches, now);
            }
            now = ended.end();
            schedule.learn(
                    ended.batch(),
                    new Schedule.Timing(Duration.ofNanos(1000 * start), Duration.ofNanos(1000 * ended.work())));
            schedule.finish(ended.batch(), List.of());
        }
    }

    @Test
    void noMoreJobsStartThanThereIsWork() {
        assertThat(schedule(1000, 3, NO_HISTORY).usefulJobs()).isEqualTo(3);
        assertThat(schedule(2, 100, NO_HISTORY).usefulJobs()).isEqualTo(2);
    }

    @Test
    void aFirstRunOfManyQuickCasesTakesFewProcesses() {
        assertThat(play(2, 40 * MILLISECOND, equal(10_000, 100), NO_HISTORY).batches())
                .hasSizeBetween(2, 10);
    }

    @Test
    void aSlowGlobalFixtureDoesNotMakeTwoJobsSlowerThanOne() {
        long[] times = equal(200, 50 * MILLISECOND);
        assertThat(play(2, 2 * SECOND, times, NO_HISTORY).micros())
                .isLessThan(play(1, 2 * SECOND, times, NO_HISTORY).micros());
    }

    @Test
    void aShortRunOfKnownLengthTakesAProcessForEachJob() throws IOException {
        long[] times = equal(10_000, 50);
        assertThat(play(2, 40 * MILLISECOND, times, times).batches())
                .hasSize(2)
                .allSatisfy(cases -> assertThat(cases).hasSizeBetween(4000, 6000));
    }

    @Test
    void aFreeJobGetsEvenACrumb() throws IOException {
        long[] times = {SECOND, MILLISECOND};
        assertThat(play(2, MILLISECOND, times, times).batches()).hasSize(2);
    }

    @Test
    void quickCasesAtFirstDoNotLumpTheSlowOnesTogether() {
        long[] times = equal(100, 30);
        List<List<Unit>> batches = play(2, 5 * MILLISECOND, times, NO_HISTORY).batches();
        // Ten slow cases, which a run without a history meets only after half of its batches.
        batches.stream()
                .skip(batches.size() / 2)
                .flatMap(List::stream)
                .limit(10)
                .forEach(unit -> times[unit.index() - 1] = 10 * SECOND);
        assertThat(play(2, 5 * MILLISECOND, times, NO_HISTORY).micros()).isBetween(50 * SECOND, 61 * SECOND);
    }

    @Property(seed = "21", tries = 1000)
    void eachCaseIsHandedOutOnce(
            @ForAll @IntRange(min = 1, max = 8) int jobs,
            @ForAll @IntRange(min = 1, max = 500) int cases,
            @ForAll @IntRange(max = 5_000_000) int start,
            @ForAll long seed) {
        long[] times =
                new Random(seed).longs(cases, 0, 24).map(bits -> 1L << bits).toArray();
        assertThat(play(jobs, start, times, NO_HISTORY).batches().stream().flatMap(List::stream))
                .hasSize(cases)
                .doesNotHaveDuplicates();
    }
}
