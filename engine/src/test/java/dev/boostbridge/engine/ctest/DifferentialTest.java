package dev.boostbridge.engine.ctest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.config.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

/** Generates registrations, and holds the bridge to real CTest. {@code -Ddifferential.projects=500} tries more. */
class DifferentialTest {
    private static final List<String> CASES = List.of("one", "two", "off", "three", "four", "five");
    private static final List<String> FILTERS = List.of(
            "",
            "",
            "",
            "A",
            "B",
            "A/one",
            "A/two",
            "A/off",
            "B/three",
            "B/four",
            "five",
            "A/one,two",
            "*/t*",
            "@unit",
            "@slow",
            "!A",
            "!@slow",
            "A:!A/two",
            "+A/off",
            "B:!B/three",
            "five:A/one");
    private static final List<String> LAUNCHERS = List.of(
            "",
            "",
            "",
            "",
            "sh ${CMAKE_SOURCE_DIR}/forward.sh ",
            "timeout 60 ",
            "env TAG=wrapped ",
            "${CMAKE_COMMAND} -E env TAG=wrapped ",
            "sh ${CMAKE_SOURCE_DIR}/fixed.sh ");
    private static final List<String> EXPECTATIONS = List.of(
            "WILL_FAIL ON",
            "SKIP_RETURN_CODE 77",
            "SKIP_REGULAR_EXPRESSION \"marker [0-9]+\"",
            "FAIL_REGULAR_EXPRESSION \"marker;leak\"",
            "FAIL_REGULAR_EXPRESSION failure",
            "PASS_REGULAR_EXPRESSION \"No errors detected\"",
            "PASS_REGULAR_EXPRESSION \"Running.*marker 42\"",
            "PASS_REGULAR_EXPRESSION \"1 failure is detected\"",
            "WILL_FAIL ON FAIL_REGULAR_EXPRESSION marker");

