package dev.boostbridge.engine.schedule;

import static dev.boostbridge.engine.Entries.entry;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConstraintsTest {
    private static Schedule schedule(int jobs, String test, CTestEntry... entries) {
        return schedule(jobs, test, unit -> true, entries);
    }

    private static Schedule schedule(int jobs, String test, Predicate<Unit> share, CTestEntry... entries) {
        Inventory inventory = Entries.resolve(Notices.NONE, entries);
        Workspace workspace = new Workspace(
                Project.of(Configuration.in(Entries.BUILD).overriddenBy(Map.of(Setting.JOBS.key(), "" + jobs))),
                Notices.NONE);
        Selection selection = workspace.select(inventory, Query.parse(test));
        selection.narrow(plan -> plan.only(share));
        return new Schedule(
                Parts.of(selection.plans(), selection.whole(), inventory),
                jobs,
                workspace.rulesFor(inventory),
                Map.of(),
                module -> suite -> false);
    }

    /** The batches that may run at once, wave after wave. The entry "broken" fails. */
    private static String waves(Schedule schedule) {
        List<String> waves = new ArrayList<>();
        while (true) {
            List<Schedule.Batch> wave = Stream.generate(schedule::poll)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::get)
                    .toList();
            if (wave.isEmpty()) {
                return String.join(" ", waves);
            }
            waves.add(wave.stream()
                    .map(batch -> batch.cases().stream().map(Unit::name).collect(joining())
                            + (batch.failedSetUps().isEmpty() ? "" : "!"))
                    .sorted()
                    .collect(joining("|")));
            wave.forEach(batch -> schedule.finish(
                    batch,
                    batch.part().entries().contains("broken") ? List.of(Fault.of(Fault.Cause.EXIT, "no")) : List.of()));
        }
    }

    @Test
    void aLockOrRunSerialKeepsEntriesApart() {
        assertThat(waves(schedule(
                        3,
                        "",
                        entry("x", "t -t a", "LOCK=l"),
                        entry("y", "t -t b", "LOCK=l", "LOCK=m"),
                        entry("z", "t -t c"))))
                .isEqualTo("a|c b");
        assertThat(waves(schedule(
                        3,
                        "",
                        entry("x", "t -t a"),
                        entry("y", "t -t b", "SERIAL=ON"),
                        entry("z", "t -t c", "LOCK=l"))))
                .isEqualTo("a|c b");
    }

    @Test
    void dependsOrdersWhatIsSelectedAndBringsOnlyCommands() {
        CTestEntry[] entries = {
            entry("x", "t -t a", "DEPENDS=y", "DEPENDS=gen"),
            entry("y", "t -t b,c"),
            entry("gen", "generate"),
            entry("lint", "lint")
        };
        assertThat(waves(schedule(1, "", entries))).isEqualTo("bc gen a");
        assertThat(waves(schedule(1, "a", entries))).isEqualTo("gen a");
    }

    @Test
    void fixturesSurroundTheirCasesAndAFailedSetUpReachesThem() {
        CTestEntry[] entries = {
            entry("down", "stop", "CLEANUP=f"),
            entry("x", "t -t a", "REQUIRES=f"),
            entry("y", "t -t b,c"),
            entry("broken", "start", "SETUP=f")
        };
        assertThat(waves(schedule(2, "a", entries))).isEqualTo("broken a! down");
        assertThat(waves(schedule(1, "b", entries))).isEqualTo("b");
    }

    @Test
    void aFixtureThatNothingRequiresRunsWithEverything() {
        assertThat(waves(schedule(1, "", entry("x", "t"), entry("up", "start", "SETUP=f"))))
                .isEqualTo("abc up");
    }

    @Test
    void inADividedRunSuchAFixtureGoesWithTheLastCase() {
        CTestEntry[] entries = {
            entry("x", "t -t a", "REQUIRES=db"),
            entry("y", "t -t b,c"),
            entry("db", "start", "SETUP=db"),
            entry("leaks", "check", "CLEANUP=f")
        };
        assertThat(waves(schedule(1, "", unit -> unit.name().equals("c"), entries)))
                .isEqualTo("c leaks");
        assertThat(waves(schedule(1, "", unit -> !unit.name().equals("c"), entries)))
                .isEqualTo("b db a");
        assertThat(waves(schedule(1, "c", entries))).isEqualTo("c");
    }

    @Test
    void entriesThatWaitForEachOtherStillRun() {
        assertThat(waves(schedule(2, "a,b", entry("x", "t -t a", "DEPENDS=y"), entry("y", "t -t b", "DEPENDS=x"))))
                .isEqualTo("a b");
    }
}
