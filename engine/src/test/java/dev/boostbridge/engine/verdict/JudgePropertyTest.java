package dev.boostbridge.engine.verdict;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.boost.ListingParser;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.TestTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class JudgePropertyTest {
    private static final List<Recording> RUNS = List.of(
            Recording.of("orchard", ""),
            Recording.of("mishaps", "case exits"),
            Recording.of("mishaps", "case segfaults"),
            Recording.of("mishaps", "suite set-up throws"));
    private static final byte[] NOTHING = {};

    @Provide
    Arbitrary<Recording> runs() {
        return Arbitraries.of(RUNS);
    }

    @Provide
    Arbitrary<byte[]> foreign() {
        Arbitrary<byte[]> lookAlike = Arbitraries.of(
                        "\n",
                        "]]>",
                        "</TestCase>",
                        "<TestingTime>3</TestingTime>",
                        "<TestCase name=\"count\">",
                        "<Error file=\"a\" line=\"1\"><![CDATA[",
                        "\"",
                        "tu1[",
                        "}\n")
                .map(text -> text.getBytes(UTF_8));
        // Digits alone would turn a count in the report into another valid count, which nothing can notice.
        Arbitrary<byte[]> noise = Arbitraries.bytes()
                .array(byte[].class)
                .ofMaxSize(40)
                .filter(bytes -> !new String(bytes, UTF_8).matches("[0-9,.]+"));
        return Arbitraries.oneOf(lookAlike, noise);
    }

    private static byte[] cut(byte[] bytes, Random random) {
        return Arrays.copyOf(bytes, random.nextInt(bytes.length + 1));
    }

    private static byte[] with(byte[] bytes, byte[] foreign, Random random) {
        return with(bytes, foreign, random.nextInt(bytes.length + 1));
    }

    private static byte[] with(byte[] bytes, byte[] foreign, int at) {
        return ByteBuffer.allocate(bytes.length + foreign.length)
                .put(bytes, 0, at)
                .put(foreign)
                .put(bytes, at, bytes.length - at)
                .array();
    }

    @Test
    void theRecordingsHavePassesAndOthers() throws IOException {
        for (Recording run : RUNS) {
            assertThat(run.passes())
                    .isNotEmpty()
                    .hasSizeLessThan(run.tree().cases().size());
        }
    }

    @Property(seed = "7", tries = 2000)
    void aRunCutAnywhereGainsNoPass(@ForAll("runs") Recording run, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] report = random.nextBoolean() ? run.report() : cut(run.report(), random);
        assertThat(run.passes()).containsAll(run.passes(cut(run.log(), random), cut(run.output(), random), report));
    }

    @Property(seed = "8", tries = 2000)
    void foreignOutputChangesNoPass(@ForAll("runs") Recording run, @ForAll("foreign") byte[] foreign, @ForAll long seed)
            throws IOException {
        assertThat(run.passes(run.log(), with(run.output(), foreign, new Random(seed)), run.report()))
                .isEqualTo(run.passes());
    }

    @Property(seed = "9", tries = 2000)
    void foreignBytesInAnyOneWitnessGainNoPass(
            @ForAll("runs") Recording run, @ForAll("foreign") byte[] foreign, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        assertThat(run.passes())
                .containsAll(run.passes(with(run.log(), foreign, random), run.output(), run.report()))
                .containsAll(run.passes(with(run.log(), foreign, random), run.output(), NOTHING))
                .containsAll(run.passes(run.log(), run.output(), with(run.report(), foreign, random)));
    }

    /** Two processes of one binary, as after a fork, write their lines into one log. */
    @Property(seed = "13", tries = 1000)
    void interleavedLogsGainNoPass(@ForAll("runs") Recording run, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> lines = new String(run.log(), ISO_8859_1).lines().toList();
        StringBuilder mixed = new StringBuilder();
        int child = random.nextInt(lines.size());
        for (int parent = 0, fork = child; parent < lines.size() || child < lines.size(); ) {
            boolean isChilds =
                    parent == lines.size() || (parent >= fork && child < lines.size() && random.nextBoolean());
            mixed.append(lines.get(isChilds ? child++ : parent++)).append('\n');
        }
        assertThat(run.passes())
                .containsAll(run.passes(mixed.toString().getBytes(ISO_8859_1), run.output(), run.report()));
    }

    @Property(seed = "14", tries = 1000)
    void noTagOfBoostsReachesAnOutputOrAMessage(@ForAll("runs") Recording run, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        for (CaseResult result : run.results(cut(run.log(), random), cut(run.output(), random), NOTHING)
                .values()) {
            assertThat(result.output() + result.faults())
                    .doesNotContain("<TestCase", "<TestingTime>", "</TestCase>", "<![CDATA[", "<Error file");
        }
    }

    @Property(seed = "10", tries = 2000)
    void aDamagedListingIsRefusedOrLosesNoCase(
            @ForAll("runs") Recording run, @ForAll("foreign") byte[] foreign, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] listing = random.nextBoolean() ? cut(run.listing(), random) : with(run.listing(), foreign, random);
        assertRefusedOrOfTheSameShape(listing, run);
    }

    @Test
    void aStrayBraceAnywhereInAListingLosesNoCase() throws IOException {
        for (Recording run : RUNS) {
            for (int at = 0; at <= run.listing().length; at++) {
                assertRefusedOrOfTheSameShape(with(run.listing(), "}\n".getBytes(UTF_8), at), run);
                assertRefusedOrOfTheSameShape(with(run.listing(), "{\n".getBytes(UTF_8), at), run);
            }
        }
    }

    private static void assertRefusedOrOfTheSameShape(byte[] listing, Recording run) throws IOException {
        try {
            assertThat(shape(ListingParser.parse(new ByteArrayInputStream(listing), UnaryOperator.identity())))
                    .isEqualTo(shape(run.tree()));
        } catch (BridgeException refusal) {
            assertThat(refusal).hasMessageMatching("its listing is cut short or damaged.*|a unit depends on one.*");
        }
    }

    private static List<String> shape(TestTree tree) {
        return tree.units().stream()
                .map(unit -> (unit.isCase() ? "case" : "suite") + " at depth "
                        + unit.lineage().size())
                .toList();
    }
}
