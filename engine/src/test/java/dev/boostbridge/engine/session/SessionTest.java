package dev.boostbridge.engine.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Query;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    @TempDir
    Path directory;

    private final List<Event> heard = new ArrayList<>();
    private final Cancellation cancellation = new Cancellation();

    private Project project(Trial trial) {
        return trial.set(Setting.HTML, "run.html").workspace().project();
    }

    private Project project(String... tree) throws IOException {
        return project(GeneratedTree.of(directory, List.of(tree)).trial());
    }

    private Audience audience(Consumer<Event> view) {
        return new Audience(view, Notices.NONE, line -> {}, List.of("mvn"), Optional.of(directory), false);
    }

    private Totals perform(Project project, Consumer<Session> work) {
        return Session.perform(List.of(project), Query.EVERYTHING, audience(heard::add), cancellation, work);
    }

    private static void runAll(Session session) {
        session.plan().forEach(session::run);
    }

    /** The views, the page and the journal have to agree. */
    private void assertEndedWith(int code, Project project) {
        Totals live = new Totals();
        heard.forEach(live);
        Totals replayed = new Totals();
        Replay.tell(Replay.lastRun(List.of(project.workDirectory())), replayed);

        assertThat(heard).filteredOn(Event.RunStarted.class::isInstance).containsExactly(heard.get(0));
        assertThat(heard).filteredOn(Event.RunEnded.class::isInstance).containsExactly(heard.get(heard.size() - 1));
        assertThat(List.of(live.exitCode(), replayed.exitCode())).containsOnly(code);
        assertThat(directory.resolve("run.html"))
                .content()
                .containsPattern(code == 0 ? "<title>Passed" : "<title>(Failed|Aborted|Incomplete|Not passed)");
    }

    @ParameterizedTest
    @CsvSource({"b, 0", "b fails, 1"})
    void aRunEndsAlikeInItsViewsItsPageAndItsJournal(String second, int code) throws IOException {
        Project project = project("a", second);

        assertThat(perform(project, SessionTest::runAll).exitCode()).isEqualTo(code);
        assertEndedWith(code, project);
    }

    @Test
    void theHeaderSaysWhatWasAskedFor() throws IOException {
        Project project = GeneratedTree.of(directory, List.of("a", "b"))
                .trial()
                .set(Setting.SHARD, "1/2")
                .set(Setting.JOBS, "1C")
                .workspace()
                .project();
        Session.begin(List.of(project), Query.parse("a,!b"), audience(heard::add), cancellation, 1766000000000L)
                .endAfter(() -> {});

        assertThat(heard.get(0))
                .isEqualTo(new Event.RunStarted(
                        Journal.allIn(project.workDirectory()).get(0).run(),
                        1766000000000L,
                        0,
                        List.of("a", "!b", "jobs=1C", "shard=1/2"),
                        "1/2",
                        List.of(),
                        List.of("mvn")));
    }

    @Test
    void anEarlierPageIsGoneBeforeTheBuildBegins() throws IOException {
        Path page = directory.resolve("run.html");
        FakeRun.writeGreenPage(page);

        Totals totals =
                perform(project("a"), session -> assertThat(page).content().contains("<title>Not finished"));

        assertThat(totals.exitCode()).isZero();
    }

    @Test
    void aFailureAfterTheLastCaseLeavesNothingGreen() throws IOException {
        Project project = project("a");
        Totals totals = perform(project, session -> {
            runAll(session);
            throw new BridgeException("gcovr could not report the coverage.");
        });

        assertThat(totals.whyItFailed()).contains("gcovr");
        assertEndedWith(3, project);
    }

    @Test
    void aFaultOfTheBridgesOwnLeavesNothingGreen() throws IOException {
        Project project = project("a");

        assertThatThrownBy(() -> perform(project, session -> {
                    runAll(session);
                    throw new IllegalStateException("a bug");
                }))
                .hasMessage("a bug");
        assertEndedWith(1, project);
    }

    @Test
    void aBuildThatFailsBecauseTheRunWasStoppedIsNoAbort() throws IOException {
        Project project = project("a");
        cancellation.cancel(Stop.LAUNCHER);

        assertThat(perform(project, SessionTest::runAll).abort()).isEmpty();
        assertEndedWith(1, project);
    }

    @Test
    void aBinaryThatCannotBeListedIsToldAndRecorded() {
        Project project = project(new Trial(directory.resolve("absent"), directory));
        perform(project, SessionTest::runAll);

        assertEndedWith(3, project);
    }

    private Totals delegated(Project project, Consumer<Path> afterFork) {
        return perform(project, session -> {
            ProjectSelection selected = session.plan().get(0);
            Session.Delegation delegation = session.delegate(selected, new Journal(directory.resolve("spare")));
            Session.join(delegation.journal(), selected, audience(event -> {}), new Cancellation());
            afterFork.accept(delegation.journal().file());
            delegation.takeBack(event -> {}, () -> false);
        });
    }

    @Test
    void casesThatRanInAnotherJvmReachTheViewsOnce() throws IOException {
        Project project = project("a", "b fails");
        Totals totals = delegated(project, journal -> {});

        assertThat(List.of(totals.count(Verdict.PASSED), totals.count(Verdict.FAILED)))
                .containsExactly(1, 1);
        assertEndedWith(1, project);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?s)\\{.event.:.CaseStarted.*",
                "(?s)\\{.event.:.CaseFinished.*",
                "(?s)CaseFinished.*",
                "\\{.event.:.Planned"
            })
    void anotherJvmThatDiesOrLosesALineLeavesNothingGreen(String lost) throws IOException {
        Project project = project("a");
        delegated(project, journal -> {
            try {
                Files.writeString(journal, Files.readString(journal).replaceFirst(lost, ""));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertEndedWith(1, project);
    }

    @Test
    void aRunThatIsNeverAskedForLeavesNoJournal() throws IOException {
        Project project = project("a");
        Session.begin(
                        List.of(project),
                        Query.EVERYTHING,
                        audience(heard::add),
                        cancellation,
                        System.currentTimeMillis())
                .discard();

        assertThat(Journal.allIn(project.workDirectory())).isEmpty();
    }
}
