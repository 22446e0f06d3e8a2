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
                ": relative difference exceeds tolerance [0.25 > 0.01]",
                ": absolute value exceeds tolerance [|2| > 0.01]",
                ". Relative difference exceeds tolerance [0.25 > 0.01]",
                ". Absolute value exceeds tolerance [|2| > 0.01]"
            })
    void aToleranceIsPartOfTheMessageAndNotOfAValue(String tolerance) {
        String message = "check a == b has failed [2 != 2.5]" + tolerance + "\n  context: i = [0]";

        assertThat(Comparison.in(message)).contains(new Comparison("2", "2.5"));
        assertThat(Comparison.withoutValues(message)).isEqualTo("check a == b has failed" + tolerance);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check a < b has failed [2 != 1]",
                "check a == b has failed [x != y != z]",
                "check a == b has failed [1 <> 2]",
                "check a == b has failed [1 != 2",
                "check a == b has failed\n  context: c has failed [1 != 2]",
                "check a!=b has failed [2 == 2.001]: relative difference is within tolerance [0.0005 < 0.01]",
                "check a<=b has failed [2 > 1.5]: operation == on arguments yields 'false':"
                        + " relative difference exceeds tolerance [0.333333 > 0.01].",
                "check a<b has failed [2 >= 2.001]: operation != on arguments yields 'false':"
                        + " relative difference is within tolerance [0.0005 < 0.01].",
                "check v==w has failed\n  - mismatch at position 1: [2 == 3] is false:"
                        + " relative difference exceeds tolerance [0.5 > 0.01]",
                "my message. relative difference exceeds tolerance [0.25 > 0.01]",
                "difference{0.25} between a{2} and 2.5{2.5} exceeds 1%",
                "absolute value of a{2} exceeds 0.1"
            })
    void valuesAreNeverGuessed(String message) {
        assertThat(Comparison.in(message)).isEmpty();
    }
}
