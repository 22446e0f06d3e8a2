package dev.boostbridge.engine.run;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleTest {
    @TempDir
    Path directory;

    private GeneratedTree chains() throws IOException {
        return GeneratedTree.of(
                directory,
                IntStream.range(0, 60)
                        .mapToObj(i -> "S" + i / 10 + "/c" + i
                                + (i % 3 == 0 ? "" : " needs=S" + (i - 1) / 10 + "/c" + (i - 1)))
                        .toList());
    }

    @Test
    void oneProcessRunsEverythingByDefault() throws IOException {
        GeneratedTree tree = chains();
        tree.trial().run();
        assertThat(tree.processes()).hasSize(1);
    }

    @Test
    void jobsRunEachCaseOnceAndReplaceDamagedDurations() throws IOException {
        Path durations = Files.createDirectories(directory.resolve("target/boost-test/durations"))
                .resolve("generated.txt");
        Files.writeString(durations, "boost-test durations 1\nnonsense");
        GeneratedTree tree = chains();
        assertThat(tree.trial().set(Setting.JOBS, "2").run().verdicts()).isEqualTo("P".repeat(60));
        assertThat(tree.ran()).hasSize(60).doesNotHaveDuplicates();
        assertThat(tree.processes()).hasSizeGreaterThan(1);
        assertThat(new Store(directory.resolve("target/boost-test"))
                        .history()
                        .durationsOf(tree.trial().inventory().modules().get(0)))
                .hasSize(60);
    }

    /** Forty cases that each took a tenth of a second last time, but for those whose seconds are given. */
    private GeneratedTree withLongCases(Map<String, Integer> seconds) throws IOException {
        List<String> names = IntStream.range(0, 40).mapToObj(i -> "c" + i).toList();
        Files.writeString(
                Files.createDirectories(directory.resolve("target/boost-test/durations"))
                        .resolve("generated.txt"),
                names.stream()
                        .map(name -> (seconds.containsKey(name) ? seconds.get(name) * 1_000_000 : 100_000) + " " + name)
                        .collect(joining("\n", "boost-test durations 1\n", "\n")));
        return GeneratedTree.of(directory, names);
    }

    @Test
    void jobsStartWithTheLongestCases() throws IOException {
        GeneratedTree tree = withLongCases(Map.of("c17", 8, "c39", 9));
        // The job that is first waits for the other, so that it cannot get ahead with its second case.
        String waiting = "\"$@\"; code=$?; while [ $(wc -l < tree.ran) -eq 1 ]; do sleep 0.01; done; exit $code";
        tree.trial()
                .wrapper("sh", "-c", waiting, "sh")
                .set(Setting.JOBS, "2")
                .set(Setting.ISOLATION, "case")
                .set(Setting.TIMEOUT, "30s")
                .run("c0,c1,c2,c17,c18,c38,c39");
        assertThat(tree.ran().subList(0, 2)).containsOnly("c17", "c39");
    }

    @Test
    void aCaseThatTakesMostOfTheTimeGetsAProcessOfItsOwn() throws IOException {
        GeneratedTree tree = withLongCases(Map.of("c39", 9));
        tree.trial().set(Setting.JOBS, "2").run();
        assertThat(tree.processes()).contains(List.of("c39"));
    }

    @Test
    void jobsStartFewProcessesOfABinaryThatIsSlowToStart() throws IOException {
        GeneratedTree tree = GeneratedTree.of(
                directory, IntStream.range(0, 400).mapToObj(i -> "c" + i).toList());
        Trial trial = tree.trial().wrapper("sh", "-c", "sleep 0.5; exec \"$@\"", "sh");
        assertThat(trial.set(Setting.JOBS, "2").run().verdicts()).isEqualTo("P".repeat(400));
        assertThat(tree.processes()).hasSizeBetween(2, 12);
    }

    @Test
    void jobsKeepASuiteWithAFixtureInOneProcess() {
        assertThat(new Trial(NativeModule.shared("orchard"), directory)
                        .set(Setting.JOBS, "4")
                        .run()
                        .outsideOutput)
                .isEqualTo("barn opens\n");
    }

    @Test
    void withoutSourcesTheExecutableTellsWhetherItHasFixtures() throws IOException {
        String elsewhere = "-ffile-prefix-map=" + Path.of("src").toAbsolutePath() + "=/nowhere";
        assertThat(new Trial(NativeModule.shared("orchard", elsewhere, "-s"), directory)
                        .set(Setting.JOBS, "4")
                        .run()
                        .outsideOutput)
                .isEqualTo("barn opens\n");

        Path tree = Files.write(
                directory.resolve("tree"),
                IntStream.range(0, 40).mapToObj(i -> "All/c" + i).toList());
        new Trial(NativeModule.shared("generated", elsewhere, "-s"), directory)
                .args(tree.toString())
                .set(Setting.JOBS, "2")
                .run();
        assertThat(Files.readAllLines(directory.resolve("tree.ran")).stream()
                        .map(line -> line.substring(0, line.indexOf(' ')))
                        .distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void jobsKeepOpenMpFromSpinningUnlessTheUserHasChosen() throws IOException {
        GeneratedTree tree = GeneratedTree.of(directory, List.of("a"));
        String[] showing = {"sh", "-c", "echo \"policy=$OMP_WAIT_POLICY\"; exec \"$@\"", "sh"};
        assertThat(tree.trial().wrapper(showing).run().outsideOutput).isEqualTo("policy=\n");
        assertThat(tree.trial().wrapper(showing).set(Setting.JOBS, "2").run().outsideOutput)
                .isEqualTo("policy=passive\n");
        assertThat(tree.trial()
                        .wrapper(showing)
                        .set(Setting.JOBS, "2")
                        .env("OMP_WAIT_POLICY", "active")
                        .run()
                        .outsideOutput)
                .isEqualTo("policy=active\n");
    }

    @Test
    void isolationSeparatesAllButDependentCases() throws IOException {
        GeneratedTree tree = chains();
        tree.trial().set(Setting.ISOLATION, "case").run();
        assertThat(tree.processes()).hasSize(20).allMatch(cases -> cases.size() == 3);
    }

    @Test
    void aSelectionTooLongForOneCommandStaysExact() throws IOException {
        Random random = new Random(1);
        GeneratedTree tree = GeneratedTree.of(
                directory,
                IntStream.range(0, 4000)
                        .mapToObj(i -> "n".repeat(150) + i + "n".repeat(150) + (random.nextBoolean() ? " @odd" : ""))
                        .toList());
        Trial trial = tree.trial().run("@odd");
        assertThat(tree.ran()).isEqualTo(List.copyOf(trial.results.keySet())).hasSizeGreaterThan(1000);
        assertThat(tree.processes()).hasSizeGreaterThan(1);
    }

    @Test
    void repeatsUntilTheFirstFailure() throws IOException {
        GeneratedTree passing = GeneratedTree.of(directory, List.of("a"));
        assertThat(passing.trial().set(Setting.REPEAT, "3").run().verdicts()).isEqualTo("P");
        assertThat(passing.ran()).hasSize(3);

        GeneratedTree failing = GeneratedTree.of(directory, List.of("a", "b fails"));
        assertThat(failing.trial().set(Setting.REPEAT, "until-failure").run().says("b"))
                .contains("in round 1");
        assertThat(failing.ran()).containsExactly("a", "b");
    }
}
