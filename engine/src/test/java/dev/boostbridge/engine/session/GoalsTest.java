package dev.boostbridge.engine.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.project.Projects;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalsTest {
    @TempDir
    Path directory;

    private final ByteArrayOutputStream json = new ByteArrayOutputStream();
    private FakeDisplay display;

    @BeforeEach
    void showOnTheConsole() {
        display = new FakeDisplay(directory);
    }

    private void showAsJson() {
        display = new FakeDisplay(directory) {
            @Override
            public Optional<JsonView> json() {
                return Optional.of(new JsonView(json));
            }
        };
    }

    private Project project(String name, String... tree) throws IOException {
        return GeneratedTree.of(directory.resolve(name), List.of(tree))
                .trial()
                .workspace()
                .project();
    }

    private Project broken() {
        return new Trial(directory.resolve("absent"), directory).workspace().project();
    }

    private Goals goals(String pattern, Project... projects) {
        return new Goals(List.of(projects), pattern.isEmpty() ? List.of() : List.of(pattern), display);
    }

    @Test
    void aPatternHasToMatchInOnlyOneProjectAndAFailureInAnyCounts() throws IOException {
        Project[] both = {project("one", "a fails"), project("two", "b")};

        assertThat(goals("b", both).run().exitCode()).isZero();
        assertThat(display.notices).containsExactly("In module two");
        assertThat(goals("", both).run().exitCode()).isOne();
        assertThat(goals("c", both).run().exitCode()).isEqualTo(2);
        assertThat(display.errors).singleElement().asString().contains("No test matches \"c\"");
    }

    @Test
    void withoutAPatternTheProjectsOwnCounts() throws IOException {
        Project plain = project("one", "a fails", "b");
        Project choosy = plain.with(plain.configuration().withProperty(Configuration.TEST, "b"));

        assertThat(goals("", choosy).run().exitCode()).isZero();
        assertThat(goals("a", choosy).run().exitCode()).isOne();
    }

    @Test
    void aFolderInTheProjectsOwnPatternIsNotTakenFromWhereTheUserStands() throws IOException {
        Configuration plain = project("one", "a").configuration();
        Path base = plain.baseDirectory();
        Files.createSymbolicLink(base.resolve("tests"), Path.of("src/test/cpp").toAbsolutePath());
        Files.createDirectories(base.resolve("below/tests"));
        Project called = Project.of(
                "one",
                plain.withProperty(Configuration.TEST, "tests"),
                Wording.COMMAND,
                List.of(base.resolve("below"), base));

        assertThat(goals("", called).run().exitCode()).isZero();
        assertThat(goals("tests", called).run().exitCode()).isEqualTo(Totals.WRONG_USAGE);
    }

    @Test
    void aRunThatNobodyReadsIsStoppedAndStillWritesItsReports() throws IOException {
        display = new FakeDisplay(directory) {
            @Override
            public boolean isClosed() {
                return printed.length() > 0;
            }

            @Override
            public Optional<Path> reports() {
                return Optional.of(directory.resolve("reports"));
            }
        };

        assertThat(goals("", project("one", "a fails", "b hangs")).run().exitCode())
                .isEqualTo(Totals.CLOSED_OUTPUT);
        assertThat(directory.resolve("reports/TEST-boosttest.generated.xml"))
                .content()
                .contains("failures=\"1\"", "skipped=\"1\"");
    }

    @Test
    void aListShowsWhatThereIsAndThenFailsForABinaryThatCannotBeListed() throws IOException {
        assertThatThrownBy(goals("", project("one", "Cart/adds", "b"), broken())::list)
                .hasMessageContaining("no such file");
        assertThat(display.printed).contains("Cart/", "adds");
        assertThat(display.notices).contains("2 cases in 1 binary");

        showAsJson();
        assertThat(goals("", project("one", "a")).list()).isZero();
        assertThat(goals("", broken()).list()).isEqualTo(Totals.NOT_BUILT);
        assertThat(json.toString(UTF_8)).contains("\"kind\":\"case\"", "\"event\":\"problem\"");
    }

    @Test
    void debuggingTakesTheCasesOfOneBinary() throws IOException {
        showAsJson();

        assertThatThrownBy(goals("a", project("one", "a"), project("two", "a"))::debug)
                .hasMessageContaining("generated of one, generated of two");
        assertThatThrownBy(goals("!b", project("one", "a off", "b"))::debug).hasMessageContaining("nothing to debug");
        assertThatThrownBy(goals("a", broken())::debug).hasMessageContaining("no such file");
        assertThat(goals("a", project("one", "a", "b")).debug()).isZero();
        assertThat(json.toString(UTF_8)).contains("debuggee", "--run_test=a");
    }

    @Test
    void aReplayEndsAsTheLastRunDidAndStartsNothing() throws IOException {
        GeneratedTree tree = GeneratedTree.of(directory, List.of("a fails"));
        Projects projects = tree.projects();
        assertThatThrownBy(() -> Goals.replay(projects, display)).hasMessageContaining("no run to replay");

        new Goals(projects.find(display), List.of(), display).run();
        assertThat(Goals.replay(projects, display).exitCode()).isOne();
        assertThat(tree.ran()).containsExactly("a");
    }
}
