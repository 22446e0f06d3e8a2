package dev.boostbridge.engine.console;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Fault;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static List<String> difference(String actual, String expected) {
        return Explanation.of(
                        Fault.of(Fault.Cause.CHECK, "check a == b has failed [" + actual + " != " + expected + "]"))
                .difference();
    }

    private static String lines(int count, Predicate<Integer> isChanged) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(line -> line + (isChanged.test(line) ? "!" : ""))
                .collect(joining("\n"));
    }

    @Test
    void aLongLineIsShownAroundItsFirstDifferentLetter() {
        assertThat(difference("a".repeat(40) + "x" + "z".repeat(40), "a".repeat(40) + "y"))
                .containsExactly(
                        "at letter 41 (- expected, + actual):",
                        "- ..." + "a".repeat(30) + "y",
                        "+ ..." + "a".repeat(30) + "x" + "z".repeat(29) + "...",
                        " ".repeat(35) + "^");
        assertThat(difference("ab", "a".repeat(61))).endsWith("+ ab", "   ^");
    }

    @Test
    void aTextThatEndsTooEarlyShowsTheLinesThatItLacks() {
        assertThat(difference("tea", "tea\ntax"))
                .containsExactly("from line 1 (- expected, + actual):", "  tea", "- tax");
    }

    @Test
    void differencesFarApartHaveTheirOwnLineNumbers() {
        assertThat(difference(lines(40, line -> line == 10 || line == 30), lines(40, line -> false)))
                .containsSubsequence(
                        "from line 8 (- expected, + actual):", "- 10", "+ 10!", "from line 28:", "- 30", "+ 30!")
                .doesNotContain("  20");
    }

    @Test
    void textsWithNothingInCommonAreCut() {
        assertThat(difference(lines(100, line -> true), lines(100, line -> false)))
                .hasSize(31)
                .endsWith("and further differences");
    }
}
