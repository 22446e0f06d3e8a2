package dev.boostbridge.engine.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.CaseResult;
import java.io.IOException;
import java.util.Collection;
import org.junit.jupiter.api.Test;

/** A case's end is known by its time, and by chance another case can take just as long. */
class EqualTimesTest {
    private static final Recording RUN = Recording.of("rowdy", "", "--run_test=*mutes_cerr,speaks_after_a_gap");

    private static Collection<CaseResult> judged(String output) throws IOException {
        // The first and the third case take 42 microseconds, the one between them 41.
        String log = new String(RUN.log(), UTF_8)
                .replaceAll("time: 10[13]us", "time: 42us")
                .replace("time: 102us", "time: 41us");
        String printed = output.replace("Time>101<", "Time>41<").replace("Time>102<", "Time>42<");
        assertThat(printed).containsSubsequence("Time>41<", "mine", "Time>42<");
        return RUN.results(log.getBytes(UTF_8), printed.getBytes(UTF_8), RUN.report())
                .values();
    }

    private static void assertOnlyTheSpeakerPrinted(String text) throws IOException {
        assertThat(judged(new String(RUN.output(), UTF_8).replace("mine", text)))
                .filteredOn(result -> result.output().contains("mine"))
                .singleElement()
                .satisfies(result -> {
                    assertThat(result.unit().name()).isEqualTo("speaks_after_a_gap");
                    assertThat(result.output()).isEqualTo(text);
                });
    }

    @Test
    void aCaseThatLostItsEndDoesNotTakeALaterOnes() throws IOException {
        assertOnlyTheSpeakerPrinted("mine");
    }

    @Test
    void aPrintedTagDoesNotHideTheRealEnd() throws IOException {
        assertOnlyTheSpeakerPrinted("<TestCase name=\"mutes_cerr\" file=\"a.cpp\" line=\"1\">mine");
    }
}
