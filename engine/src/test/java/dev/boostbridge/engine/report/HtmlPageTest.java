package dev.boostbridge.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.FixedRun;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlPageTest {
    private static final Fault WRONG = Fault.of(Fault.Cause.CHECK, "wrong");

    @TempDir
    Path directory;

    private Consumer<Event> page(String file) {
        return HtmlPage.fileOf(Settings.from(Map.of(Setting.HTML.key(), file)), directory)
                .map(page -> HtmlPage.at(page, new Repository(directory), Notices.NONE))
                .orElse(event -> {});
    }

    /** As a browser takes it: up to the first end of a script. */
    private String embedded() throws IOException {
        Matcher run = Pattern.compile("(?s)<script id=\"run\"[^>]*>(.*?)</script")
                .matcher(Files.readString(directory.resolve("run.html")));
        assertThat(run.find()).isTrue();
        return run.group(1);
    }

    private JsonNode cases() throws IOException {
        return Json.read(embedded()).at("/binaries/0/cases");
    }

    private static String[] numbered(int count) {
        return IntStream.range(0, count).mapToObj(i -> "c" + i).toArray(String[]::new);
    }

    /** {@code -Dviews.update} writes the text anew. */
    @Test
    void theFixedRunIsEmbeddedAsTheCheckedInText() throws IOException {
        Replay.tell(List.of(FixedRun.in(directory)), page("run.html"));

        String text = Json.read(embedded()).toPrettyString().replace(directory + "/", "/shop/") + "\n";
        if (Boolean.getBoolean("views.update")) {
            Files.writeString(FixedRun.FOLDER.resolve("page.json"), text);
        }
        assertThat(text).isEqualTo(Files.readString(FixedRun.FOLDER.resolve("page.json")));
    }

    @Test
    void noTextOfACaseBecomesMarkupOrAPlaceholder() throws IOException {
        String output = "</script><!-- @SCRIPT@ $1";
        FakeRun run = new FakeRun(page("run.html"), "<b>");
        run.finish(run.result("<b>").withOutput(output), Tries.ONE).end();

        assertThat(embedded()).doesNotContain("<");
        assertThat(cases().at("/0/4/output").asText()).isEqualTo(output);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProblemOutsideTheCasesMakesThePageRedThoughAllPassed(boolean hasProblem) throws IOException {
        FakeRun run = new FakeRun(page("run.html"), "a").finish("a");
        (hasProblem ? run.problem(FakeBinary.LEAK) : run).end();

        assertThat(Json.read(embedded()).path("failed").asBoolean()).isEqualTo(hasProblem);
        assertThat(cases().at("/0/1").asText()).isEqualTo("passed");
    }

    @Test
    void afterTwoHundredFailuresEachKeepsItsVerdictButOnlyItsFirstFaultAndTheEndOfItsOutput() throws IOException {
        FakeRun run = new FakeRun(page("run.html"), numbered(201));
        Stream.of(numbered(201))
                .forEach(name ->
                        run.finish(run.result(name, WRONG, WRONG).withOutput("x".repeat(2999) + "!"), Tries.ONE));
        run.end();

        JsonNode cases = cases();
        assertThat(cases).hasSize(201).allMatch(one -> one.path(1).asText().equals("failed"));
        assertThat(cases.at("/199/4/faults")).hasSize(2);
        assertThat(cases.at("/199/4/output").asText()).hasSize(3000);
        assertThat(cases.at("/200/4/faults")).hasSize(1);
        assertThat(cases.at("/200/4/output").asText())
                .startsWith("[... 1000 letters cut ...]")
                .endsWith("!");
    }

    @Test
    void chattyPassesDoNotCrowdOutTheOutputOfAFailure() throws IOException {
        FakeRun run = new FakeRun(page("run.html"), numbered(1002));
        Stream.of(numbered(1001)).forEach(name -> run.finish(run.result(name).withOutput("x".repeat(2000)), Tries.ONE));
        run.finish(run.result("c1001", WRONG).withOutput("the clue"), Tries.ONE).end();

        JsonNode cases = cases();
        assertThat(cases.at("/1000/4/output").asText()).isEqualTo("[... 2000 letters cut ...]\n");
        assertThat(cases.at("/1001/4/output").asText()).isEqualTo("the clue");
    }

    @Test
    void aFolderIsRefusedAndWithoutTheSettingNothingIsWritten() {
        assertThatThrownBy(() -> page(".")).hasMessageContaining("names the folder");

        new FakeRun(page(""), "a").finish("a").end();
        assertThat(directory).isEmptyDirectory();
    }
}
