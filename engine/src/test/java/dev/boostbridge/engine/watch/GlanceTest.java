package dev.boostbridge.engine.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.session.ProjectSelection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real binary, whose record says that its first case is slow. */
class GlanceTest {
    @TempDir
    Path directory;

    private GeneratedTree glanceAt(FakeDisplay display, String... lines) throws IOException {
        GeneratedTree tree = GeneratedTree.of(directory, List.of(lines));
        Trial trial = tree.trial().set(Setting.REPEAT, "3");
        Selection selection = trial.select("");
        Path durations = trial.workspace().project().workDirectory().resolve("durations");
        new Folder(durations)
                .write(selection.plans().get(0).module().id() + ".txt", "boost-test durations 1\n45000000 slow\n");
        new Glance(new ProjectSelection(trial.workspace(), selection), display).take(new Cancellation());
        assertThat(Journal.allIn(trial.workspace().project().workDirectory())).isEmpty();
        return tree;
    }

    @Test
    @Timeout(60)
    void itShowsFailuresRunsEachCaseOnceAndEndsOneThatHangs() throws IOException {
        FakeDisplay display = new FakeDisplay(directory);
        GeneratedTree tree = glanceAt(display, "slow", "a", "b fails", "c hangs");

        assertThat(tree.processes()).containsExactly(List.of("a", "b", "c"));
        assertThat(display.printed)
                .containsOnlyOnce("GLANCE")
                .containsPattern("GLANCE +\\w+ +b ")
                .contains(": error: ");
    }

    @Test
    void inJsonAFailureIsAnEventOfItsOwn() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        glanceAt(
                new FakeDisplay(directory) {
                    @Override
                    public Optional<JsonView> json() {
                        return Optional.of(new JsonView(out));
                    }
                },
                "slow",
                "a",
                "b fails");

        assertThat(out.toString(UTF_8))
                .hasLineCount(1)
                .contains("\"event\":\"glance\"", "\"path\":\"b\"", "\"faults\":[{");
    }
}
