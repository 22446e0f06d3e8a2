package dev.boostbridge.engine.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReachableWordsTest {
    @Test
    void aCaseReachesThroughTheProjectsMacrosFunctionsAndHeadersButNotIntoOtherCases(@TempDir Path directory) {
        new Folder(directory).write("dying.hpp", """
                #include "shop.cpp"
                #define DIES(code) \\
                    in_child([] { code; })
                void in_child(Work work) { if (!fork()) in_child(work); }
                void unused() { abort(); }
                """);
        MarkedSource source = MarkedSource.in(directory, """
                #include "dying.hpp"
                BOOST_AUTO_TEST_CASE(dies) { DIES(sell()); } // is dies
                BOOST_AUTO_TEST_CASE(lives) { buy(); } // is lives
                void init() {
                    add(BOOST_TEST_CASE(manual)); // is manual
                }
                """);
        Function<String, Optional<Set<String>>> words =
                path -> ReachableWords.of(source.unit(path), new Sources(), UnaryOperator.identity());

        assertThat(words.apply("dies").orElseThrow()).contains("sell", "fork").doesNotContain("abort", "buy");
        assertThat(words.apply("lives").orElseThrow()).contains("buy").doesNotContain("fork");
        assertThat(words.apply("manual")).isEmpty();
    }
}
