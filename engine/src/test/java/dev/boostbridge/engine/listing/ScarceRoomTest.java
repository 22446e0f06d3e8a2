package dev.boostbridge.engine.listing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.os.Supervisor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Listing on a full disk, and in a small heap. */
class ScarceRoomTest {
    @TempDir
    Path directory;

    private static Listing list(Path program, Supervisor supervisor) {
        return new Lister(supervisor, Settings.from(Map.of()), binary -> UnaryOperator.identity(), Cancellation.never())
                .list(Binary.of("tests", program, Launch.in(program.getParent())));
    }

    @Test
    void aFullFolderIsPassedOver() {
        try (Supervisor supervisor = new Supervisor(
                directory, Notices.NONE, folder -> folder.toPath().startsWith(directory) ? 0 : 1L << 30)) {
            assertThat(supervisor.newName(".log").startsWith(directory)).isFalse();
            assertThat(supervisor.fullDisk()).isEmpty();
        }
    }

    @Test
    void whereAllAreFullTheDiskIsBlamed() {
        Heard heard = new Heard();
        try (Supervisor supervisor = new Supervisor(directory, heard, folder -> 0)) {
            assertThat(list(new Folder(directory).script("silent", ""), supervisor))
                    .isInstanceOfSatisfying(
                            Listing.Failed.class,
                            failed -> assertThat(failed.message())
                                    .endsWith("the disk of " + directory + " is full. Free some space there."));
        }
        assertThat(heard.warnings).singleElement().asString().contains("is full");
    }

    @ParameterizedTest
    @CsvSource({"1, more than 1000000 units", "0, does not fit into Java's heap"})
    void aHugeTreeIsRefusedInASmallHeap(int beyondLimit, String message) {
        Path program = new Folder(directory).script("huge", """
                awk 'BEGIN {
                  print "digraph G {\\ntu1[color=green,label=\\"m\\"];\\n{"
                  for (i = 2; i <= %d; i++) print "tu" i "[color=green,label=\\"c" i "|a.cpp(1)\\"];\\ntu1 -> tu" i ";"
                  print "}\\n}"
                }' >"$BOOST_TEST_REPORT_SINK"
                """.formatted(Limits.UNITS + 1 + beyondLimit));
        List<String> words = List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                ScarceRoomTest.class.getName(),
                program.toString());

        assertThat(Question.ask(new Command(words, directory, Map.of())).orElseThrow())
                .contains(message);
    }

    /** Prints what becomes of a program's listing. */
    public static void main(String[] args) {
        Path program = Path.of(args[0]);
        try (Supervisor supervisor = new Supervisor(program.getParent(), Notices.NONE)) {
            System.out.println(list(program, supervisor));
        }
    }
}
