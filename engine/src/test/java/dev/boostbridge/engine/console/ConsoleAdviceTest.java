package dev.boostbridge.engine.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the console tells a person to type next, and what it folds. */
class ConsoleAdviceTest {
    private static final Fault WRONG = Fault.of(Fault.Cause.CHECK, "wrong");

    private final StringBuilder shown = new StringBuilder();

    private FakeRun run(String... cases) {
        Console console = new Console(shown::append, false, List.of(Console.COMMAND));
        return new FakeRun(new ConsoleView(console, Settings.from(Map.of())), cases);
    }

    /** The words of each command after the program's name. */
    private Stream<String> advice() {
        return shown.toString()
                .lines()
                .filter(line -> line.matches(" {2}(again|bisect): .*"))
                .map(line -> line.replaceFirst(".*?boost-test ", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"adds", "watch", "-j2", "@fast", "a,b", "!adds", " "})
    void thePatternToRunAFailureAgainIsNoVerbOrOptionAndSelectsThatCaseAlone(String name, @TempDir Path directory) {
        String[] cases = {name, "a", "b", "other @fast"};
        run(cases).finish(name, WRONG);
        String pattern = advice().findFirst().orElseThrow().replaceAll("^'|'$", "");

        Selection again = new Trial(directory, directory)
                .workspace()
                .select(new Inventory(List.of(Trees.module("shop", cases)), List.of()), Query.parse(pattern));

        assertThat(Trial.paths(again)).containsExactly(name);
        assertThat(pattern).isNotEqualTo("watch").doesNotStartWith("-");
    }

    @ParameterizedTest
    @CsvSource({"true, shop# --shuffle=7|bisect a --shuffle=7", "false, a --shuffle=7"})
    void aShuffledFailureAfterOthersNeedsTheWholeOrderAgain(boolean failedAfterOthers, String commands) {
        FakeRun run = run("a");
        run.finish(run.result("a", WRONG), Tries.inOneRound(List.of(), "7", failedAfterOthers));

        assertThat(advice().map(words -> words.replace("'", ""))).containsExactly(commands.split("\\|", -1));
    }

    @Test
    void aFlakeThatFailedAloneIsNothingToBisect() {
        run("a").flake("a", WRONG, false).end();

        assertThat(shown)
                .contains("FLAKY", "(passed in attempt 2)", "1 passed (1 flaky), 0 failed")
                .doesNotContain("bisect");
    }

    @Test
    void aProblemInARunOfOneCaseIsRunAgainByThatCase() {
        run("a").finish("a").problem(FakeBinary.LEAK).end();

        assertThat(advice()).containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource({
        "4, 1 more case like c0, c3;",
        "5, 2 more cases like c0, c3 and c4;",
        "6, 3 more cases like c0, c3 to c5;"
    })
    void theVictimsOfOneFixtureAreFoldedButAllCounted(int count, String heading, String names) {
        String[] cases = IntStream.range(0, count).mapToObj(i -> "c" + i).toArray(String[]::new);
        FakeRun run = run(cases);
        Stream.of(cases).forEach(name -> run.finish(name, WRONG.neverRan("its fixture failed")));
        run.end();

        assertThat(advice()).hasSize(3);
        assertThat(shown).contains("ERROR   " + heading + "\n  " + names, count + " in error");
    }
}
