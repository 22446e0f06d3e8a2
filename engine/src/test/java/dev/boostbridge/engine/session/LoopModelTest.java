package dev.boostbridge.engine.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.session.LoopedProject.Outcome;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes a project through random edits, git's operations, variables, build types, jumps of the clock, and runs that are
 * narrow, disturbed or cut off. After each few, {@code only=changed} must report the failures that the executables have
 * without the bridge, and {@code only=failed} must take each case whose latest verdict is a failure.
 * {@code -Dloop.sequences=300} tries more.
 */
class LoopModelTest {
    private static final int CHECKS = 5;
    private static final List<String> BOTH = List.of("a", "b");
    private static final Selection EVERYTHING = new Selection("", BOTH, "*");
    private static final List<Selection> SELECTIONS = List.of(
            EVERYTHING,
            EVERYTHING,
            EVERYTHING,
            EVERYTHING,
            new Selection("a#", List.of("a"), "*"),
            new Selection("b#", List.of("b"), "*"),
            new Selection("opens", BOTH, "opens"),
            new Selection("breaks_after_opens", BOTH, "breaks_after_opens"),
            new Selection("breaks_without_opens", BOTH, "breaks_without_opens"),
            new Selection("!opens", BOTH, "!opens"),
            new Selection("computes,reads", BOTH, "computes,reads"));
    private static final String TRACK = "git add -A -- . ':!opens.log'";
    private static final List<String> COMMANDS = List.of(
            TRACK + "; git commit -q --allow-empty -m more",
            "git checkout -qf $(git rev-list --max-parents=0 HEAD)",
            "git checkout -qf - || git reset -q --hard",
            "git stash -q",
            "git reset -q --hard; git stash pop -q || git reset -q --hard",
            "rm -rf ../aside; cp -R data ../aside",
            "if test -e ../aside; then mv data ../third; mv ../aside data; mv ../third ../aside; fi",
            "touch *.c check.sh data/*",
            "date +%N >notes");

    private static LoopedProject project;
    private static int spared;
    private static int cutShort;

    private final StringBuilder story = new StringBuilder();
    private final Set<Outcome> reportedEarlier = new HashSet<>();
    private final Set<String> failedLast = new TreeSet<>();
    private String buildType = "Debug";

    /** A pattern of the bridge's, and the same choice as executables and a filter of Boost's. */
    private record Selection(String pattern, List<String> binaries, String filter) {}

    @BeforeAll
    static void writeProject(@TempDir Path top) throws IOException {
        project = new LoopedProject(top);
    }

