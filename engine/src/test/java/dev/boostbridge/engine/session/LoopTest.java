package dev.boostbridge.engine.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bisecting, and running only what failed or changed, over real processes. */
class LoopTest {
    @TempDir
    Path directory;

    private final FakeDisplay display = new FakeDisplay(Path.of(""));
    private final StringBuilder printed = display.printed;

    private Goals select(Trial trial, String test) {
        return new Goals(List.of(trial.workspace().project()), List.of(test), display);
    }

    private GeneratedTree tree(String... lines) throws IOException {
        return GeneratedTree.of(directory, List.of(lines));
    }

    private static Stream<String> bystanders(String suite) {
        return IntStream.range(0, 100).mapToObj(number -> suite + "/c" + number);
    }

    @Test
    void bisectNamesTwoCulpritsWithTheirPrerequisiteAndACommandThatShowsThem() throws IOException {
        GeneratedTree tree = GeneratedTree.of(
                directory,
                Stream.of(
                                bystanders("A"),
                                Stream.of("A/base", "A/spoils needs=A/base"),
                                bystanders("B"),
                                Stream.of("B/victim after=A/spoils after=B/c7"))
                        .flatMap(lines -> lines)
                        .toList());
        assertThat(select(tree.trial(), "victim").bisect()).isTrue();
        assertThat(Pattern.compile("(?m)^  (\\S+)").matcher(printed).results().map(found -> found.group(1)))
                .containsExactly("A/base", "A/spoils", "B/c7");
        assertThat(tree.processes()).hasSizeLessThanOrEqualTo(2 * 9 + 4);
        String command = printed.toString().replaceFirst("(?s).*to reproduce: ", "");
        assertThat(NativeModule.execute(new ProcessBuilder("sh", "-c", command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)))
                .isEqualTo(201);
    }

    @ParameterizedTest
    @CsvSource({"victim fails, fails alone", "victim, does not fail"})
    void bisectSaysWhenNoCaseIsToBlame(String victim, String message) throws IOException {
        assertThat(select(tree("a", "b", victim).trial(), "victim").bisect()).isFalse();
        assertThat(printed).contains(message);
    }

    @Test
    void bisectBlamesNoCaseForAFileOnDisk() throws IOException {
        assertThat(select(
                                tree("innocent", "culprit leaves=lock", "victim minds=lock")
                                        .trial(),
                                "victim")
                        .bisect())
                .isFalse();
        assertThat(printed).contains("outside the process").doesNotContain("innocent");
    }

    private static List<String> due(Trial trial, String only) {
        return Trial.paths(trial.set(Setting.ONLY, only).select(""));
    }

    @Test
    void onlyFailedKeepsWhatANarrowerRunDidNotRun() throws IOException {
        GeneratedTree tree = tree("a", "b fails", "c fails");
        assertThat(due(tree.trial(), "failed")).as("without a record").containsExactly("a", "b", "c");

        tree.trial().run();
        tree("a", "b", "c").trial().run("b");
        assertThat(due(tree.trial(), "failed")).containsExactly("c");

        Files.writeString(directory.resolve("target/boost-test/journals/history.json"), "{\"version\": 3}");
        assertThat(due(tree.trial(), "failed")).as("with an unreadable record").containsExactly("a", "b", "c");
    }

    @Test
    void aProblemStandsAgainstTheCasesOfItsProcessUntilEachHasRunWithoutOne() {
        Supplier<Trial> trial = () -> new Trial(NativeModule.shared("mishaps"), directory);
        List<String> all = List.copyOf(trial.get().run().results.keySet());
        List<String> some = List.copyOf(trial.get()
                .env("MISHAP", "global teardown fails")
                .run("Middle")
                .results
                .keySet());
        assertThat(due(trial.get(), "failed")).isEqualTo(some).hasSizeLessThan(all.size());

        trial.get().run(some.get(0));
        assertThat(due(trial.get(), "failed")).isEqualTo(some.subList(1, some.size()));
    }

    @Test
    void anInterruptedRunKeepsWhatItLearntAndChangesNoOtherVerdict() throws IOException {
        tree("a", "b", "c", "d fails", "e").trial().run();
        Trial trial = tree("a", "b fails", "c hangs", "d", "e").trial();
        Cancellation cancellation = new Cancellation();

        trial.perform("", cancellation, trial.andThen(event -> {
            if (event instanceof Event.CaseStarted started
                    && started.unit().name().equals("c")) {
                cancellation.cancel(Stop.SIGNAL);
            }
        }));

        assertThat(trial.verdicts()).isEqualTo("PFESS");
        assertThat(trial.results.get("c").has(Fault.Cause.INTERRUPTED)).isTrue();
        assertThat(due(trial, "failed")).containsExactly("b", "c", "d");
    }

