package dev.boostbridge.engine.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Cancellation;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The views of a real run, through its journal. */
class FindingViewsTest {
    private static final NativeModule MODULE = NativeModule.sharedBy("g++", "findings", "-fsanitize=address,undefined");

    @TempDir
    Path directory;

    private void replay(String bugs, Consumer<Event> view) {
        Journal journal = new Journal(directory.resolve("journal"));
        try (JournalWriter writer = new JournalWriter(journal, Notices.NONE)) {
            var unused = new Trial(MODULE, directory).env("BUGS", bugs).perform("", new Cancellation(), writer);
        }
        Replay.tell(List.of(journal), view);
    }

    private String console(String bugs, String show) {
        StringBuilder text = new StringBuilder();
        replay(
                bugs,
                new ConsoleView(
                        new Console(text::append, false, List.of(Console.COMMAND)),
                        Settings.from(Map.of(Setting.SHOW.key(), show))));
        return text.toString();
    }

    @Test
    void oneFindingInSeveralCasesIsShownOnceWithItsSourceItsStacksAndTheirNames() {
        assertThat(console("overruns", "failures"))
                .containsOnlyOnce("heap-buffer-overflow")
                .containsSubsequence(
                        "findings.cpp:" + MODULE.lineOf("// reads past the end")
                                + ": error: first: heap-buffer-overflow",
                        "// reads past the end",
                        "at last_row",
                        "allocated by thread T0:",
                        "output | opening",
                        "2 more cases like first",
                        "(3 in all)",
                        "second, third")
                .doesNotContain("Shadow bytes", "libsanitizer", "_invoker");
    }

    @Test
    void aLongNameLosesItsTemplatesArgumentsAndKeepsItsLastWord() {
        String hash = "ordered_hash<std::pair<long, long>, " + "std::hash<long>, ".repeat(12) + "long>";
        assertThat(Stacks.shortened("tsl::" + hash + "::nth(unsigned long)"))
                .isEqualTo("tsl::ordered_hash<...>::nth(unsigned long)");
        assertThat(Stacks.shortened("sum<int>(int)")).isEqualTo("sum<int>(int)");
    }

    @Test
    void theWholeReportIsShownOnRequest() {
        assertThat(console("overrun", "output")).contains("Shadow bytes");
    }

    @Test
    void aReportThatChangesNoVerdictIsAWarning() {
        assertThat(console("overflow", "failures"))
                .containsSubsequence(
                        "WARNED",
                        "findings.cpp:" + MODULE.lineOf("// overflows") + ": warning: first: undefined behavior",
                        "3 passed");
    }

    @Test
    void theJsonHasTheKindTheStacksAndTheWarnings() {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        replay("overflow use-after-free", new JsonView(json));
        assertThat(json.toString(UTF_8))
                .containsSubsequence(
                        "\"line\":" + MODULE.lineOf("// uses") + ",\"kind\":\"heap-use-after-free\"",
                        "\"title\":\"freed by thread T0\"",
                        "\"project\":false",
                        "\"line\":" + MODULE.lineOf("// frees") + ",\"project\":true",
                        "\"warnings\":[");
    }
}
