package dev.boostbridge.engine.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the console leaves out of a large failure, and what it never does. */
class FaultTextTest {
    private final FaultText text =
            new FaultText(new Console(printed -> {}, false, List.of(Console.COMMAND)), Settings.from(Map.of()));

    private List<String> shown(List<Fault> faults, String output, boolean showsAll) {
        return text.of(FakeBinary.pass("a").withFaults(faults).withOutput(output), "error", 0, showsAll);
    }

    @Test
    void afterTenPlacesFurtherChecksAreLeftOutButACrashIsNot() {
        List<Fault> faults = IntStream.rangeClosed(1, 14)
                .mapToObj(line -> Fault.of(
                        line == 14 ? Fault.Cause.SIGNAL : Fault.Cause.CHECK, new Location("a.cpp", line), "wrong"))
                .toList();

        assertThat(shown(faults, "", false))
                .hasSize(12)
                .endsWith(
                        "a.cpp:10: error: a: wrong",
                        "  and further failed checks; -Dboost.test.show=output shows them",
                        "a.cpp:14: error: a: wrong");
        assertThat(shown(faults, "", true)).hasSize(14);
    }

    @Test
    void ofLongOutputTheLastThirtyLinesAreShownAndLongLinesAreClipped() {
        String output = "early\n".repeat(5) + "late\n".repeat(29) + "x".repeat(500);
        List<Fault> faults = List.of(Fault.of(Fault.Cause.CHECK, "wrong"));

        assertThat(shown(faults, output, false))
                .contains("  output | ... 5 earlier lines; -Dboost.test.show=output shows them")
                .endsWith("         | " + "x".repeat(400) + " ...")
                .noneMatch(line -> line.endsWith("early"));
        assertThat(shown(faults, output, true)).contains("  output | early").endsWith("         | " + "x".repeat(500));
    }

    @Test
    void aSanitizersReportIsShownWholeHoweverLong() {
        String report = "==1==ERROR: AddressSanitizer: heap-use-after-free" + "\n  #0 frame".repeat(100);

        assertThat(shown(List.of(Fault.of(Fault.Cause.EXIT, "")), report, false))
                .hasSize(102)
                .anyMatch(line -> line.endsWith("heap-use-after-free"));
    }

    @Test
    void aSourceThatWasEditedAfterTheFailureIsNotQuoted(@TempDir Path directory) {
        Path source = new Folder(directory).write("a.cpp", "\n\tcheck();\nnext();");
        Location place = new Location(source.toString(), 2);
        long saved = source.toFile().lastModified();

        assertThat(new SourceLines().upTo(place, saved)).isEqualTo(Map.of(2, "    check();"));
        assertThat(new SourceLines().upTo(place, saved - 1)).isEmpty();
        assertThat(new SourceLines().upTo(new Location(source.toString(), 4), saved))
                .isEmpty();
    }
}
