package dev.boostbridge.engine.session;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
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
import dev.boostbridge.engine.os.Folders;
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
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes a project through random edits, narrow runs, full runs and interruptions. After each few, {@code only=changed}
 * must report the failures that the executables have when they are built and started without the bridge.
 * {@code -Dloop.sequences=300} tries more.
 */
class LoopModelTest {
    private static final int CHECKS = 5;
    private static final String OUTSIDE_CASES = "(outside the cases)";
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

    /** Each file, with its good text and one that fails a case. */
    private static final Map<String, List<String>> FILES = new TreeMap<>(Map.of(
            "a.c", List.of("#include \"rate.h\"\nint rate() { return RATE; }", "int rate() { return 1; }"),
            "b.c", List.of("#include \"b.tcc\"\nint rate() { return RATE; }", "int rate() { return 1; }"),
            "rate.h", List.of("#define RATE 0", "#define RATE 1"),
            "../common/b.tcc", List.of("#define RATE 0", "#define RATE 1"),
            "data/rate", List.of("good", ""),
            "data/order", List.of("", "bad"),
            "data/teardown", List.of("good", "bad"),
            "check.sh", List.of("exec \"$TOOL\"", "exit 1"),
            "tool.c", List.of("int main() { return 0; }", "int main() { return 1; }"),
            "boost-test.toml", List.of("", "cmake.cacheVariables.SETTING = \"BAD=1\"")));

    @TempDir
    static Path top;

    private static Path directory;
    private static int spared;
    private static int cutShort;

    private final StringBuilder story = new StringBuilder();
    private final Set<String> broken = new TreeSet<>();
    private final Set<Outcome> reportedEarlier = new HashSet<>();

    /** A pattern of the bridge's, and the same choice as executables and a filter of Boost's. */
    private record Selection(String pattern, List<String> binaries, String filter) {}

    /** The cases of one binary that ran, and what failed. */
    private record Outcome(String binary, Set<String> ran, Set<String> failed) {
        Outcome(String binary) {
            this(binary, new TreeSet<>(), new TreeSet<>());
        }
    }

    @BeforeAll
    static void writeProject() throws IOException {
        directory = Files.createDirectories(top.resolve("project/data")).getParent();
        Files.createDirectory(top.resolve("common"));
        String flags = System.getProperty("native.flags", "").replace(';', ' ');
        Files.writeString(directory.resolve("CMakeLists.txt"), """
                cmake_minimum_required(VERSION 3.16)
                project(looped C)
                enable_testing()
                add_executable(tool tool.c)
                foreach(name a b)
                  add_executable(${name} ${name}.c)
                  target_include_directories(${name} PRIVATE ../common)
                  target_link_libraries(${name} "%s" %s boost_unit_test_framework stdc++)
                  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${CMAKE_SOURCE_DIR})
                  set_tests_properties(${name} PROPERTIES ENVIRONMENT "TOOL=${CMAKE_BINARY_DIR}/tool;${SETTING}")
                  add_dependencies(${name} tool)
                endforeach()
                unset(SETTING CACHE)
                """.formatted(
                        NativeModule.shared("looped", "-c", "-g0").executable(), flags));
        succeed("git", "init", "-q");
    }

