package dev.boostbridge.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Eclipse's real window, with the set-up of docs/ides.md. The screenshots are in target/screenshots. */
@Tag(Tools.MATRIX)
@Isolated("keys are sent at a fixed pace")
class EclipseIT {
    private static final String BINARY = "row: shop_tests";

    @TempDir
    Path workspace;

    private UserProject project;
    private EclipseWindow eclipse;

    @BeforeEach
    void importProject() throws Exception {
        project = UserProject.of("eclipse", workspace.resolve("project"));
        project.mvn(
                        "process-test-classes",
                        UserProject.DEPENDENCY_PLUGIN + ":build-classpath",
                        "-Dmdep.outputFile=target/class.path")
                .succeeded();
        String libraries = Stream.of(Files.readString(project.directory.resolve("target/class.path"))
                        .split(":", -1))
                .map(jar -> "<classpathentry kind=\"lib\" path=\"" + jar + "\"/>")
                .collect(joining());
        project.edit(".classpath", "</classpath>", libraries + "</classpath>");
        eclipse = new EclipseWindow(workspace);
        eclipse.open();
    }

    @AfterEach
    void closeEclipse() throws IOException {
        try {
            eclipse.screenshot("end");
        } finally {
            eclipse.close();
        }
    }

    @Test
    void runsTheTreeAndOpensItsLines() throws Exception {
        eclipse.await("jobs: none");
        eclipse.widenLeftView();
        eclipse.click("row: project", 1);
        eclipse.choose("alt+r", "Run A&s", "&. JUnit Test");
        assertThat(ran())
                .as("two classes stand for some cases")
                .containsExactlyInAnyOrder("adds_tax", "rounds_up", "counts", "runs_out");

        eclipse.keys("ctrl+shift+t");
        eclipse.await("window: Open Type");
        eclipse.keys("N", "a", "t", "i", "v", "e", "T", "e", "s", "t");
        // The dialog can lose a double-click on a slow machine.
        eclipse.click("line: NativeTest.*", 1);
        eclipse.keys("Return");
        eclipse.await("window: .*NativeTest.java.*");
        eclipse.choose("alt+r", "Run A&s", "&. JUnit Test");
        assertThat(ran()).containsExactly("adds_tax", "rounds_up", "counts", "runs_out");

        expandTree();
        eclipse.click(BINARY + " > Prices > adds_tax", 2);
        eclipse.await("cursor: 17: .*// BOOST_AUTO_TEST_CASE\\(adds_tax\\) \\{");
        eclipse.click(BINARY + " > Prices > rounds_up", 2);
        eclipse.await("cursor: 23: // +BOOST_TEST\\(cents == 105\\);");
        eclipse.await("line: org.opentest4j.AssertionFailedError: check cents == 105 has failed.*");
        eclipse.screenshot("failure-line");

        eclipse.click("button: Compare Actual.*", 1);
        eclipse.await("window: Result Comparison");
        eclipse.await("cursor: 1: 104");
        assertThat(eclipse.shown()).containsSubsequence("cursor: 1: 105", "cursor: 1: 104");
        eclipse.screenshot("comparison");
        eclipse.keys("Escape");

        eclipse.click(BINARY + " > Stock > runs_out", 1);
        eclipse.click("line: at .*\\(checks.hpp:5\\)", 2);
        eclipse.await("cursor: 5: // +BOOST_TEST\\(count > 0\\);");

        eclipse.click("button: Rerun Test - Failures First", 1);
        assertThat(ran()).containsExactly("adds_tax", "rounds_up", "counts", "runs_out");

        project.edit("tests/shop.cpp", "#include <fstream>", "#include <fstream>\n#include <string>");
        expandTree();
        runNode(BINARY + " > Stock");
        assertThat(ran()).containsExactly("counts", "runs_out");
        expandTree();
        runNode(BINARY + " > Stock > counts");
        assertThat(ran()).containsExactly("counts");
        expandTree();
        eclipse.click(BINARY + " > Stock > counts", 2);
        eclipse.await("cursor: 31: .*// BOOST_AUTO_TEST_CASE\\(counts\\) \\{");
    }

    /** The view may be drawn anew just after a run. */
    private void expandTree() throws Exception {
        for (int tries = 0;
                tries < 10 && eclipse.shown().stream().noneMatch(row -> row.matches(BINARY + " > Stock > counts"));
                tries++) {
            eclipse.click(BINARY, 1);
            eclipse.keys("asterisk");
        }
    }

    private void runNode(String row) throws Exception {
        eclipse.click(row, 1);
        eclipse.choose("Menu", "&Run");
    }

    /** The cases that the binary has started since the last call. */
    private List<String> ran() throws Exception {
        Path log = project.directory.resolve("ran");
        Programs.await("a case to run", () -> Files.exists(log));
        eclipse.awaitEndOfRun();
        List<String> names = Files.readAllLines(log);
        Files.delete(log);
        return names;
    }
}
