package dev.boostbridge.engine.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.console.Totals;
import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.select.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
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

    private final StringBuilder printed = new StringBuilder();
    private final Console console = new Console(printed::append, false, name -> "bisect " + name);

    private static Workflow select(Trial trial, String test) {
        return Workflow.select(Map.of("module", trial.workspace()), Query.parse(test), false);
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
        assertThat(select(tree.trial(), "victim").bisect(console)).isTrue();
        assertThat(Pattern.compile("(?m)^  (\\S+)").matcher(printed).results().map(found -> found.group(1)))
                .containsExactly("A/base", "A/spoils", "B/c7");
        assertThat(tree.processes()).hasSizeLessThanOrEqualTo(2 * 9 + 3);
        String command = printed.toString().replaceFirst("(?s).*to reproduce: ", "");
        assertThat(NativeModule.execute(new ProcessBuilder("sh", "-c", command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)))
                .isEqualTo(201);
    }

    @ParameterizedTest
    @CsvSource({"victim fails, fails alone", "victim, does not fail"})
    void bisectSaysWhenNoCaseIsToBlame(String victim, String message) throws IOException {
        assertThat(select(tree("a", "b", victim).trial(), "victim").bisect(console))
                .isFalse();
        assertThat(printed).contains(message);
    }

    @Test
    void aFailureAfterOthersOffersToBisect() throws IOException {
        Workflow workflow = select(tree("a", "victim after=a").trial(), "");
        assertThat(workflow.run(List.of(workflow.summary(console)), console, new Cancellation())
                        .failed())
                .isTrue();
        assertThat(printed).containsOnlyOnce("bisect generated#victim");
    }

    @Test
    void onlyFailedKeepsWhatANarrowerRunDidNotRun() throws IOException {
        GeneratedTree tree = tree("a", "b fails", "c fails");
        assertThat(due(tree.trial(), "failed")).as("without a record").containsExactly("a", "b", "c");
        tree.trial().run();
        tree("a", "b", "c").trial().run("b");
        assertThat(due(tree.trial(), "failed")).containsExactly("c");

        Files.writeString(directory.resolve("boost-test/verdicts/generated.txt"), "boost-test verdicts 2\n");
        assertThat(due(tree.trial(), "failed")).as("with an unreadable record").containsExactly("a", "b", "c");
    }

    @Test
    void onlyChangedSeesANewCaseANewEnvironmentAndANewExecutable() throws IOException {
        Path executable = Files.copy(
                NativeModule.shared("generated").executable(),
                directory.resolve("copy"),
                StandardCopyOption.COPY_ATTRIBUTES);
        String file = tree("a", "b fails").file().toString();
        Supplier<Trial> trial = () -> new Trial(executable, directory).args(file);
        trial.get().run();
        tree("a", "b fails", "new");
        assertThat(due(trial.get(), "changed")).containsExactly("b", "new");
        assertThat(due(trial.get().env("REGION", "north"), "changed")).containsExactly("a", "b", "new");
        Files.copy(
                NativeModule.shared("generated").executable(),
                executable,
                StandardCopyOption.COPY_ATTRIBUTES,
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(due(trial.get(), "changed")).containsExactly("a", "b", "new");
    }

    private static List<String> due(Trial trial, String only) {
        return Trial.paths(trial.set(Setting.ONLY, only).select(""));
    }

    @Test
    void failedCasesRunFirstAndTiedCasesOnce() throws IOException {
        GeneratedTree tree = tree("a", "base", "b needs=base fails", "c needs=base", "d");
        tree.trial().run();
        Files.writeString(directory.resolve("tree.ran"), "");
        Totals totals = select(tree.trial(), "").runFailedFirst(List.of(), console);
        assertThat(tree.ran()).containsExactly("base", "b", "c", "a", "d");
        assertThat(totals.count(Verdict.PASSED)).isEqualTo(4);
    }
}
