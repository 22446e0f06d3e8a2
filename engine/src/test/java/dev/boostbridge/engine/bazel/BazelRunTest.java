package dev.boostbridge.engine.bazel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.session.Goals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BazelRunTest {
    @TempDir
    Path top;

    private final Map<String, String> variables = new HashMap<>();
    private GeneratedTree tree;
    private FakeDisplay display;

    @BeforeEach
    void beginAsBazelDoes() throws IOException {
        tree = GeneratedTree.of(top, List.of("a", "b", "c fails", "S/d @slow"));
        display = new FakeDisplay(top);
        variables.put("TEST_TMPDIR", Files.createDirectory(top.resolve("tmp")).toString());
        variables.put("XML_OUTPUT_FILE", top.resolve("out/test.xml").toString());
        variables.put("TEST_SHARD_STATUS_FILE", top.resolve("status").toString());
        variables.put("TEST_PREMATURE_EXIT_FILE", top.resolve("premature").toString());
    }

    private int run(String... words) {
        return Goals.runForBazel(List.of(words), variables, Map.of(), display);
    }

    private int runTree(String... options) {
        return run(Stream.of(
                        List.of(NativeModule.shared("generated").executable().toString()),
                        List.of(options),
                        List.of("--", "tree"))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    @Test
    void theFilterSelectsAndTheXmlHasEachCase() throws IOException {
        variables.put("TESTBRIDGE_TEST_ONLY", "c,@slow");

        assertThat(runTree()).isEqualTo(1);
        assertThat(tree.ran()).containsExactly("c", "S/d");
        assertThat(top.resolve("out/test.xml"))
                .content()
                .containsOnlyOnce("<?xml")
                .containsSubsequence("<testsuites>", "name=\"c\"", "<failure", "name=\"S/d\"", "</testsuites>");
        assertThat(top.resolve("premature")).doesNotExist();
        assertThat(top.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void argumentsAreBoostsAndThenTheModules() throws IOException {
        assertThat(runTree("--run_test=a,b", "--report_level=detailed", "-l", "all"))
                .isZero();
        assertThat(tree.ran()).containsExactly("a", "b");
    }

    @Test
    void aFilterInTheEnvironmentCountsUnlessAnArgumentHasOne() throws IOException {
        variables.put("BOOST_TEST_RUN_FILTERS", "b");
        runTree();
        runTree("-t", "a");

        assertThat(tree.ran()).containsExactly("b", "a");
    }

    @Test
    void shardsCountFromZeroAndAnEmptyOneHasAnEmptyReport() throws IOException {
        variables.put("TEST_TOTAL_SHARDS", "5");
        List<Long> reported = new ArrayList<>();
        for (int index = 0; index < 5; index++) {
            variables.put("TEST_SHARD_INDEX", "" + index);
            runTree();
            reported.add(Files.readString(top.resolve("out/test.xml"))
                    .lines()
                    .filter(line -> line.contains("<testcase"))
                    .count());
        }

        assertThat(tree.ran()).containsExactlyInAnyOrder("a", "b", "c", "S/d");
        assertThat(reported).containsExactlyInAnyOrder(1L, 1L, 1L, 1L, 0L);
        assertThat(top.resolve("status")).exists();

        variables.put("TEST_SHARD_INDEX", "5");
        assertThatThrownBy(this::runTree).hasMessageContaining("TEST_SHARD_INDEX is \"5\"");
    }

    @Test
    void failingFastEndsTheRun() {
        variables.put("TESTBRIDGE_TEST_RUNNER_FAIL_FAST", "1");

        assertThat(runTree()).isEqualTo(1);
        assertThat(display.printed).contains("fail fast");
    }

    @Test
    void aScriptThatStartsAModuleHasItsCases() {
        new Folder(top)
                .script("test.sh", "exec '" + NativeModule.shared("generated").executable() + "' \"$@\"");

        assertThat(run("test.sh", "--", "tree")).isEqualTo(1);
        assertThat(top.resolve("out/test.xml")).content().contains("name=\"S/d\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BOOST_TEST_RUN_FILTERS='*'", "LOG=$XML_OUTPUT_FILE"})
    void aScriptWithAVariableOfBoostsOrBazelsRunsAsItIs(String assignment) {
        new Folder(top)
                .script(
                        "test.sh",
                        "export " + assignment + "\nexec "
                                + NativeModule.shared("generated").executable() + " \"$@\"");

        assertThat(run("test.sh", "--log_level=nothing", "--report_level=no", "--", "tree"))
                .isEqualTo(201);
        assertThat(top.resolve("status")).doesNotExist();
    }

    @Test
    void anyOtherTestRunsAsItIsAndClaimsNoShards() {
        new Folder(top).script("test.sh", "mkdir once && [ \"$1\" = own ] && exit 7");
        new Folder(top)
                .script(
                        "two.sh",
                        "exec >/dev/null 2>&1\n"
                                + NativeModule.shared("generated").executable() + " \"$@\"");

        assertThat(run("test.sh", "own")).isEqualTo(7);
        assertThat(run("/bin/false")).isEqualTo(1);
        assertThat(run("two.sh", "--", "tree")).isEqualTo(201);
        assertThat(top.resolve("status")).doesNotExist();
        assertThat(top.resolve("out")).doesNotExist();
    }

    @Test
    void aFilterThatMatchesNothingLeavesTheXmlToBazel() {
        variables.put("TESTBRIDGE_TEST_ONLY", "absent");

        assertThat(runTree()).isEqualTo(2);
        assertThat(top.resolve("out/test.xml")).doesNotExist();
    }
}
