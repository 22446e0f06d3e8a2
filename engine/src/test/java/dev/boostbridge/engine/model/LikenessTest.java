package dev.boostbridge.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikenessTest {
    private static final String LONG = "a_refund_goes_to_the_db_when_an_order_has_not_come_after_many_weeks_of_waiting";

    @ParameterizedTest
    @CsvSource({
        "refund, " + LONG,
        "Refund, " + LONG,
        "refund*, " + LONG,
        "Shop/refund, " + LONG,
        "db, " + LONG,
        "an, " + LONG,
        "rounds, rounds",
        "round, rounds",
        "ruonds, rounds",
        "ad, add",
        "ai, add"
    })
    void aNameThatHasTheWordComesBeforeThoseThatAreSpeltAlike(String typed, String likeliest) {
        assertThat(Likeness.ranked(typed, List.of(LONG, "rounds_up", "rounds", "add"), name -> name))
                .first()
                .isEqualTo(likeliest);
    }
}
