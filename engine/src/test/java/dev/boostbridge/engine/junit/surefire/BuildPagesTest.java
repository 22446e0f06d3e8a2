package dev.boostbridge.engine.junit.surefire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.model.Notices;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildPagesTest {
    private static final Map<String, String> GIVEN = Map.of(Setting.HTML.key(), "run.html");

    @TempDir
    Path root;

    private BuildPages expectingEastAndWest() {
        BuildPages pages = new BuildPages(Optional.of(root));
        List.of("east", "west").forEach(module -> pages.expect(root.resolve(module), GIVEN));
        return pages;
    }

    private void pass(String module, BuildPages pages) {
        Journal journal = Journal.of(root.resolve(module), "1");
        journal.file().toFile().delete();
        try (JournalWriter writer = new JournalWriter(journal, Notices.NONE)) {
            writer.accept(new Event.RunStarted(1));
            new FakeRun(writer, "a").finish("a").end();
        }
        pages.add(Project.of(Configuration.in(root.resolve(module)).overriddenBy(GIVEN)), journal, Notices.NONE);
    }

    @Test
    void aSharedPageIsGreenOnlyWithItsLastModuleAndAModulesOwnAtOnce() {
        BuildPages pages = expectingEastAndWest();

        pass("east", pages);
        assertThat(root.resolve("east/run.html")).content().contains("<title>Passed");
        assertThat(root.resolve("run.html")).content().contains("<title>Not passed", "still to be tested");
        pass("west", pages);
        assertThat(root.resolve("run.html")).content().contains("<title>Passed", "2 passed");
    }

    @Test
    void theEndOfTheBuildSettlesThePagesOfAModuleThatHasNotCome() {
        pass("west", expectingEastAndWest());
        BuildPages pages = expectingEastAndWest();
        pass("east", pages);

        pages.end();

        assertThat(root.resolve("run.html")).content().contains("<title>Passed", "1 passed");
        assertThat(root.resolve("west/run.html")).content().contains("<title>Not run", "without a run");
    }

    @Test
    void aBuildThatFailsInAModuleLeavesNeitherItsPageNorTheSharedOneGreen() {
        BuildPages pages = expectingEastAndWest();
        pass("east", pages);
        pass("west", pages);

        pages.failed(Optional.of("west"), List.of());
        pages.end();

        assertThat(root.resolve("east/run.html")).content().contains("<title>Passed");
        for (String page : List.of("run.html", "west/run.html")) {
            assertThat(root.resolve(page)).content().contains("<title>Not passed", "has failed in west, though");
        }
    }

    @Test
    void theSharedPageNamesTheModulesThatAFailureHasKeptFromIt() {
        BuildPages pages = expectingEastAndWest();
        pass("east", pages);

        pages.failed(Optional.of("east"), List.of("west"));
        pages.end();

        assertThat(root.resolve("run.html")).content().contains("before the tests of west");
    }
}
