package dev.boostbridge.engine.page;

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
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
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
        return PageFile.of(Settings.from(Map.of(Setting.HTML.key(), file)), directory)
                .map(page -> HtmlPage.at(
                        page, new HtmlPage.Subject("<shop>", new Repository(directory), List.of("mvn")), Notices.NONE))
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
        Files.createFile(Files.createDirectory(directory.resolve("site")).resolve("index.html"));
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
        assertThat(directory.resolve("run.html")).content().contains("<title>Passed: &lt;shop></title>");
        assertThat(cases().at("/0/5/stories/0/output").asText()).isEqualTo(output);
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
    void manyAlikeFailuresAreOneKindAndTakeNoRoomFromALaterOne() throws IOException {
        Fault[] checks = Collections.nCopies(100, WRONG).toArray(Fault[]::new);
        Fault other = WRONG.withLocation(new Location("other.cpp", 1));
        FakeRun run = new FakeRun(page("run.html"), numbered(301));
        Stream.of(numbered(300))
                .map(name -> run.result(name, checks).mapFaults(fault -> fault.neverRan("of a fixture")))
                .forEach(result -> run.finish(result.withOutput("<" + "x".repeat(20_000) + ">"), Tries.ONE));
        run.finish(run.result("c300", other, other, other).withOutput("y".repeat(90_000)), Tries.ONE)
                .end();

        JsonNode lastAlike = cases().at("/299/5");
        JsonNode later = cases().at("/300/5");
        assertThat(lastAlike.path("kind")).isEqualTo(cases().at("/0/5/kind")).isNotEqualTo(later.path("kind"));
        assertThat(lastAlike.at("/stories/0/faults")).hasSize(2);
        assertThat(lastAlike.at("/stories/0/omittedFaults").asInt()).isEqualTo(98);
        assertThat(lastAlike.at("/stories/0/output").toString()).matches("\\[\"<x+\",\\d+,\"x+>\"]");
        assertThat(later.at("/stories/0/faults")).hasSize(3);
        assertThat(later.at("/stories/0/output").asText()).hasSize(90_000);
    }

    @Test
    void chattyPassesKeepTheirEndsAndDoNotCrowdOutAFailure() throws IOException {
        FakeRun run = new FakeRun(page("run.html"), numbered(1002));
        Stream.of(numbered(1001))
                .forEach(name -> run.finish(run.result(name).withOutput("x".repeat(9000) + "!"), Tries.ONE));
        run.finish(run.result("c1001", WRONG).withOutput("y".repeat(9000)), Tries.ONE)
                .end();

        assertThat(embedded().length()).isLessThan(2_200_000);
        assertThat(cases().at("/1000/5/stories/0/output/2").asText()).endsWith("xx!");
        assertThat(cases().at("/1001/5/stories/0/output").asText()).hasSize(9000);
    }

    @Test
    void aPassThatTurnsKeepsItsOutputAndGetsItsFault() throws IOException {
        FakeRun run = new FakeRun(page("run.html"), "a");
        run.finish(run.result("a").withOutput("the clue"), Tries.ONE)
                .correct("a", Verdict.PASSED, WRONG)
                .end();

        assertThat(cases().at("/0/5/stories/0").toString()).contains("wrong", "the clue");
        assertThat(cases().at("/0/5/commands/0/1").asText()).isEqualTo("mvn boost-test:run -Dtest=a");
    }

    @Test
    void attemptsThatFailDifferentlyAreEachShownWithTheLastFirst() throws IOException {
        FakeRun run = new FakeRun(page("run.html"), "a");
        Tries earlier = Tries.inOneRound(
                List.of(run.result("a", WRONG.withMessage("cold")), run.result("a", WRONG)), "", false);
        run.finish(run.result("a", WRONG), earlier).end();

        assertThat(cases().at("/0/5/stories").findValuesAsText("title")).containsExactly("Attempt 3", "Attempt 1");
    }

    @Test
    void aSourceIsNotReplacedButAnEarlierPageOfAnyNameIs() throws IOException {
        Files.writeString(directory.resolve("shop.cpp"), "int main() {}");
        Files.writeString(directory.resolve("run.html"), "anything");

        assertThatThrownBy(() -> page("shop.cpp")).hasMessageContaining("which is no page");
        for (String name : List.of("run.html", "report", "report")) {
            new FakeRun(page(name), "a").finish("a").end();
            assertThat(directory.resolve(name)).content().contains("<title>Passed");
        }
    }

    @Test
    void aRunInWhichNoCaseHasRunIsNotCalledPassed() {
        FakeRun run = new FakeRun(page("run.html"), "a");
        run.finish(run.result("a").skippedBecause(Skip.Cause.NOT_ENABLED, "disabled"), Tries.ONE)
                .end();

        assertThat(directory.resolve("run.html")).content().contains("<title>No case ran");
    }

    @Test
    void aFolderIsRefusedAndWithoutTheSettingNothingIsWritten() {
        assertThatThrownBy(() -> page(".")).hasMessageContaining("names the folder");

        new FakeRun(page(""), "a").finish("a").end();
        assertThat(directory).isEmptyDirectory();
    }
}
