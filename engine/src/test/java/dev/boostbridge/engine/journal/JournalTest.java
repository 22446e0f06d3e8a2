package dev.boostbridge.engine.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FixedRun;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.console.ConsoleView;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
    @TempDir
    Path directory;

    @Test
    void whatIsReadIsWrittenAgainByteForByte() throws IOException {
        Journal fixed = FixedRun.in(directory);
        Journal copy = new Journal(directory.resolve("copy"));
        try (JournalWriter writer = new JournalWriter(copy, Notices.NONE)) {
            assertThat(fixed.read(writer)).isTrue();
        }

        assertThat(copy.file()).hasSameTextualContentAs(fixed.file(), UTF_8);
    }

    @Test
    void theFixedRunHasEveryKindOfEvent() throws IOException {
        Set<Class<?>> kinds = new HashSet<>(Set.of(Event.OfBinary.class));
        FixedRun.in(directory).read(event -> kinds.add(event.getClass()));

        assertThat(kinds)
                .contains(Event.class.getPermittedSubclasses())
                .contains(Event.OfBinary.class.getPermittedSubclasses());
    }

    @Test
    void aJournalOfVersion1HasAllButWhatLaterOnesHaveAdded() throws IOException {
        Journal copy = new Journal(directory.resolve("copy"));
        try (JournalWriter writer = new JournalWriter(copy, Notices.NONE)) {
            assertThat(FixedRun.releasedIn(directory).read(writer)).isTrue();
        }

        Predicate<String> isAlike = line -> !line.matches(".*(RunStarted|InputsChecked|Noted).*");
        assertThat(Files.readAllLines(copy.file()).stream().filter(isAlike))
                .isEqualTo(Files.readAllLines(FixedRun.in(directory).file()).stream()
                        .filter(isAlike)
                        .map(line -> line.replaceAll(",\"runs\":\\[.*?]|,\"timed\":.*]]|,\"[^\"]*\",\\[\"table\"]", ""))
                        .toList());
        assertThat(copy.file()).content().contains("\"created\":{\"" + directory + "/log.txt\":0}");
    }

    private Totals replayOfAPassWith(String line) throws IOException {
        Journal journal = new Journal(Files.writeString(directory.resolve("later"), """
        {"event":"RunStarted","version":2,"minorVersion":7,"host":"north"}
        {"event":"Planned","project":"p","binary":"t","units":[[0,"a",0,1]]}
        {"event":"CaseFinished","project":"p","binary":"t","case":["a"],"energy":3}
        %s
        {"event":"BinaryFinished","project":"p","binary":"t"}
        {"event":"RunEnded"}
        """.formatted(line)));
        Totals totals = new Totals();
        Replay.tell(List.of(journal), totals);
        return totals;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"event\":\"Glanced\",\"skippable\":true}"})
    void unknownFieldsAndSkippableEventsAreNoLoss(String line) throws IOException {
        assertThat(replayOfAPassWith(line).failed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'event':'LeakTraced'}",
                "{'event':'Planned','project':'p','binary':'u','units':[[0,'unheard',0,1]]}",
                "{'event':'CaseFini",
                "7",
                "{'event':'CaseStarted','project':'other','binary':'t','case':['a']}",
                "{'event':'CaseStarted','project':'p','binary':'t','case':['a','b']}",
                "{'event':'CaseStarted','project':'p','binary':'t'}",
                "{'event':'ProblemFound','project':'p','binary':'t'}",
                "{'event':'Planned','project':'p','binary':'u','units':[[3,'a',0,1]]}"
            })
    void aLineThatCannotBeReadOrACaseWithoutAVerdictKeepsTheRunFromBeingGreen(String line) throws IOException {
        Totals totals = replayOfAPassWith(line.replace('\'', '"'));

        assertThat(totals.count(Verdict.PASSED)).isOne();
        assertThat(totals.stop()).contains(Stop.CUT_OFF);
    }

    @Test
    void aFaultOfAnUnknownCauseIsAnError() throws IOException {
        assertThat(replayOfAPassWith(
                                "{'event':'CaseCorrected','project':'p','binary':'t','earlier':'PASSED','case':['a'],'faults':[{'cause':'RACE'}]}"
                                        .replace('\'', '"'))
                        .count(Verdict.ERROR))
                .isOne();
    }

    @Property(seed = "25", tries = 100)
    void anyNamesAndTextsComeBackAsTheyWere(
            @ForAll @Size(min = 1, max = 8)
                    List<@Size(min = 1, max = 3) List<@StringLength(max = 2) @Chars({'a', '/', '"', '\n', 'ß'}) String>>
                            paths,
            @ForAll String output)
            throws IOException {
        TestTree.Builder tree = new TestTree.Builder("");
        for (List<String> path : paths) {
            Unit unit = tree.master();
            for (int level = 0; level < path.size() && unit.isSuite(); level++) {
                Unit known = unit.child(path.get(level));
                unit = known != null
                        ? known
                        : tree.add(
                                unit,
                                new Unit.Traits(
                                        path.get(level),
                                        level < path.size() - 1,
                                        new Location(output, level),
                                        true,
                                        0,
                                        List.of()));
            }
        }
        PlannedBinary binary = new PlannedBinary(
                new PlannedBinary.Name("p", "t", "c"), tree.build().cases(), 1, true);
        EventCodec.Writer writer = new EventCodec.Writer(UnaryOperator.identity());
        EventCodec.Reader reader = new EventCodec.Reader();
        reader.read(Json.read(writer.lineOf(new Event.Planned(binary)), 0));

        for (Unit unit : binary.cases()) {
            Event.CasePrinted read = (Event.CasePrinted)
                    reader.read(Json.read(writer.lineOf(new Event.CasePrinted(binary, unit, output)), 0))
                            .orElseThrow();
            assertThat(read.text()).isEqualTo(output);
            assertThat(read.unit().location()).isEqualTo(unit.location());
            assertThat(read.unit().lineage())
                    .extracting(Unit::name)
                    .isEqualTo(unit.lineage().stream().map(Unit::name).toList());
        }
    }

    @Test
    void aJournalCutAtAnyByteOpensAsAWholeRunThatIsNotGreen() throws IOException {
        Journal journal = FixedRun.in(directory);
        byte[] whole = Files.readAllBytes(journal.file());
        // Without its last line end, it has lost nothing.
        for (int length = 0; length < whole.length - 1; length++) {
            Files.write(journal.file(), Arrays.copyOf(whole, length));
            Totals totals = new Totals();
            AtomicInteger planned = new AtomicInteger();

            assertThat(journal.read(event -> {})).as("cut at %d", length).isTrue();
            Replay.tell(
                    List.of(journal),
                    totals.andThen(event -> planned.addAndGet(
                            event instanceof Event.Planned plan
                                    ? plan.binary().cases().size()
                                    : 0)));

            assertThat(Stream.of(Verdict.values()).mapToInt(totals::count).sum())
                    .as("cut at %d", length)
                    .isEqualTo(planned.get());
            assertThat(totals.exitCode()).isEqualTo(Totals.FAILED);
        }
    }

    @Test
    void aReplayShowsWhatTheLiveRunHasShown() {
        Function<StringBuilder, Consumer<Event>> view = text -> new ConsoleView(
                new Console(text::append, false, List.of(Console.COMMAND)),
                Settings.from(Map.of(Setting.SHOW.key(), "output")));
        StringBuilder live = new StringBuilder();
        StringBuilder again = new StringBuilder();

        new Trial(NativeModule.shared("orchard"), directory)
                .set(Setting.RETRIES, "1")
                .perform("", new Cancellation(), view.apply(live));
        Replay.tell(Replay.lastRun(List.of(directory.resolve("target/boost-test"))), view.apply(again));

        assertThat(again).contains("11 != 12").hasToString(live.toString());
    }
}