    /** The executable and its tree lie outside the project, so that the project's own files stay as they are. */
    private Supplier<Trial> outside(Path elsewhere, String... lines) throws Exception {
        Path executable = Files.copy(
                NativeModule.shared("generated").executable(),
                elsewhere.resolve("copy"),
                StandardCopyOption.COPY_ATTRIBUTES);
        String file = GeneratedTree.of(elsewhere, List.of(lines)).file().toString();
        return () -> new Trial(executable, directory).args(file);
    }

    @Test
    void onlyChangedSeesSettingsFilesAndTheExecutable(@TempDir Path elsewhere) throws Exception {
        Path data = Files.writeString(directory.resolve("rate.txt"), "20");
        Supplier<Trial> trial = outside(elsewhere, "a", "b leaves=log.txt");
        List<java.util.concurrent.Callable<?>> changes = List.of(
                () -> Files.writeString(data, "21"),
                () -> Files.move(data, directory.resolve("moved.txt")),
                () -> Files.deleteIfExists(directory.resolve("moved.txt")),
                () -> Files.createSymbolicLink(
                        directory.resolve("linked"), Files.createDirectory(elsewhere.resolve("data"))),
                () -> Files.writeString(elsewhere.resolve("data/rate.txt"), "22"),
                () -> Files.writeString(directory.resolve("log.txt"), "by the user"),
                () -> Files.writeString(elsewhere.resolve("copy"), "more", StandardOpenOption.APPEND));

        for (var change : changes) {
            trial.get().run();
            assertThat(due(trial.get(), "changed"))
                    .as("what a case writes is no change")
                    .isEmpty();
            assertThat(due(trial.get().env("REGION", "north"), "changed")).hasSize(2);
            assertThat(due(trial.get().set(Setting.TIMEOUT, "1s"), "changed")).hasSize(2);
            Object unused = change.call();
            // A log that is as new as a run may have been written when that listed its binaries.
            Thread.sleep(20);
            assertThat(due(trial.get(), "changed"))
                    .as("after change %d", changes.indexOf(change))
                    .hasSize(2);
        }
    }

    @Test
    void onlyChangedSeesALinkThatNowPointsToAnOlderLibrary(@TempDir Path elsewhere) throws Exception {
        Path real = Loader.librariesOf(
                        Binary.of("t", NativeModule.shared("generated").executable(), Launch.in(directory)))
                .files()
                .stream()
                .filter(library -> library.toString().contains("libm.so")
                        || library.toString().contains("libgcc_s"))
                .findFirst()
                .orElseThrow();
        for (String version : List.of("one", "two")) {
            Files.copy(real, Files.createDirectory(elsewhere.resolve(version)).resolve(real.getFileName()));
        }
        Files.writeString(elsewhere.resolve("two").resolve(real.getFileName()), "more", StandardOpenOption.APPEND);
        Path link = Files.createSymbolicLink(elsewhere.resolve("current"), Path.of("one"));
        Supplier<Trial> plain = outside(elsewhere, "a");
        Supplier<Trial> trial = () -> plain.get().env("LD_PRELOAD", link.resolve(real.getFileName()) + " ");
        trial.get().run();
        assertThat(due(trial.get(), "changed")).isEmpty();

        Files.delete(link);
        Files.createSymbolicLink(link, Path.of("two"));

        assertThat(due(trial.get(), "changed")).containsExactly("a");
    }

    @Test
    void aPassAmongFewerCasesIsNoProofAndAFailureAloneNeedsNoMore(@TempDir Path elsewhere) throws Exception {
        Supplier<Trial> trial = outside(elsewhere, "a", "victim after=a", "broken fails", "c");
        trial.get().run("a");
        trial.get().run("victim");
        assertThat(trial.get().set(Setting.ONLY, "changed").run("!broken").verdicts())
                .isEqualTo("PFP");
        assertThat(trial.get().set(Setting.ONLY, "changed").run("!broken").verdicts())
                .as("it passes alone, so all run again")
                .isEqualTo("PFP");

        trial.get().run("!victim");
        assertThat(trial.get().set(Setting.ONLY, "changed").run("!victim").results)
                .containsOnlyKeys("broken");
    }
}
