package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Term;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaTestsTest {
    private static final List<String> MARKERS = List.of("boosttest.cart_tests");

    private final JavaTests tests = new JavaTests(Path.of("target/test-classes"));

    @BoostTests("@smoke, !slow")
    static class Smoke {}

    @Test
    void surefireGetsOnlyThePatternsThatAreAboutJava() {
        assertThat(tests.patterns(Term.parse("Cart/totals,JavaTestsTest#sure*,cart.cpp:9"), MARKERS))
                .containsExactly("JavaTestsTest#sure*", "boosttest/cart_tests.class");
    }

    @Test
    void anExclusionThatHappensToFitABinarysClassTakesOutOnlyJavaClasses() {
        assertThat(tests.patterns(Term.parse("!*ests*"), MARKERS))
                .isNotEmpty()
                .allMatch(pattern -> pattern.startsWith("!dev/boostbridge/"));
    }

    @Test
    void anAnchorStandsForItsValueAndKeepsItsExclusionsToItself() {
        assertThat(tests.query(Term.parse("JavaTestsTest$Smoke,slow")))
                .isEqualTo(new Query(List.of(Term.parse("@smoke,!slow"), Term.parse("slow"))));
    }
}
