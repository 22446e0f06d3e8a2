package dev.boostbridge.engine.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Unit;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A failure that only the XML log spells out counts if the plain log has a trace of it, and not otherwise. */
class UnconfirmedFailureTest {
    @ParameterizedTest
    @ValueSource(strings = {"begins_a_silence,bad_after_the_silence", "*silence"})
    void aMutedCaseDoesNotTakeALaterFailure(String filter) throws IOException {
        Recording run = Recording.of("rowdy", "", "--run_test=" + filter);
        assertThat(run.passes())
                .extracting(Unit::name)
                .contains("begins_a_silence")
                .doesNotContain("bad_after_the_silence");
    }

    @Test
    void aMutedCaseDoesNotTakeALaterFailureOfEqualTime() throws IOException {
        Recording run = Recording.of("rowdy", "", "--run_test=begins_a_silence,bad_after_the_silence");
        String log = new String(run.log(), UTF_8).replace("time: 102us", "time: 101us");
        assertThat(run.passes(log.getBytes(UTF_8), run.output(), run.report()))
                .extracting(Unit::name)
                .containsExactly("begins_a_silence");
    }

    @Test
    void aLostMessageDoesNotMakeAPrintedFailureReal() throws IOException {
        Recording run = Recording.of("rowdy", "", "--run_test=prints_a_failure_after_a_lost_message");
        assertThat(run.passes()).hasSize(1);
    }
}
