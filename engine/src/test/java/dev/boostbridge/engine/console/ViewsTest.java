package dev.boostbridge.engine.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FixedRun;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.report.Annotations;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.XmlReports;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each view of a fixed journal to a checked-in text. {@code -Dviews.update} writes those anew. */
class ViewsTest {
    @TempDir
    Path directory;

    private void replay(Consumer<Event> view) throws IOException {
        Replay.tell(List.of(FixedRun.in(directory)), view);
    }

    private void assertIs(String name, Object shown) throws IOException {
        String text = shown.toString().replace(directory + "/", "/shop/").replace("\u001B", "^[");
        if (Boolean.getBoolean("views.update")) {
            Files.writeString(FixedRun.FOLDER.resolve(name), text);
        }
        assertThat(text).isEqualTo(Files.readString(FixedRun.FOLDER.resolve(name)));
    }

    @ParameterizedTest
    @CsvSource({
        "FAILURES, false, failures.txt",
        "FAILURES, true, coloured.txt",
        "ALL, false, all.txt",
        "OUTPUT, false, output.txt"
    })
    void theConsole(Setting.Show show, boolean hasColour, String name) throws IOException {
        StringBuilder text = new StringBuilder();
        replay(new ConsoleView(
                new Console(text::append, hasColour, List.of(Console.COMMAND)),
                Settings.from(Map.of(Setting.SHOW.key(), show.name().toLowerCase(Locale.ROOT)))));
        assertIs(name, text);
    }

    @Test
    void visualStudioGetsItsFormOfAPlace() throws IOException {
        StringBuilder text = new StringBuilder();
        replay(new ConsoleView(
                new Console(text::append, false, List.of(Console.COMMAND)),
                Settings.from(Map.of(Setting.ERROR_FORMAT.key(), "msvc"))));
        assertThat(text)
                .containsPattern("(?m)^/\\S+\\.cpp\\(\\d+\\): error: ")
                .doesNotContainPattern("(?m)^\\S+:\\d+: error: ");
    }

    @Test
    void theJson() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        replay(new JsonView(bytes));
        assertIs("events.jsonl", bytes.toString(UTF_8));
    }

    @Test
    void theAnnotations() throws IOException {
        StringJoiner lines = new StringJoiner("\n", "", "\n");
        Files.createDirectories(directory.resolve(".git"));
        replay(Annotations.ofOneRun(new Repository(directory), lines::add));
        assertIs("annotations.txt", lines);
    }

    @Test
    void theReports() throws IOException {
        Files.createDirectories(directory.resolve(".git"));
        replay(new Results(new XmlReports(directory.resolve("reports"), new Repository(directory))));
        StringBuilder all = new StringBuilder();
        for (Path report : Glob.expand(directory, "reports/*.xml")) {
            all.append(report.getFileName()).append('\n').append(Files.readString(report));
        }
        assertIs("reports.txt", all);
    }
}
