package dev.boostbridge.engine.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes a project through random edits, narrow runs, full runs and interruptions. After each few, {@code only=changed}
 * must be red exactly when a plain run is. {@code -Dloop.sequences=300} tries more.
 */
class LoopModelTest {
    private static final int CHECKS = 5;
    private static final List<String> SELECTIONS = List.of(
            "",
            "",
            "",
            "",
            "a#",
            "b#",
            "opens",
            "breaks_after_opens",
            "breaks_without_opens",
            "!opens",
            "computes,reads");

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

    private final StringBuilder story = new StringBuilder();
    private final Set<String> broken = new TreeSet<>();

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
        assertThat(NativeModule.execute(new ProcessBuilder("git", "init", "-q", directory.toString())))
                .isZero();
    }

    @AfterAll
    static void someRunsHaveLeftCasesOut() {
        assertThat(spared).isPositive();
        System.out.println("only=changed left cases out in " + spared + " of " + CHECKS * seeds().count() + " checks");
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("loop.sequences", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void changedIsRedExactlyWhenAPlainRunIs(int seed) throws Exception {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Folders.delete(directory.resolve("target/boost-test"));
        Files.deleteIfExists(directory.resolve("opens.log"));
        for (String file : FILES.keySet()) {
            write(file, false);
        }
        for (int check = 0; check < CHECKS; check++) {
            for (int steps = random.nextInt(4); steps > 0; steps--) {
                step(random);
            }
            String selection = SELECTIONS.get(random.nextInt(random.nextInt(3) == 0 ? SELECTIONS.size() : 1));
            Totals changed = run(selection, Map.of(Setting.ONLY.key(), "changed"), Integer.MAX_VALUE);
            Totals plain = unrecordedRun(selection);

            assertThat(changed.failed()).as("%s", story).isEqualTo(plain.failed());
            spared += changed.count(Verdict.PASSED) < plain.count(Verdict.PASSED) ? 1 : 0;
        }
    }

    private void step(Random random) throws Exception {
        List<String> files = List.copyOf(broken.isEmpty() || random.nextInt(4) == 0 ? FILES.keySet() : broken);
        String file = files.get(random.nextInt(files.size()));
        String selection = SELECTIONS.get(random.nextInt(SELECTIONS.size()));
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
        return new Workspace(TomlSettings.apply(Project.in(directory), properties), directory, Notices.NONE);
    }

    private Totals run(String selection, Map<String, String> properties, int eventsUntilInterrupt) {
        Cancellation cancellation = new Cancellation();
        AtomicInteger events = new AtomicInteger();
        Totals totals = new TestRun(
                        Map.of("looped", workspace(properties)), Query.parse(selection), false, cancellation)
                .perform(
                        event -> {
                            if (events.getAndIncrement() == eventsUntilInterrupt) {
                                cancellation.cancel(Stop.SIGNAL);
                            }
                        },
                        workflow -> {});
        story.append("run \"" + selection + "\" " + properties + ": " + totals + "\n");
        assertThat(totals.abort()).isEmpty();
        return totals;
    }

    /** It leaves the project as it was, so that the loop learns nothing from it. */
    private Totals unrecordedRun(String selection) throws IOException {
        Path copy = top.resolve("copy");
        Folders.delete(copy);
        assertThat(NativeModule.execute(new ProcessBuilder(
                                "cp",
                                "-R",
                                "data",
                                "check.sh",
                                Files.createDirectory(copy).toString())
                        .directory(directory.toFile())))
                .isZero();
        Workspace workspace = workspace(Map.of());
        Inventory inventory = workspace.inventory(Query.parse(selection));
        List<Plan> plans = workspace.select(inventory, Query.parse(selection)).plans().stream()
                .map(plan -> plan.withLaunch(
                        Launch.in(copy).inheriting(plan.binary().launch().environment())))
                .toList();
        Totals totals = new Totals();
        workspace.run("looped", inventory, plans, totals, new Cancellation());
        return totals;
    }
}
