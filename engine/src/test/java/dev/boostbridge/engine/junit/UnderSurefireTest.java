package dev.boostbridge.engine.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.junit.surefire.SurefireRun;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Term;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Both sides of a run under Surefire, in one JVM. */
class UnderSurefireTest implements SurefireRun.Switches, SurefireRun.OtherTests {
    private static final String MARKER = "boosttest.generated";

    @TempDir
    Path directory;

    private int reruns;
    private boolean toleratesFailures;
    private String javaTest = "";

    @Override
    public Path testClasses() {
        return directory.resolve("target/test-classes");
    }

    @Override
    public int reruns() {
        return reruns;
    }

    @Override
    public boolean mustMatch() {
        return true;
    }

    @Override
    public boolean toleratesFailures() {
        return toleratesFailures;
    }

    @Override
    public List<String> groups() {
        return List.of();
    }

    @Override
    public Path reportOf(String className) {
        return directory.resolve("target/TEST-" + className + ".xml");
    }

    @Override
    public boolean isDebugging() {
        return false;
    }

    @Override
    public boolean isEmpty() {
        return javaTest.isEmpty();
    }

    @Override
    public boolean matches(Term term) {
        return term.text().equals(javaTest);
    }

    @Override
    public Query query(List<Term> terms) {
        return Query.of(terms);
    }

    private Trial trial(String... tree) throws IOException {
        return GeneratedTree.of(directory, List.of(tree)).trial();
    }

    private SurefireRun begin(Trial trial, String test) {
        Project project = trial.set(Setting.HTML, "target/run.html").workspace().project();
        ProjectFile.save(project.configuration());
        return new SurefireRun(project, Term.parse(test), System.currentTimeMillis(), this, new FakeDisplay(directory));
    }

    /** The engine finds the project by the class path, as in Surefire's JVM. */
    private EngineExecutionResults fork(DiscoverySelector selector) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {testClasses().toUri().toURL()}, own) {
                    @Override
                    public Enumeration<URL> getResources(String name) throws IOException {
                        return name.isEmpty() ? findResources(name) : super.getResources(name);
                    }
                }) {
            thread.setContextClassLoader(loader);
            return EngineTestKit.engine(new BoostTestEngine(new SurefireHabits()))
                    .selectors(selector)
                    .execute();
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    private static List<String> names(org.junit.platform.testkit.engine.Events events) {
        return events.map(event -> event.getTestDescriptor().getDisplayName()).toList();
    }

    private String page() throws IOException {
        return Files.readString(directory.resolve("target/run.html"));
    }

    @Test
    void theForkRunsWhatThePluginSelectedAndThePluginFinishesThePageAndTheReport() throws IOException {
        SurefireRun run = begin(trial("Cart/adds", "Cart/totals fails", "other"), "Cart");
        assertThat(run.prepare(this)).containsExactly(MARKER);
        EngineExecutionResults results = fork(selectClass(MARKER));
        Files.writeString(
                reportOf(MARKER),
                "<testsuite tests=\"1\"><testcase name=\"Cart/totals\" classname=\"" + MARKER
                        + "\" time=\"0\"/></testsuite>");
        run.end(true);

        assertThat(names(results.testEvents().succeeded())).containsExactly("Cart/adds");
        assertThat(names(results.testEvents().failed())).containsExactly("Cart/totals");
        assertThat(page()).contains("1 passed, 1 failed");
        assertThat(reportOf(MARKER)).content().contains("generated.cpp\" line=");
    }

    @Test
    void theForkRunsOnlyWhatThePluginFoundDue() throws IOException {
        trial("a", "b fails").run();
        SurefireRun run = begin(trial("a", "b").set(Setting.ONLY, "failed"), "");
        run.prepare(this);

        assertThat(names(fork(selectClass(MARKER)).testEvents().finished())).containsExactly("b");
        run.end(true);
    }

    @ParameterizedTest
    @CsvSource({"a every=2, 1", "a fails, 0"})
    void aRerunIsToldTheAttemptThatWasMadeAlready(String tree, int passes) throws IOException {
        reruns = 1;
        SurefireRun run = begin(trial(tree), "");
        run.prepare(this);
        assertThat(fork(selectClass(MARKER)).testEvents().failed().count()).isOne();

        fork(selectUniqueId("[engine:boost-test]/[binary:generated]/[case:a]"))
                .testEvents()
                .assertStatistics(tests -> tests.succeeded(passes).failed(1 - passes));
        run.end(true);
        assertThat(Files.readAllLines(directory.resolve("tree.ran"))).hasSize(2);
    }

    @Test
    void aBinaryThatCannotBeListedFailsAsATestAndOnThePage() throws IOException {
        SurefireRun run = begin(new Trial(directory.resolve("generated"), directory), "");
        run.prepare(this);

        assertThat(names(fork(selectClass(MARKER)).testEvents().failed())).containsExactly("generated");
        run.end(true);
        assertThat(page()).contains("1 problem outside the cases");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBinaryThatNoForkRanIsLostIfSurefireHasFailedAndElseLeftOutByAFilter(boolean surefireHasFailed)
            throws IOException {
        SurefireRun run = begin(trial("a"), "");
        run.prepare(this);
        run.end(surefireHasFailed);

        assertThat(page()).contains("\"failed\":" + surefireHasFailed);
    }

    @ParameterizedTest
    @CsvSource({"a fails, false, true", "a fails, true, false", "a, false, false"})
    void aFailureInTheRecordFailsTheBuildEvenIfSurefireHasPassed(String tree, boolean isTolerated, boolean fails)
            throws IOException {
        toleratesFailures = isTolerated;
        SurefireRun run = begin(trial(tree), "");
        run.prepare(this);
        fork(selectClass(MARKER));

        assertThat(catchThrowable(() -> run.end(false)) instanceof BridgeException)
                .isEqualTo(fails);
    }

    @Test
    void aJavaTestRunsThoughNoBinaryWorks() {
        javaTest = "PricesTest";
        SurefireRun run = begin(new Trial(directory.resolve("absent*"), directory), "PricesTest");

        assertThat(run.prepare(this)).isEmpty();
        run.end(true);
    }

    @Test
    void aPatternThatMatchesNothingLeavesARedPage() throws IOException {
        SurefireRun run = begin(trial("adds"), "ads");

        assertThatThrownBy(() -> run.prepare(this)).isInstanceOfSatisfying(BridgeException.class, run::abort);
        assertThat(page()).contains("\"failed\":true", "No test matches");
    }

    @Test
    void aSkippedBuildLeavesNoClassOfAnEarlierOne() throws IOException {
        SurefireRun run = begin(trial("a"), "");
        run.prepare(this);
        run.end(true);
        SurefireRun.skip(trial("a").workspace().project(), this);

        assertThat(testClasses().resolve("boosttest")).isEmptyDirectory();
    }
}
