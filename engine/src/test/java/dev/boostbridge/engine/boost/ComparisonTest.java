package dev.boostbridge.engine.boost;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    @Test
    void theLeftSideIsTheActualValueAndTheContextIsNeither() {
        assertThat(Comparison.in("check a == b has failed [[1] != [2]]\n  context: i = [0]"))
                .contains(new Comparison("[1]", "[2]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check a < b has failed [2 != 1]",
                "check a == b has failed [x != y != z]",
                "check a == b has failed [1 <> 2]",
                "check a == b has failed [1 != 2"
            })
    void valuesAreNeverGuessed(String message) {
        assertThat(Comparison.in(message)).isEmpty();
    }
}
