package dev.boostbridge.engine.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Output;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Each case gets its own output, though tags are lost, times are equal or the output is still being written. */
class CaseOutputTest {
    private static final Recording ORDINARY = Recording.of("orchard", "");
    private static final Recording GAP = Recording.of("rowdy", "", "--run_test=*mutes_cerr,speaks_after_a_gap");

    /** The first case loses its end and the second its start. The third prints this text. */
    private static Recording gap(int firstMicros, String text) {
        String log = new String(GAP.log(), UTF_8)
                .replace("time: 101us", "time: " + firstMicros + "us")
                .replace("time: 102us", "time: 41us")
                .replace("time: 103us", "time: 42us");
        String output = new String(GAP.output(), UTF_8)
                .replace("Time>101<", "Time>41<")
                .replace("Time>102<", "Time>42<")
                .replace("mine", text);
        assertThat(output).containsSubsequence("Time>41<", text, "Time>42<");
        return new Recording(
                GAP.tree(), GAP.listing(), log.getBytes(UTF_8), output.getBytes(UTF_8), GAP.report(), GAP.exitCode());
    }

    private static Map<Unit, CaseResult> judgedAtTheEnd(Recording run) throws IOException {
        return run.results(run.log(), run.output(), run.report());
    }

    private static Map<Unit, CaseResult> judgedLive(Recording run, long seed) throws IOException {
        GrowingOutput output = new GrowingOutput(run.output(), new Random(seed));
        return run.results(run.log(), output, run.report(), (judge, line) -> {
            judge.lookAtOutput();
            output.catchUpWith(line);
        });
    }

    private static void assertOnlyTheSpeakerPrinted(Map<Unit, CaseResult> results, String text) {
        assertThat(results).hasSize(3).allSatisfy((unit, result) -> {
            if (unit.name().equals("speaks_after_a_gap")) {
                assertThat(result.output()).isEqualTo(text);
            } else {
                assertThat(result.output()).doesNotContain("mine", "<TestCase", "<TestingTime>41</TestingTime>");
            }
        });
    }

    @Test
    void aCaseThatLostItsEndDoesNotTakeALaterOneOfEqualTime() throws IOException {
        assertOnlyTheSpeakerPrinted(judgedAtTheEnd(gap(42, "mine")), "mine");
    }

    @Test
    void aPrintedTagDoesNotHideTheRealEnd() throws IOException {
        String text = "<TestCase name=\"mutes_cerr\" file=\"a.cpp\" line=\"1\">mine";
        assertOnlyTheSpeakerPrinted(judgedAtTheEnd(gap(42, text)), text);
    }

    @Test
    void aReaderThatLagsDoesNotReadItsBacklogAgainForEachCase() throws IOException {
        var ahead = new Output() {
            int written = ORDINARY.output().length;
            long bytesRead;

            @Override
            public long size() {
                return ++written;
            }

            @Override
            public byte[] read(long from, int length) {
                int end = (int) Math.min(from + length, written);
                bytesRead += end - from;
                return Arrays.copyOfRange(Arrays.copyOf(ORDINARY.output(), written), (int) from, end);
            }

            @Override
            public String save(long from, long to, String owner) {
                return owner;
            }
        };
        assertThat(ORDINARY.results(ORDINARY.log(), ahead, ORDINARY.report(), (judge, line) -> {}))
                .isEqualTo(judgedAtTheEnd(ORDINARY));
        assertThat(ahead.bytesRead).isLessThan(2L * ahead.written);
    }

    @Property(seed = "11", tries = 2000)
    void aCaseThatLostATagTakesNoPartOfTheNextCase(
            @ForAll @IntRange(min = 40, max = 42) int firstMicros, @ForAll long seed) throws IOException {
        String text = "mine</TestSuite>";
        assertOnlyTheSpeakerPrinted(judgedLive(gap(firstMicros, text), seed), text);
    }

    @Property(seed = "12", tries = 500)
    void resultsDoNotDependOnWhenTheOutputArrives(@ForAll long seed) throws IOException {
        assertThat(judgedLive(ORDINARY, seed)).isEqualTo(judgedAtTheEnd(ORDINARY));
    }
}