    @AfterAll
    static void someRunsHaveLeftCasesOut() {
        assertThat(spared).as("binaries that were left out").isPositive();
        assertThat(cutShort).as("binaries that stopped at an earlier failure").isPositive();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("loop.sequences", 4));
    }

    @BeforeEach
    void startAfresh() throws Exception {
        Folders.delete(directory.resolve("target/boost-test"));
        Files.deleteIfExists(directory.resolve("opens.log"));
        for (String file : FILES.keySet()) {
            write(file, false);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void changedReportsTheFailuresOfTheBareBinaries(int seed) throws Exception {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (int check = 0; check < CHECKS; check++) {
            for (int steps = random.nextInt(4); steps > 0; steps--) {
                step(random);
            }
            check(SELECTIONS.get(random.nextInt(random.nextInt(3) == 0 ? SELECTIONS.size() : 1)));
        }
    }

    /** Few random sequences have two faults at once. */
    @Test
    void aFailureThatIsStillThereHidesNoNewOne() throws Exception {
        for (String file : List.of("data/rate", "data/order", "rate.h", "check.sh", "boost-test.toml")) {
            write(file, true);
            check(EVERYTHING);
        }
    }

    private void check(Selection selection) throws IOException {
        Set<Outcome> known = Set.copyOf(reportedEarlier);
        Map<String, Outcome> changed = run(selection, Map.of(Setting.ONLY.key(), "changed"), Integer.MAX_VALUE);
        assertThat(changed.keySet()).as("%s", story).isSubsetOf(selection.binaries());
        buildBare();
        for (String binary : selection.binaries()) {
            Outcome bare = runBare(binary, selection.filter());
            Outcome reported = changed.getOrDefault(binary, new Outcome(binary));
            if (reported.ran().isEmpty() || reported.ran().equals(bare.ran())) {
                assertThat(reported.failed()).as("%s after%n%s", binary, story).isEqualTo(bare.failed());
                spared += reported.ran().isEmpty() ? 1 : 0;
            } else {
                // It may stop at failures that are still there, but only if a whole run would tell nothing new.
                assertThat(reported.failed())
                        .as("%s after%n%s", binary, story)
                        .isNotEmpty()
                        .isEqualTo(runBare(binary, String.join(",", reported.ran()))
                                .failed());
                assertThat(bare.failed()).as("%s after%n%s", binary, story).isNotEmpty();
                assertThat(known).as("%s after%n%s", binary, story).contains(bare);
                cutShort++;
            }
        }
    }

    private void step(Random random) throws Exception {
        List<String> files = List.copyOf(broken.isEmpty() || random.nextInt(4) == 0 ? FILES.keySet() : broken);
        String file = files.get(random.nextInt(files.size()));
        Selection selection = SELECTIONS.get(random.nextInt(SELECTIONS.size()));
        switch (random.nextInt(6)) {
            case 0, 1, 2 -> write(file, !broken.contains(file));
            case 3 -> run(selection, Map.of(), Integer.MAX_VALUE);
            case 4 -> run(selection, Map.of(), random.nextInt(30));
            default -> {
                run(selection, Map.of(), Integer.MAX_VALUE);
                Path journal = Replay.lastRun(List.of(directory.resolve("target/boost-test")))
                        .get(0)
                        .file();
                Files.write(
                        journal, Arrays.copyOf(Files.readAllBytes(journal), random.nextInt((int) Files.size(journal))));
                story.append("as if that had been killed\n");
            }
        }
    }

    /** A file with no text is deleted. */
    private void write(String name, boolean breaks) throws Exception {
        story.append(breaks ? "break " : "mend ").append(name).append('\n');
        boolean unused = breaks ? broken.add(name) : broken.remove(name);
        String text = FILES.get(name).get(breaks ? 1 : 0);
        Path file = directory.resolve(name);
        if (text.isEmpty()) {
            Files.deleteIfExists(file);
        } else if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            // The build tool itself cannot tell a file from an object of the same moment.
            Thread.sleep(15);
            Files.writeString(file, text);
        }
    }

    private static Workspace workspace(Map<String, String> properties) {
        return new Workspace(
                Project.of(TomlSettings.apply(Configuration.in(directory), properties, Wording.MAVEN)), Notices.NONE);
    }

    private Map<String, Outcome> run(Selection selection, Map<String, String> properties, int eventsUntilInterrupt) {
        Cancellation cancellation = new Cancellation();
        AtomicInteger events = new AtomicInteger();
        Map<String, Outcome> outcomes = new ConcurrentSkipListMap<>();
        Totals totals = Trial.perform(
                workspace(properties).project(),
                selection.pattern(),
                cancellation,
                new Audience(
                        event -> {
                            note(event, outcomes);
                            if (events.getAndIncrement() == eventsUntilInterrupt) {
                                cancellation.cancel(Stop.SIGNAL);
                            }
                        },
                        Notices.NONE,
                        line -> {},
                        Optional.of(directory),
                        false));
        story.append("run \"" + selection.pattern() + "\" " + properties + ": " + outcomes.values() + "\n");
        assertThat(totals.abort()).isEmpty();
        reportedEarlier.addAll(outcomes.values());
        return outcomes;
    }

    private static void note(Event event, Map<String, Outcome> outcomes) {
        if (event instanceof Event.CaseFinished finished && finished.result().verdict() != Verdict.SKIPPED) {
            Outcome outcome = outcomes.computeIfAbsent(finished.binary().id(), Outcome::new);
            String path = finished.result().unit().path();
            outcome.ran().add(path);
            if (finished.result().failed()) {
                outcome.failed().add(path);
            }
        } else if (event instanceof Event.ProblemFound found) {
            outcomes.computeIfAbsent(found.binary().id(), Outcome::new).failed().add(OUTSIDE_CASES);
        }
    }

    /** In a directory of its own, so that a build which the bridge leaves out is missed too. */
    private static void buildBare() {
        if (!Files.exists(top.resolve("bare"))) {
            succeed("cmake", "-G", "Ninja", "-S", ".", "-B", "../bare");
        }
        succeed("ninja", "-C", "../bare");
    }

    /** It works on a copy of the data, so that the loop learns nothing from it. */
    private Outcome runBare(String binary, String filter) throws IOException {
        Path copy = top.resolve("copy");
        Folders.delete(copy);
        succeed("cp", "-R", "data", "check.sh", Files.createDirectory(copy).toString());
        Path log = copy.resolve("log");
        ProcessBuilder command = new ProcessBuilder(
                        top.resolve("bare").resolve(binary).toString(),
                        "--run_test=" + filter,
                        "--log_level=test_suite",
                        "--color_output=no")
                .directory(copy.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().put("TOOL", top.resolve("bare/tool").toString());
        if (broken.contains("boost-test.toml")) {
            command.environment().put("BAD", "1");
        }
        int code = NativeModule.execute(command);
        String text = Files.readString(log);
        Set<String> ran = namesIn(text, "Entering test case \"(\\w+)\"").collect(toSet());
        Set<String> failed = namesIn(text, "error: in \"([^\"]+)\"")
                .map(name -> ran.contains(name) ? name : OUTSIDE_CASES)
                .collect(toSet());
        assertThat(ran).as(text).isNotEmpty();
        assertThat(failed.isEmpty()).as(text).isEqualTo(code == 0);
        return new Outcome(binary, ran, failed);
    }

    private static Stream<String> namesIn(String text, String regex) {
        return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1));
    }

    private static void succeed(String... words) {
        assertThat(NativeModule.execute(new ProcessBuilder(words)
                        .directory(directory.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)))
                .as(String.join(" ", words))
                .isZero();
    }
}