    @TempDir
    Path directory;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("differential.projects", 25));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.MethodSource("seeds")
    void agreesWithCTest(int seed) throws IOException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int jobs = 1 + random.nextInt(2);
        String entries = entries(random);
        CMakeProject project = new CMakeProject(directory, entries)
                .set(Setting.OTHER_TESTS, "run")
                .set(Setting.JOBS, "" + jobs)
                .run("");
        Set<String> ours = takeTrace();
        boolean ctestPasses = project.passesUnderCTest(jobs);
        Set<String> theirs = takeTrace();
        String story = entries + project.verdicts() + "\n" + project.problems + "\n"
                + Files.readString(directory.resolve("ctest.log"));

        // CTest cannot see a case that no entry runs.
        boolean wePass = project.problems.isEmpty()
                && project.results.entrySet().stream()
                        .noneMatch(entry -> entry.getValue().failed() && !project.unclaimed.contains(entry.getKey()));
        assertThat(wePass).as(story).isEqualTo(ctestPasses);
        assertThat(ours).as(story).containsAll(theirs);
    }

    /** What ran, and with which settings. */
    private Set<String> takeTrace() throws IOException {
        Path trace = directory.resolve("trace");
        Set<String> lines = Files.exists(trace) ? Set.copyOf(Files.readAllLines(trace)) : Set.of();
        for (String file : List.of("trace", "made", "ordered")) {
            Files.deleteIfExists(directory.resolve(file));
        }
        return lines;
    }

    private static String entries(Random random) {
        StringBuilder text = new StringBuilder("set(s ${CMAKE_SOURCE_DIR})\n");
        List<String> entries = new ArrayList<>();
        boolean hasFixture = random.nextInt(3) == 0;
        boolean hasOrder = random.nextInt(4) == 0;
        if (hasFixture) {
            entries.add(
                    random.nextBoolean()
                            ? entry(
                                    "up",
                                    "${u} -t five",
                                    "MAKES=${s}/made" + (random.nextInt(5) == 0 ? ";FAILS=five" : ""),
                                    "FIXTURES_SETUP f")
                            : entry(
                                    "up",
                                    random.nextInt(5) == 0 ? "false" : "touch ${s}/made",
                                    "",
                                    "FIXTURES_SETUP f"));
            entries.add(entry("down", random.nextInt(8) == 0 ? "false" : "rm -f ${s}/made", "", "FIXTURES_CLEANUP f"));
        }
        if (hasOrder) {
            entries.add(entry("early", "${t} -t A/one", "MAKES=${s}/ordered", ""));
        }
        for (int i = random.nextInt(4); i >= 0; i--) {
            entries.add(
                    random.nextInt(8) == 0
                            ? entry(
                                    "e" + i,
                                    "sh -c \"echo marker 1; exit " + oneOf(random, List.of("0", "0", "1", "77")) + "\"",
                                    "",
                                    random.nextBoolean() ? oneOf(random, EXPECTATIONS) : "")
                            : boostEntry("e" + i, random, hasFixture, hasOrder));
        }
        Collections.shuffle(entries, random);
        entries.forEach(text::append);
        return text + wholeProject(random);
    }

    /** What CTest reads beside its entries. */
    private static String wholeProject(Random random) {
        String custom = oneOf(
                random,
                List.of(
                        "",
                        "",
                        "",
                        "set(CTEST_CUSTOM_TESTS_IGNORE e0)",
                        "set(CTEST_CUSTOM_TESTS_IGNORE e1 gone)",
                        "set(CTEST_CUSTOM_PRE_TEST \\\"touch ${s}/ordered\\\")",
                        "set(CTEST_CUSTOM_PRE_TEST true false)",
                        "set(CTEST_CUSTOM_POST_TEST true)"));
        return (custom.isEmpty() ? "" : "file(WRITE ${CMAKE_BINARY_DIR}/CTestCustom.cmake \"" + custom + "\")\n")
                + (random.nextInt(4) == 0 ? "set(DART_TESTING_TIMEOUT 60 CACHE STRING \"\")\ninclude(CTest)\n" : "");
    }

    private static String boostEntry(String name, Random random, boolean hasFixture, boolean hasOrder) {
        String filter = random.nextInt(25) == 0 ? "A/gone" : oneOf(random, FILTERS);
        List<String> variables = new ArrayList<>();
        List<String> properties = new ArrayList<>();
        String command = oneOf(random, LAUNCHERS) + oneOf(random, List.of("${t}", "${t}", "${u}"));
        if (!filter.isEmpty() && random.nextInt(4) == 0) {
            variables.add("BOOST_TEST_RUN_FILTERS=" + filter);
        } else if (!filter.isEmpty()) {
            command += " --run_test=" + filter;
        }
        command += oneOf(
                random, List.of("", "", "", "", " --log_level=all", " -l message", " --report_level=short", " -- own"));
        boolean isJudged = random.nextInt(3) == 0;
        if (isJudged) {
            properties.add(oneOf(random, EXPECTATIONS));
        }
        if (random.nextInt(isJudged ? 1 : 5) == 0) {
            variables.add(
                    oneOf(random, List.of("FAILS", "FAILS", "PRINTS", "PRINTS", "LOGS", "EXITS", "CRASHES", "THROWS"))
                            + "=" + oneOf(random, CASES));
        }
        if (random.nextInt(4) == 0) {
            variables.add("TAG=" + name);
        }
        if (hasFixture && random.nextBoolean()) {
            variables.add("NEEDS=${s}/made");
            properties.add("FIXTURES_REQUIRED f");
        } else if (hasOrder && random.nextBoolean()) {
            variables.add("NEEDS=${s}/ordered");
            properties.add("DEPENDS early");
        }
        if (random.nextInt(4) == 0) {
            variables.add("LOCK=${s}/lock");
            properties.add(oneOf(random, List.of("RESOURCE_LOCK l", "RUN_SERIAL ON")));
        }
        properties.add(oneOf(
                random,
                List.of(
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "DISABLED ON",
                        "LABELS x",
                        "TIMEOUT 60",
                        "REQUIRED_FILES ${s}/" + oneOf(random, List.of("t", "t", "gone")))));
        return entry(name, command, String.join(";", variables), String.join(" ", properties));
    }

    private static String entry(String name, String command, String variables, String properties) {
        return "add_test(NAME " + name + " COMMAND " + command + ")\nset_tests_properties(" + name
                + " PROPERTIES ENVIRONMENT \"TRACE=${s}/trace" + (variables.isEmpty() ? "" : ";" + variables) + "\" "
                + properties + ")\n";
    }

    private static String oneOf(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
