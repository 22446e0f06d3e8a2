package dev.boostbridge.engine.session;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.RecordedTimes;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real parts of a real binary, each in a checkout of its own. */
class MachinesTest {
    private static final List<String> TREE = List.of("a", "b fails", "c needs=a", "d off", "S/e", "S/f", "g", "h");

    @TempDir
    Path top;

    private final FakeDisplay display = new FakeDisplay(Path.of("")) {
        @Override
        public Optional<Path> reports() {
            return Optional.of(top.resolve("reports"));
        }
    };

    private Trial machine(String name, List<String> tree) throws IOException {
        return GeneratedTree.of(top.resolve(name), tree)
                .trial()
                .set(Setting.RECORD, top.resolve(name + ".run").toString());
    }

    private Totals merge(String files, Map<String, String> more) {
        Configuration configuration =
                Configuration.in(top).withProperty(Setting.MERGE.key(), files).overriddenBy(more);
        return new MergedRun(Project.of("here", configuration, Wording.COMMAND, List.of(top)), display).show(List.of());
    }

    private void runParts(List<String> tree) throws IOException {
        for (int index = 1; index <= 3; index++) {
            machine("part" + index, tree).set(Setting.SHARD, index + "/3").run();
        }
    }

    private String report() throws IOException {
        return Files.readString(top.resolve("reports/TEST-boosttest.generated.xml"))
                .replaceAll(" time=\"[^\"]*\"", "")
                .lines()
                .sorted()
                .collect(joining("\n"));
    }

    @Test
    void theMergeOfThePartsReportsWhatTheUndividedRunDoes() throws IOException {
        Project whole = machine("whole", TREE).workspace().project();
        new Goals(List.of(whole), List.of(), display).run();
        String undivided = report();
        Folders.delete(top.resolve("reports"));
        runParts(TREE);

        Totals totals = merge("part*.run", Map.of());

        assertThat(totals).asString().startsWith("Boost.Test: 6 passed, 1 failed, 1 skipped, in");
        assertThat(totals.stop()).isEmpty();
        assertThat(report()).isEqualTo(undivided);
    }

    @Test
    void aGapIsAnErrorInTheReportsUntilThePartHasCome() throws IOException {
        runParts(List.of("a", "b", "c"));
        Path gaps = top.resolve("reports/TEST-boosttest.merged-parts.xml");

        assertThat(merge("part1.run,part3.run,part4.run", Map.of()).exitCode()).isEqualTo(1);
        assertThat(gaps).content().contains("errors=\"1\"", "Part 2/3 is missing");
        assertThat(display.notices).contains("There is no record part4.run.");

        assertThat(merge("part*.run,part1.run", Map.of()).exitCode()).isZero();
        assertThat(gaps).doesNotExist();
    }

    @Test
    void theMergedRecordIsAWholeRunAndGivesTheNextItsTimes() throws IOException {
        runParts(TREE);
        for (int again = 0; again < 2; again++) {
            assertThat(merge("*.run", Map.of(Setting.RECORD.key(), "all.run")).stop())
                    .isEmpty();
        }

        Totals totals = merge("all.run", Map.of());
        assertThat(totals.stop()).isEmpty();
        assertThat(totals.machines()).hasSize(3);
        assertThat(RecordedTimes.read(top.resolve("all.run"), "").micros().get("generated"))
                .containsOnlyKeys("a", "b", "c", "d", "S/e", "S/f", "g", "h");
        assertThatThrownBy(() -> merge("all.run", Map.of(Setting.RECORD.key(), "all.run")))
                .hasMessageContaining("is among the parts");
    }

    @Test
    void theMergedRecordOfPartsWithAGapStaysRed() throws IOException {
        runParts(List.of("a", "b", "c"));
        merge("part1.run", Map.of(Setting.RECORD.key(), "all.run"));

        assertThat(merge("all.run", Map.of()).exitCode()).isEqualTo(1);
    }

    @Test
    void aPartThatLeavesCasesOutIsAGapButAnUndividedRunMay() throws IOException {
        runParts(List.of("a", "b", "c"));
        machine("part2", List.of("a", "b", "c"))
                .set(Setting.SHARD, "2/3")
                .set(Setting.ONLY, "failed")
                .run();
        machine("whole", List.of("a")).set(Setting.ONLY, "failed").run();

        assertThat(merge("part*.run", Map.of()).stop()).contains(Stop.NOT_WHOLE);
        assertThat(merge("whole.run", Map.of()).exitCode()).isZero();
    }

    @Test
    void aRunThatCannotSelectReplacesTheGreenRecordOfAnEarlierOne() throws IOException {
        Trial trial = machine("whole", List.of("a")).run();
        trial.perform("nothing_like_it", new Cancellation(), event -> {});

        assertThat(merge("whole.run", Map.of()).exitCode()).isEqualTo(1);
        assertThat(display.printed).contains("was aborted", "nothing_like_it");
    }

    @Test
    void timesThatNotAllPartsCanHaveAreRefusedAndAnEmptyFileHasNone() throws IOException {
        Path times = top.resolve("times");
        Trial part = machine("part", List.of("a")).set(Setting.SHARD, "1/1").set(Setting.DURATIONS, times.toString());
        assertThatThrownBy(part::inventory).hasMessageContaining("there is no such file");

        Files.writeString(times, "");
        assertThat(part.run().verdicts()).isEqualTo("P");

        Files.writeString(times, Files.readString(top.resolve("part.run")).replace("\"a\"", "\"b\""));
        assertThatThrownBy(part::inventory).hasMessageContaining("has changed since it was written");

        part.set(Setting.RECORD, times.toString());
        assertThatThrownBy(part::run).hasMessageContaining("would replace " + times);
        assertThat(times).isNotEmptyFile();
    }

    @Test
    void aRecordThatCannotBeWrittenCostsAWarningUnlessAnOldOneWouldStay() throws IOException {
        Trial trial =
                machine("whole", List.of("a")).set(Setting.RECORD, "/dev/full").run();
        assertThat(trial.verdicts()).isEqualTo("P");
        assertThat(trial.notices)
                .filteredOn(notice -> notice.contains("Cannot write the record"))
                .hasSize(1);

        assertThatThrownBy(trial.set(Setting.RECORD, top.toString())::run)
                .hasMessageContaining("Cannot replace " + top);
    }

    @Test
    void noBuildLeavesOutTheProjectsOwnCommand() throws IOException {
        Trial trial = machine("whole", List.of("a"));
        Files.writeString(top.resolve("whole/boost-test.toml"), "build = ['false']");
        assertThatThrownBy(trial::inventory).hasMessageContaining("The build command false failed");

        assertThat(trial.set(Setting.NO_BUILD, "true").run().verdicts()).isEqualTo("P");
    }

    @Test
    void withoutAnyRecordThereIsNothingToMerge() {
        assertThatThrownBy(() -> merge("*.run", Map.of())).hasMessageContaining("no record to merge in *.run");
    }
}
