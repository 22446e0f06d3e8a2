package dev.boostbridge.engine.select;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.boost.ListingParser;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.CaseTimes;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardsTest {
    private static List<List<String>> parts(int count, CaseTimes times, boolean lacksFixtures, TestModule... modules) {
        List<Plan> plans = Stream.of(modules)
                .map(module -> Trees.plan(module).only(module.claims()::isDefault))
                .filter(plan -> !plan.cases().isEmpty())
                .toList();
        return IntStream.rangeClosed(1, count)
                .mapToObj(index -> plans.stream()
                        .map(new Shards(new Settings.Shard(index, count), times, module -> lacksFixtures)
                                .partOf(plans, List.of(modules)))
                        .flatMap(plan ->
                                plan.cases().stream().map(unit -> plan.module().id() + "#" + unit.path()))
                        .sorted()
                        .toList())
                .toList();
    }

    private static TestModule numbered(String id, String suite, int cases) {
        return Trees.module(
                id, IntStream.range(0, cases).mapToObj(i -> suite + "c" + i).toArray(String[]::new));
    }

    private static CaseTimes secondsIn(String binary, Map<String, Integer> seconds) {
        Map<String, Long> micros = new HashMap<>();
        seconds.forEach((path, time) -> micros.put(path, time * 1_000_000L));
        return new CaseTimes(Map.of(binary, micros));
    }

    @Property(seed = "29", tries = 200)
    void thePartsCoverAllCasesOnceInWhateverOrderTheyAreRegistered(@ForAll long seed, @ForAll boolean hasTimes) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(6);
        List<String> paths = new ArrayList<>();
        Map<String, Integer> seconds = new HashMap<>();
        for (int i = random.nextInt(300); i >= 0; i--) {
            paths.add(List.of("", "A/", "A/B/", "C/", "D" + i % 9 + "/").get(random.nextInt(5)) + "c" + i);
            if (random.nextInt(4) > 0) {
                seconds.put(paths.get(paths.size() - 1), random.nextInt(3));
            }
        }
        CaseTimes times = hasTimes ? secondsIn("t", seconds) : CaseTimes.NONE;
        TestModule other = numbered("u", "", 3);
        List<List<String>> parts = parts(count, times, true, Trees.module("t", paths.toArray(String[]::new)), other);

        Collections.shuffle(paths, random);
        assertThat(parts(count, times, true, other, Trees.module("t", paths.toArray(String[]::new))))
                .isEqualTo(parts);
        assertThat(parts.stream().flatMap(List::stream)).doesNotHaveDuplicates().hasSize(paths.size() + 3);
    }

    @Test
    void casesThatAreTiedAreKnownByTheSameNameInEitherOrder() {
        assertThat(parts(2, CaseTimes.NONE, true, Trees.module("t", "z", "a needs=z", "m", "n needs=m")))
                .isEqualTo(parts(2, CaseTimes.NONE, true, Trees.module("t", "a", "z needs=a", "m", "n needs=m")));
    }

    @Test
    void withoutTimesEachBinaryIsDividedEvenly() {
        assertThat(parts(2, CaseTimes.NONE, true, numbered("slow", "", 4), numbered("quick", "", 1000)))
                .allSatisfy(part -> assertThat(part)
                        .hasSize(502)
                        .filteredOn(name -> name.startsWith("slow"))
                        .hasSize(2));
    }

    @Test
    void smallBinariesDoNotAllFallToOnePart() {
        TestModule[] modules =
                IntStream.range(0, 9).mapToObj(i -> numbered("t" + i, "", 1)).toArray(TestModule[]::new);

        assertThat(parts(3, CaseTimes.NONE, true, modules)).allMatch(part -> part.size() == 3);
    }

    @Test
    void aSlowCaseGetsAPartToItselfAndTheOtherBinariesGoElsewhere() {
        CaseTimes times = secondsIn("t", Map.of("c0", 6, "c1", 1, "c2", 1, "c3", 1));

        assertThat(parts(2, times, true, numbered("t", "", 4), numbered("u", "", 2)))
                .contains(List.of("t#c0"));
    }

    @Test
    void aCaseWithoutATimeCountsAsTheMedianOneOfItsBinaryOrElseOfAll() {
        CaseTimes times =
                new CaseTimes(Map.of("t", Map.of("a", 1L, "b", 5L, "c", 900L), "u", Map.of("d", 70L, "e", 80L)));

        assertThat(times.estimatesOf("t").applyAsLong("new")).isEqualTo(5);
        assertThat(times.estimatesOf("other").applyAsLong("a")).isEqualTo(70);
    }

    @ParameterizedTest
    @CsvSource({
        "20, false, true, 1",
        "21, false, false, 2",
        "20, true, false, 1",
        "20, true, true, 2",
        "21, true, false, 2"
    })
    void aSmallSuiteIsSplitOnlyByTimesAndWithoutAFixture(int cases, boolean hasTimes, boolean lacksFixtures, int used) {
        CaseTimes times = hasTimes ? secondsIn("t", Map.of("S/c0", 1)) : CaseTimes.NONE;

        assertThat(parts(2, times, lacksFixtures, numbered("t", "S/", cases)))
                .filteredOn(part -> !part.isEmpty())
                .hasSize(used);
    }

    @Test
    void aSuiteThatFitsIntoAPartStaysWhole() {
        String[] paths =
                IntStream.range(0, 60).mapToObj(i -> (i < 30 ? "S/c" : "c") + i).toArray(String[]::new);

        assertThat(parts(2, CaseTimes.NONE, true, Trees.module("t", paths)))
                .anyMatch(part -> part.size() == 30 && part.stream().allMatch(name -> name.startsWith("t#S/")));
    }

    @Test
    void aSuiteWithATimeLimitStaysWholeHoweverLarge() throws IOException {
        StringBuilder listing = new StringBuilder("""
                digraph G {rankdir=LR;
                tu1[color=green,label="m"];
                {
                tu2[shape=Mrecord,color=green,label="Budget|a.cpp(7)|timeout=2"];
                tu1 -> tu2;
                {
                """);
        IntStream.range(10, 50)
                .forEach(i -> listing.append(
                        "tu%d[shape=Mrecord,color=green,label=\"c%1$d|a.cpp(8)\"];\ntu2 -> tu%1$d;\n".formatted(i)));
        TestTree tree =
                ListingParser.parse(new ByteArrayInputStream((listing + "}\n}\n}\n").getBytes(UTF_8)), file -> file);

        assertThat(parts(2, CaseTimes.NONE, true, TestModule.whole(Trees.binary("t"), tree, file -> file)))
                .map(List::size)
                .containsExactlyInAnyOrder(40, 0);
    }

    private static List<List<String>> partsUnder(CTestEntry... entries) {
        return parts(
                6,
                CaseTimes.NONE,
                true,
                Entries.resolve(Notices.NONE, entries).modules().toArray(TestModule[]::new));
    }

    @Test
    void aFixtureStaysWholeBesideTheFirstCaseThatNeedsIt() {
        assertThat(partsUnder(
                        Entries.entry("work", "/build/t", "REQUIRES=db", "DEPENDS=up"),
                        Entries.entry("up", "/build/t -t a,b -- up", "SETUP=db"),
                        Entries.entry("down", "/build/t -t b,c -- down", "CLEANUP=db", "DEPENDS=work")))
                .filteredOn(part -> !part.isEmpty())
                .containsExactlyInAnyOrder(
                        List.of("t#a", "t_down#b", "t_down#c", "t_up#a", "t_up#b"), List.of("t#b"), List.of("t#c"));
    }

    @Test
    void entriesThatDependOnEachOtherGoTogether() {
        assertThat(partsUnder(
                        Entries.entry("fill", "/build/t -t a,b"),
                        Entries.entry("query", "/build/t -t a,b -- query", "DEPENDS=fill")))
                .filteredOn(part -> !part.isEmpty())
                .containsExactlyInAnyOrder(List.of("t#a", "t#b", "t_query#a", "t_query#b"), List.of("t#c"));
    }

    @ParameterizedTest
    @CsvSource({
        "copy, PROCESSORS=1, DEPENDS=between",
        "copy, SETUP=db, REQUIRES=db",
        "copy, CLEANUP=db, REQUIRES=db",
        "/build/t -t a -- own, SETUP=db, REQUIRES=db",
        "/build/t -t a -- own, SETUP=db, DEPENDS=between"
    })
    void soDoThoseWithACommandOrAFixtureBetweenThem(String command, String role, String need) {
        assertThat(partsUnder(
                        Entries.entry("fill", "/build/t -t a,b"),
                        Entries.entry("between", command, role, "DEPENDS=fill"),
                        Entries.entry("query", "/build/t -t a,b -- query", need)))
                .anyMatch(part -> part.containsAll(List.of("t#a", "t#b", "t_query#a", "t_query#b")));
    }

    @Test
    void whatAFixtureThatNoCaseNeedsDependsOnGoesWithTheLastCase() {
        assertThat(partsUnder(
                        Entries.entry("fill", "/build/t -t a"),
                        Entries.entry("leftovers", "check", "CLEANUP=db", "DEPENDS=fill")))
                .filteredOn(part -> !part.isEmpty())
                .containsExactlyInAnyOrder(List.of("t#a", "t#c"), List.of("t#b"));
    }

    @Test
    void samplesGoWithTheSamplesThatTheyDependOn() {
        Stream<String> rows = IntStream.range(0, 30_000).mapToObj(i -> "rows/_" + i);
        Stream<String> sums = IntStream.range(0, 30_000).mapToObj(i -> "sums/_" + i);
        TestModule module = Trees.module(
                "t",
                Stream.of(rows, Stream.of("sums/ needs=rows", "other"), sums)
                        .flatMap(lines -> lines)
                        .toArray(String[]::new));

        assertThat(parts(2, CaseTimes.NONE, true, module).stream().map(List::size))
                .containsExactlyInAnyOrder(60_000, 1);
        assertThat(module.tree()
                        .withPrerequisites(
                                module.tree().find("sums").orElseThrow().cases()))
                .hasSize(60_000);
    }

    @Test
    void neighboursInTheAlphabetGoTogetherSoThatTheFilterStaysShort() {
        Plan plan = Trees.plan(numbered("t", "rows/", 30_000));
        Plan part = new Shards(new Settings.Shard(2, 7), CaseTimes.NONE, module -> true)
                .partOf(List.of(plan), List.of(plan.module()))
                .apply(plan);

        assertThat(part.cases().size()).isBetween(4200, 4400);
        assertThat(String.join("", RunFilter.arguments(plan.tree(), part.cases())))
                .hasSizeLessThan(10_000);
    }
}