    @AfterAll
    static void someRunsHaveLeftCasesOut() {
        LoopedProject.setVariable(false);
        assertThat(spared).as("binaries that were left out").isPositive();
        assertThat(cutShort).as("binaries that stopped at an earlier failure").isPositive();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("loop.sequences", 4));
    }

    @BeforeEach
    void startAfresh() {
        project.reset();
        project.shell("rm -rf ../aside");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void changedReportsTheFailuresOfTheBareBinaries(int seed) throws Exception {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (int check = 0; check < CHECKS; check++) {
            for (int steps = random.nextInt(5); steps > 0; steps--) {
                step(random);
            }
            checkFailed();
            checkChanged(SELECTIONS.get(random.nextInt(random.nextInt(3) == 0 ? SELECTIONS.size() : 1)));
        }
    }

    /** Few random sequences have two faults at once. */
    @Test
    void aFailureThatIsStillThereHidesNoNewOne() throws Exception {
        for (String file : List.of("data/rate", "data/order", "rate.h", "plugin.c", "tool.c", "boost-test.toml")) {
            write(file, true);
            checkChanged(EVERYTHING);
        }
        checkChanged(EVERYTHING);
    }

    private void checkChanged(Selection selection) throws IOException {
        Set<Outcome> known = Set.copyOf(reportedEarlier);
        Map<String, Outcome> changed = run(selection, "changed", 0, cancellation -> {});
        assertThat(changed.keySet()).as("%s", story).isSubsetOf(selection.binaries());
        project.buildBare(buildType);
        for (String binary : selection.binaries()) {
            Outcome bare = project.runBare(buildType, binary, selection.filter());
            Outcome reported = changed.getOrDefault(binary, new Outcome(binary));
            if (reported.ran().isEmpty() || reported.ran().equals(bare.ran())) {
                assertThat(reported.failed()).as("%s after%n%s", binary, story).isEqualTo(bare.failed());
                spared += reported.ran().isEmpty() ? 1 : 0;
            } else {
                // It may stop at failures that are still there, but only if a whole run would tell nothing new.
                assertThat(reported.failed())
                        .as("%s after%n%s", binary, story)
                        .isNotEmpty()
                        .isEqualTo(project.runBare(buildType, binary, String.join(",", reported.ran()))
                                .failed());
                assertThat(bare.failed()).as("%s after%n%s", binary, story).isNotEmpty();
                assertThat(known).as("%s after%n%s", binary, story).contains(bare);
                cutShort++;
            }
        }
    }

    private void checkFailed() {
        Workspace workspace = workspace("failed");
        Query all = Query.parse("");
        List<String> due = ProjectSelection.of(workspace, workspace.inventory(all), all).plans().stream()
                .flatMap(plan -> plan.cases().stream().map(unit -> plan.module().id() + "#" + unit.path()))
                .toList();
        assertThat(failedLast.stream().filter(name -> buildType.equals("Debug") || !name.endsWith("#asserts")))
                .as("%s", story)
                .isSubsetOf(due);
    }

    private void step(Random random) throws IOException {
        List<String> broken =
                LoopedProject.FILES.keySet().stream().filter(project::isBroken).toList();
        List<String> files =
                broken.isEmpty() || random.nextInt(4) == 0 ? List.copyOf(LoopedProject.FILES.keySet()) : broken;
        String file = files.get(random.nextInt(files.size()));
        Selection selection = SELECTIONS.get(random.nextInt(SELECTIONS.size()));
        switch (random.nextInt(14)) {
            case 0, 1, 2, 3 -> write(file, !broken.contains(file));
            case 4, 5, 6 -> shell(COMMANDS.get(random.nextInt(COMMANDS.size())));
            case 7 -> {
                LoopedProject.setVariable(System.getenv(LoopedProject.VARIABLE) == null);
                story.append("the variable is " + System.getenv(LoopedProject.VARIABLE) + "\n");
            }
            case 8 -> buildType = buildType.equals("Debug") ? "Release" : "Debug";
            case 9 -> run(selection, "", 0, cancellation -> {});
            case 10 -> run(selection, "", random.nextInt(30), cancellation -> cancellation.cancel(Stop.SIGNAL));
            case 11 -> editDuringARun(file, selection, random);
            case 12 -> runAnHourAhead(selection);
            default -> runAndKill(selection, random);
        }
    }

    /** A new file that git does not track would be taken for the cases' own. */
    private void editDuringARun(String file, Selection selection, Random random) {
        boolean wasBroken = project.isBroken(file);
        run(selection, "", 1 + random.nextInt(25), cancellation -> {
            story.append("during the next run: ");
            write(file, !wasBroken);
            shell(TRACK);
        });
        if (random.nextBoolean()) {
            write(file, wasBroken);
        }
    }

    private void runAnHourAhead(Selection selection) throws IOException {
        run(selection, "", 0, cancellation -> {});
        Files.writeString(
                lastJournal(),
                Pattern.compile("(\"(?:at|start)\":)(\\d+)")
                        .matcher(Files.readString(lastJournal()))
                        .replaceAll(time -> time.group(1) + (Long.parseLong(time.group(2)) + 3_600_000)));
        story.append("as if the clock had been an hour ahead\n");
    }

    private void runAndKill(Selection selection, Random random) throws IOException {
        Set<String> before = Set.copyOf(failedLast);
        run(selection, "", 0, cancellation -> {});
        byte[] whole = Files.readAllBytes(lastJournal());
        Files.write(lastJournal(), Arrays.copyOf(whole, random.nextInt(whole.length)));
        failedLast.retainAll(before);
        story.append("as if that had been killed\n");
    }

    private static Path lastJournal() {
        return Replay.lastRun(List.of(project.directory.resolve("target/boost-test")))
                .get(0)
                .file();
    }

    private void write(String name, boolean breaks) {
        story.append(breaks ? "break " : "mend ").append(name).append('\n');
        project.write(name, breaks);
    }

    private void shell(String command) {
        story.append(command).append('\n');
        project.shell(command);
    }

    private Workspace workspace(String only) {
        Map<String, String> properties = Map.of(Setting.ONLY.key(), only, Setting.BUILD_TYPE.key(), buildType);
        return new Workspace(
                Project.of(TomlSettings.apply(Configuration.in(project.directory), properties, Wording.MAVEN)),
                Notices.NONE);
    }

    /** Does something else too, after so many events. */
    private Map<String, Outcome> run(Selection selection, String only, int events, Consumer<Cancellation> meanwhile) {
        Cancellation cancellation = new Cancellation();
        AtomicInteger heard = new AtomicInteger();
        Map<String, Outcome> outcomes = new ConcurrentSkipListMap<>();
        Totals totals = Trial.perform(
                workspace(only).project(),
                selection.pattern(),
                cancellation,
                new Audience(
                        event -> {
                            note(event, outcomes);
                            if (heard.getAndIncrement() == events) {
                                meanwhile.accept(cancellation);
                            }
                        },
                        Notices.NONE,
                        line -> {},
                        List.of("mvn"),
                        Optional.of(project.directory),
                        false));
        story.append(
                "run \"%s\" in %s, only=%s: %s\n".formatted(selection.pattern(), buildType, only, outcomes.values()));
        assertThat(totals.abort()).as("%s", story).isEmpty();
        reportedEarlier.addAll(outcomes.values());
        return outcomes;
    }

    private void note(Event event, Map<String, Outcome> outcomes) {
        if (event instanceof Event.CaseFinished finished && finished.result().verdict() != Verdict.SKIPPED) {
            Outcome outcome = outcomes.computeIfAbsent(finished.binary().id(), Outcome::new);
            String path = finished.result().unit().path();
            outcome.ran().add(path);
            failedLast.remove(outcome.binary() + "#" + path);
            if (finished.result().failed()) {
                outcome.failed().add(path);
                failedLast.add(outcome.binary() + "#" + path);
            }
        } else if (event instanceof Event.ProblemFound found) {
            outcomes.computeIfAbsent(found.binary().id(), Outcome::new).failed().add(LoopedProject.OUTSIDE_CASES);
        }
    }
}
