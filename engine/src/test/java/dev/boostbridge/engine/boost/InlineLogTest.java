package dev.boostbridge.engine.boost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineLogTest {
    @TempDir
    Path directory;

    /** Braces stand for the codes that begin and end a colour. */
    private void divide(String printed) throws IOException {
        Path mixed = new Folder(directory)
                .write("mixed", printed.replace("{", "\u001B[1;31;49m").replace("}", "\u001B[0;39;49m"));
        try (InlineLog log = new InlineLog(
                Trees.of("adds at=cart.cpp:1"),
                mixed,
                directory.resolve("log"),
                directory.resolve("output"),
                directory.resolve("report"))) {
            log.finish();
        }
    }

    @Test
    void anExceptionsContextBelongsToTheLogAndWhatFollowsItToTheCase() throws IOException {
        divide("""
                unknown location(0): {fatal error: in "adds": lost}
                Failure occurred in a following context:
                    n = 3
                cleaning up
                    indented
                """);

        assertThat(directory.resolve("log"))
                .content()
                .endsWith("lost\nFailure occurred in a following context:\n    n = 3\n");
        assertThat(directory.resolve("output")).content().isEqualTo("cleaning up\n    indented\n");
    }

    @ParameterizedTest
    @CsvSource({"'counting...', cart.cpp", "'', /shop/cart.cpp"})
    void aFailureAfterAnUnfinishedLineKeepsItsPlace(String unfinished, String file) throws IOException {
        divide(unfinished + file + "(4): {error: in \"adds\": wrong}\n");

        assertThat(directory.resolve("log")).hasContent(file + "(4): error: in \"adds\": wrong");
        assertThat(directory.resolve("output")).hasContent(unfinished);
    }

    @Test
    void aFailureThatACaseOnlyPrintsStaysOutput() throws IOException {
        divide("cart.cpp(4): error: in \"adds\": imitated\n");

        assertThat(directory.resolve("log")).isEmptyFile();
        assertThat(directory.resolve("output")).content().contains("imitated");
    }

    @Test
    void theReportIsCutOutOfWhatStandsAroundIt() throws IOException {
        String report = "<TestResult><TestSuite name=\"two\nlines\"></TestSuite></TestResult>";
        divide("before" + report + "after\n");

        assertThat(directory.resolve("report")).content().isEqualTo(report);
        assertThat(directory.resolve("output")).content().isEqualTo("beforeafter\n");
    }

    @Test
    void aSetUpErrorTakesTheReportsPlaceAsItWouldInASink() throws IOException {
        divide("Test setup error: test tree is empty\n");

        assertThat(directory.resolve("report")).hasContent("Test setup error: test tree is empty");
    }
}
