package dev.boostbridge.engine.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.CaseTimes;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {
    private static final TestModule SHOP = Trees.module("t", "a", "b", "c", "d", "e", "f");

    @TempDir
    Path folder;

    private final FakeMachine second = new FakeMachine();

    private Path first() {
        return new FakeMachine().record(folder.resolve("1.run"), 1, 3, SHOP);
    }

    private Path third() {
        return new FakeMachine().record(folder.resolve("3.run"), 3, 3, SHOP);
    }

    private Path second(TestModule... modules) {
        return second.record(folder.resolve("2.run"), 2, 3, modules);
    }

    private Merged withSecond(Path record) {
        return new Merged(List.of(third(), record, first()));
    }

    private static void assertOneGap(Merged merged, String... words) {
        assertThat(merged.gaps()).singleElement().asString().contains(words);
        assertThat(merged.totals.exitCode()).isEqualTo(Totals.FAILED);
        assertThat(merged.totals.stop()).contains(Stop.NOT_WHOLE);
    }

    @Test
    void partsFromFoldersOfOtherNamesMakeOneBinaryUnderTheUndividedName() {
        second.project = "checkout-7";
        Merged merged = withSecond(second(SHOP));

        assertThat(merged.totals.exitCode()).isZero();
        assertThat(merged.results).singleElement().satisfies(result -> {
            assertThat(result.binary().name()).isEqualTo(new PlannedBinary.Name("shop", "t", "boosttest.t"));
            assertThat(result.binary().cases()).map(Unit::path).containsExactly("a", "b", "c", "d", "e", "f");
            assertThat(result.output()).isEqualTo("Running\n");
        });
        assertThat(merged.heard.warnings).isEmpty();
    }

    @Test
    void eachPartHasARowThatBeginsWithTheRunAndTheLongestGivesTheTime() {
        second.start += 3_600_000;
        Merged merged = withSecond(second(SHOP));

        assertThat(merged.totals.machines()).map(name -> name.split(" ", -1)[0]).containsExactly("1/3", "2/3", "3/3");
        assertThat(merged.all(Event.BatchFinished.class))
                .allMatch(batch -> batch.start() == merged.totals.start())
                .map(Event.BatchFinished::machine)
                .isEqualTo(merged.totals.machines());
        assertThat(merged.totals.time()).hasMillis(30);
    }

    @Test
    void aFailureIsPlacedInThisMachinesFile() {
        Merged merged =
                new Merged(List.of(second.record(folder.resolve("r"), 1, 1, Trees.module("t", "fails at=a.cpp:2"))));

        CaseResult failure = merged.results.get(0).results().get(0);
        assertThat(failure.place()).hasToString("/here/a.cpp:3");
        assertThat(failure.unit().location()).hasToString("/here/a.cpp:2");
    }

    @Test
    void missingAndDoubledPartsAreNamed() throws IOException {
        assertOneGap(new Merged(List.of(first(), third())), "Part 2/3 is missing");
        assertOneGap(new Merged(List.of(third())), "Parts 1/3, 2/3 are missing");
        assertThat(withSecond(Files.copy(first(), folder.resolve("copy.run"))).gaps())
                .satisfiesExactly(
                        gap -> assertThat(gap).contains("Part 1/3", "twice", "copy.run", "1.run"),
                        gap -> assertThat(gap).contains("2/3 is missing"));
    }

    @Test
    void aPartOfAnotherNumberOfPartsIsNamed() {
        Path other = second.record(folder.resolve("other.run"), 1, 1, SHOP);

        assertOneGap(
                new Merged(List.of(first(), second(SHOP), third(), other)),
                "Part 1/1",
                "other.run",
                "divided otherwise");
    }

    @Test
    void aPartThatIsCutOffKeepsItsVerdictsAndBlamesTheRunningCase() throws IOException {
        Path record = second(SHOP);
        String text = Files.readString(record);
        Files.writeString(record, text.substring(0, text.lastIndexOf("{\"event\":\"CaseFinished") + 20));
        Merged merged = withSecond(record);

        assertOneGap(merged, "Part 2/3", "is cut off");
        assertThat(merged.totals.count(Verdict.PASSED)).isEqualTo(5);
        assertThat(merged.totals.count(Verdict.ERROR)).isEqualTo(1);
    }

    @Test
    void aRecordMayGetTheLineEndsOfWindowsButNoOtherChange() throws IOException {
        Path record = second(SHOP);
        Files.writeString(record, Files.readString(record).replace("\n", "\r\n"));
        assertThat(withSecond(record).totals.exitCode()).isZero();

        Files.writeString(record, Files.readString(record).replaceFirst("\"micros\":1", "\"micros\":2"));
        assertOneGap(withSecond(record), "Part 2/3", "is damaged");
    }

    @Test
    void aPartThatWasStoppedOrAbortedSaysWhy() {
        second.stop = Optional.of(Stop.SIGNAL);
        assertOneGap(withSecond(second(SHOP)), "Part 2/3", "interrupted");

        second.stop = Optional.empty();
        second.further = List.of(Event.Aborted.by(BridgeException.usage("no such case")));
        assertOneGap(withSecond(second(SHOP)), "Part 2/3", "was aborted: no such case");
    }

    @Test
    void aCaseWithoutAVerdictIsAGapThoughItsPartHasEnded() {
        second.judged = unit -> false;

        assertOneGap(withSecond(second(SHOP)), "without a verdict");
    }

    @Test
    void thePartFromAnotherTreeIsTheOneThatIsNamed() {
        assertOneGap(
                withSecond(second(Trees.module("t", "a", "b/x", "c", "d", "e", "f"))),
                "Part 2/3",
                "tree of t has other cases");
        assertOneGap(
                withSecond(second(Trees.module("t", "a", "b off", "c", "d", "e", "f"))),
                "Part 2/3",
                "tree of t has other cases");
        assertOneGap(withSecond(second(SHOP, Trees.module("u", "a"))), "Part 2/3", "also has u");
        assertOneGap(withSecond(second()), "Part 2/3", "lacks t");
    }

    @Test
    void aPartFromAnotherSelectionIsNamedWithItsOwnArguments() {
        second.selected = unit -> !unit.name().equals("a");
        second.arguments.addAll(List.of("!a", "record=2.run"));

        assertOneGap(withSecond(second(SHOP)), "Part 2/3", "has 5 cases and not 6", "It alone was given !a.");
    }

    @Test
    void casesThatFallBetweenThePartsAreCountedAndTheCauseIsNamed() {
        second.times = new CaseTimes(Map.of("t", Map.of("a", 1L, "b", 1L, "c", 1L, "d", 900L, "e", 800L, "f", 700L)));
        assertOneGap(withSecond(second(SHOP)), "of the 6 in t", "The times that divided part 2/3", "--durations");

        second.times = CaseTimes.NONE;
        second.planned = unit -> false;
        second.arguments.add("only=failed");
        assertOneGap(withSecond(second(SHOP)), "2 of the 6 in t", "--only has left them out of part 2/3");
    }

    @Test
    void otherExecutablesAreAGapOnlyWhereAllPartsWereHandedTheirBuild() {
        FakeMachine first = new FakeMachine();
        second.executables = 2;
        second.arguments.add("noBuild=true");
        Supplier<Merged> merge = () -> new Merged(List.of(
                first.record(folder.resolve("1.run"), 1, 2, SHOP), second.record(folder.resolve("2.run"), 2, 2, SHOP)));

        first.arguments.add("noBuild=false");
        assertThat(merge.get().totals.exitCode()).isZero();
        assertThat(merge.get().heard.warnings).singleElement().asString().contains("executables of part 2/2");

        first.arguments.set(0, "noBuild=true");
        assertOneGap(merge.get(), "executables of part 2/2");
    }

    @Test
    void aSettingThatBearsOnVerdictsIsNamedUnlessAllPartsHadIt() {
        second.arguments.addAll(List.of("retries=2", "jobs=8", "show=all"));
        Merged merged = new Merged(List.of(first(), second(SHOP), third()), Map.of("boost.test.failOnFlaky", "true"));

        assertThat(merged.heard.warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("--retries was not the same for part 2/3"),
                        warning -> assertThat(warning).startsWith("--fail-on-flaky has no effect on a merge"));
    }

    @Test
    void coverageIsAddedUpAndAPartWithoutAnyIsNamed() {
        FakeMachine first = new FakeMachine();
        first.further = List.of(new Event.Covered("a.cpp", Map.of(1, 2L, 2, 0L, 3, 0L)));
        second.further = List.of(new Event.Covered("a.cpp", Map.of(1, 1L, 2, 5L, 3, 0L)));
        Merged merged = new Merged(List.of(first.record(folder.resolve("1.run"), 1, 3, SHOP), second(SHOP), third()));

        assertThat(merged.all(Event.Covered.class))
                .containsExactly(new Event.Covered("/here/a.cpp", Map.of(1, 3L, 2, 5L, 3, 0L)));
        assertThat(merged.heard.warnings).singleElement().asString().contains("lacks that of part 3/3");
    }

    @Test
    void aFileThatIsNoRecordOrOfALaterReleaseIsWrongUsage() throws IOException {
        Path page = Files.writeString(folder.resolve("run.html"), "<html>");
        Path later = Files.writeString(
                folder.resolve("later"), Files.readString(first()).replace("\"version\":2", "\"version\":3"));

        assertThatThrownBy(() -> withSecond(page)).hasMessageContaining("run.html is not the record of a run");
        assertThatThrownBy(() -> withSecond(later)).hasMessageContaining("later is the record of a later release");
        assertThatThrownBy(() -> withSecond(folder)).hasMessageContaining("Cannot read the record " + folder);
    }
}
