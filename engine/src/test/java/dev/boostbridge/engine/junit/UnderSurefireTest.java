package dev.boostbridge.engine.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.junit.surefire.Demand;
import dev.boostbridge.engine.junit.surefire.MavenBuild;
import dev.boostbridge.engine.junit.surefire.SurefireRun;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.select.Term;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Both sides of a run under Surefire, in one JVM. */
class UnderSurefireTest implements SurefireRun.Switches {
    private static final String MARKER = "boosttest.generated";
    private static final Demand.Tags ANY = new Demand.Tags("", "");

    @TempDir
    Path directory;

    private FakeDisplay display;
    private MavenBuild build;
    private SurefireRun run;
    private Project project;
    private String id = "default-test";
    private int reruns;
    private String javaTest = "";
    private boolean spansModules;
    private Map<String, List<Demand.Share>> reserved = Map.of();

    private List<Demand.Share> excluded = List.of();
    private List<Demand.Share> anchored = List.of();
    private Demand.Repeats repeats = Demand.Repeats.NONE;

    @BoostTests("Cart")
    abstract static class Base {}

    static class InASuite extends Base {}

    @BeforeEach
    void beginBuild() {
        display = new FakeDisplay(directory);
        build = new MavenBuild(System.currentTimeMillis(), Optional.empty());
        run = new SurefireRun(build, display);
    }

    @AfterEach
    void endBuild() {
        run.abort(new BridgeException("the test is over"));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Path testClasses() {
        return project.buildDirectory().resolve("test-classes");
    }

    @Override
    public int reruns() {
        return reruns;
    }

    @Override
    public Path reportOf(String className) {
        return project.buildDirectory().resolve("TEST-" + className + ".xml");
    }

    @Override
    public String whyNot(String className) {
        return id + " has dropped " + className + ".";
    }

    @Override
    public boolean removesClasses() {
        return true;
    }

    @Override
    public boolean isDebugging() {
        return false;
    }

    private Trial trial(String... tree) throws IOException {
        return GeneratedTree.of(directory, List.of(tree)).trial();
    }

    private void use(Trial trial) {
        project = trial.set(Setting.HTML, directory.resolve("run.html").toString())
                .workspace()
                .project();
        ProjectFile.save(project.configuration());
    }

    private Demand demand(String test, Demand.Tags tags, boolean hasSuites) {
        List<Term> terms = Term.parse(test);
        return new Demand(
                Optional.of(new Demand.Direct(
                        new Demand.Share(terms, tags), repeats, name -> true, reserved, excluded, javaTest.isEmpty())),
                anchored,
                hasSuites,
                Optional.of(new Demand.Patterns(
                        terms, term -> term.text().equals(javaTest), term -> false, true, spansModules)));
    }

    private List<String> offer(String test) {
        return run.offer(project, demand(test, ANY, false), this);
    }

    private List<String> offerAnchor(String patterns, Demand.Tags tags, String... ownTags) {
        Demand.Share share = new Demand.Share("NativeIT", Term.parse(patterns), tags, Set.of(ownTags));
        return run.offer(project, new Demand(Optional.empty(), List.of(share), false, Optional.empty()), this);
    }

    private EngineExecutionResults fork(DiscoverySelector selector) throws IOException {
        return fork(kit -> kit.selectors(selector));
    }

    /** The engine finds the project by the class path, as in Surefire's JVM. */
    private EngineExecutionResults fork(UnaryOperator<EngineTestKit.Builder> request) throws IOException {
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
            return request.apply(EngineTestKit.engine(new BoostTestEngine(new SurefireHabits())))
                    .execute();
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    /** A whole execution. Returns the cases that it has reported. */
    private List<String> execute(List<String> markers) throws IOException {
        List<String> reported = new ArrayList<>();
        for (String marker : markers) {
            reported.addAll(names(fork(selectClass(marker)).testEvents().finished()));
        }
        run.takeBack(false);
        return reported;
    }

    private static List<String> names(Events events) {
        return events.map(event -> event.getTestDescriptor().getDisplayName()).toList();
    }

    private String page() throws IOException {
        return Files.readString(directory.resolve("run.html"));
    }

    @Test
    void theForkRunsWhatThePluginSelectedAndThePluginFinishesThePageAndTheReport() throws IOException {
        use(trial("Cart/adds", "Cart/totals fails", "other"));
        assertThat(offer("Cart")).containsExactly(MARKER);

        EngineExecutionResults results = fork(selectClass(MARKER));
        Files.writeString(
                reportOf(MARKER),
                "<testsuite tests=\"1\"><testcase name=\"Cart/totals\" classname=\"" + MARKER
                        + "\" time=\"0\"/></testsuite>");
        assertThat(run.takeBack(true)).isOne();
        run.end();

        assertThat(names(results.testEvents().succeeded())).containsExactly("Cart/adds");
        assertThat(names(results.testEvents().failed())).containsExactly("Cart/totals");
        assertThat(page()).contains("1 passed, 1 failed");
        assertThat(reportOf(MARKER)).content().contains("generated.cpp\" line=");
        assertThat(testClasses()).doesNotExist();
    }

    @Test
    void theForkRunsOnlyWhatThePluginFoundDue() throws IOException {
        trial("a", "b fails").run();
        use(trial("a", "b").set(Setting.ONLY, "failed"));

        assertThat(execute(offer(""))).containsExactly("b");
        run.end();
    }

    @ParameterizedTest
    @CsvSource({"a every=2, 1", "a fails, 0"})
    void aRerunIsToldTheAttemptThatWasMadeAlready(String tree, int passes) throws IOException {
        reruns = 1;
        use(trial(tree));
        offer("");
        assertThat(fork(selectClass(MARKER)).testEvents().failed().count()).isOne();

        fork(selectUniqueId("[engine:boost-test]/[binary:generated]/[case:a]"))
                .testEvents()
                .assertStatistics(tests -> tests.succeeded(passes).failed(1 - passes));
        assertThat(run.takeBack(false)).isEqualTo(1 - passes);
        assertThat(Files.readAllLines(directory.resolve("tree.ran"))).hasSize(2);
    }

    @Test
    void aBinaryThatCannotBeListedFailsAsATestAndOnThePage() throws IOException {
        use(new Trial(directory.resolve("generated"), directory));
        offer("");

        assertThat(names(fork(selectClass(MARKER)).testEvents().failed())).containsExactly("generated");
        assertThat(run.takeBack(true)).isOne();
        run.end();
        assertThat(page()).contains("1 problem outside the cases");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCaseThatNoForkRanFailsTheAuditAndThePage(boolean surefireHasFailed) throws IOException {
        use(trial("Cart/adds", "other"));
        offer("");
        run.takeBack(surefireHasFailed);

        assertThatThrownBy(run::end)
                .hasMessageContainingAll(
                        "2 Boost.Test cases have no verdict",
                        "generated#Cart/adds",
                        "default-test has dropped " + MARKER);
        assertThat(page()).contains("\"failed\":true");
    }

    @Test
    void aDamagedRecordFailsTheAuditThoughEachCaseHasAVerdict() throws IOException {
        use(trial("a"));
        offer("");
        fork(selectClass(MARKER));
        Files.writeString(Journal.allIn(project.workDirectory()).get(0).file(), "noise\n", StandardOpenOption.APPEND);
        run.takeBack(false);

        assertThatThrownBy(run::end).hasMessageContaining("cut off");
    }

    @Test
    void aLaterExecutionMakesUpForAnEarlierOneUnderAnotherName() throws IOException {
        use(trial("a"));
        offer("");
        run.takeBack(false);
        id = "second-try";

        List<String> markers = offer("");

        assertThat(markers).containsExactly("boosttest.second_try.generated");
        assertThat(execute(markers)).containsExactly("a");
        run.end();
    }

    @Test
    void tagsDivideTheCasesAndNoneRunsTwice() throws IOException {
        use(trial("a", "b @slow", "c @slow @db"));

        assertThat(execute(run.offer(project, demand("", new Demand.Tags("", "slow"), false), this)))
                .containsExactly("a");
        assertThat(execute(run.offer(project, demand("", new Demand.Tags("slow & !db", ""), false), this)))
                .containsExactly("b");
        assertThat(execute(offer(""))).containsExactly("c");
        assertThat(offer("")).isEmpty();
        run.end();
        assertThat(page()).contains("3 passed, 0 failed");
    }

    @ParameterizedTest
    @CsvSource({"NONE, ''", "FAILED, b", "ALL, a b"})
    void aLaterExecutionRepeatsWhatItIsToldTo(Demand.Repeats which, String cases) throws IOException {
        use(trial("a", "b fails"));
        execute(offer(""));
        repeats = which;

        assertThat(String.join(" ", execute(offer("")))).isEqualTo(cases);
    }

    @Test
    void aClassThatIsExcludedByAPatternOrByItsTagTakesItsCasesAlong() throws IOException {
        Demand.Tags quick = new Demand.Tags("", "slow");
        excluded = List.of(new Demand.Share("NativeIT", Term.parse("a"), quick, Set.of()));
        anchored = List.of(new Demand.Share("SlowTest", Term.parse("b"), quick, Set.of("slow")));
        use(trial("a", "b", "c"));

        assertThat(execute(run.offer(project, demand("", quick, false), this))).containsExactly("c");
    }

    @Test
    void aFailureOfALaterExecutionIsRemembered() throws IOException {
        use(trial("a", "b fails").set(Setting.JOBS, "2"));
        execute(offer("a"));
        execute(offer("b"));
        run.end();

        assertThat(trial("a", "b").set(Setting.ONLY, "failed").run().results).containsOnlyKeys("b");
    }

    @Test
    void aClassTakesItsCasesFromTheHomeButNotTheirPrerequisitesOrWhatItsTagsRefuse() throws IOException {
        Demand.Tags failsafes = new Demand.Tags("", "quick");
        reserved = Map.of("Failsafe", List.of(new Demand.Share("NativeIT", Term.parse("Db"), failsafes, Set.of())));
        use(trial("opens", "Db/reads needs=opens", "Db/pings @quick"));

        assertThat(execute(offer(""))).containsExactly("opens", "Db/pings");
        assertThat(display.notices).contains("1 Boost.Test case is left to Failsafe.");
        assertThat(execute(offerAnchor("Db", failsafes))).containsExactly("opens", "Db/reads");
    }

    @Test
    void theTagsOfAClassCountForItsCases() throws IOException {
        use(trial("a"));

        assertThat(offerAnchor("", new Demand.Tags("integration", ""))).isEmpty();
        run.takeBack(false);
        assertThat(execute(offerAnchor("", new Demand.Tags("integration", ""), "integration")))
                .containsExactly("a");
    }

    @Test
    void aMisspeltPatternOfAClassIsNamed() throws IOException {
        use(trial("a @integration"));
        offerAnchor("@integratoin", ANY);

        assertThat(display.notices).anyMatch(notice -> notice.contains("NativeIT") && notice.contains("@integration"));
    }

    @Test
    void noFilterOfTheLauncherRemovesWhatThePluginCountsOn() throws IOException {
        use(trial("a"));
        offer("");

        assertThat(names(fork(kit -> kit.selectors(selectClass(MARKER)).filters(TagFilter.includeTags("other")))
                        .testEvents()
                        .finished()))
                .containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource({"boost.test.filter, a, a", "boost.test.skip, true, ''"})
    void aParameterOfTheLauncherIsAChoice(String key, String value, String left) throws IOException {
        use(trial("a", "b"));
        offer("");

        assertThat(String.join(
                        " ",
                        names(fork(kit -> kit.selectors(selectClass(MARKER)).configurationParameter(key, value))
                                .testEvents()
                                .finished())))
                .isEqualTo(left);
        run.takeBack(false);
        run.end();
    }

    @ParameterizedTest
    @CsvSource({"Nightly, Cart/adds Cart/totals", "'Nightly,adds', Cart/totals", "'Nightly,Cart', ''"})
    void aClassThatOnlyTheForkFindsRunsWhatNoOtherDoes(String test, String cases) throws IOException {
        javaTest = "Nightly";
        use(trial("Cart/adds", "Cart/totals", "other"));
        run.offer(project, demand(test, ANY, true), this);

        assertThat(String.join(
                        " ",
                        names(fork(selectClass(InASuite.class)).testEvents().finished())))
                .isEqualTo(cases);
    }

    @Test
    void aJavaTestRunsThoughNoBinaryWorks() {
        javaTest = "PricesTest";
        use(new Trial(directory.resolve("absent*"), directory));

        assertThat(offer("PricesTest")).isEmpty();
    }

    @Test
    void aPatternThatMatchesNothingLeavesARedPage() throws IOException {
        use(trial("adds"));

        assertThatThrownBy(() -> offer("ads")).hasMessageContaining("No test matches");
        assertThat(page()).contains("\"failed\":true", "No test matches");
    }

    @ParameterizedTest
    @CsvSource({"second, 1 passed", "secnod, No test matches"})
    void aPatternHasToMatchInOneModuleAndThePageHasThemAll(String test, String outcome) throws IOException {
        spansModules = true;
        for (String name : List.of("first", "second", "third")) {
            run = new SurefireRun(build, display);
            use(GeneratedTree.of(directory.resolve(name), List.of(name)).trial());
            execute(offer(test));
            run.end();
        }

        assertThat(catchThrowable(() -> build.requireMatches(display)) == null).isEqualTo(test.equals("second"));
        assertThat(page()).contains(outcome);
    }

    @Test
    void aModuleThatTheBuildNeverReachedTurnsAGreenPageRed() throws IOException {
        use(trial("a"));
        execute(offer(""));
        run.end();
        build.stoppedBefore(List.of(), display);
        assertThat(page()).doesNotContain("\"failed\":true");

        build.stoppedBefore(List.of("later"), display);
        assertThat(page()).contains("\"failed\":true", "before the tests of later");
    }

    @Test
    void aBuildThatEndsBeforeItsTestsLeavesNoRecord() throws IOException {
        use(trial("a"));
        run.prepare(project, demand("", ANY, false));
        run.end();

        assertThat(Journal.allIn(project.workDirectory())).isEmpty();
    }

    @Test
    void aJournalThatCannotBeWrittenCostsNoBuild() throws IOException {
        use(trial("a"));
        Files.writeString(Journal.folderIn(project.workDirectory()), "");

        assertThat(execute(offer(""))).containsExactly("a");
        run.end();
    }

    @Test
    void aSkippedBuildLeavesNoClassOfAnEarlierOne() throws IOException {
        use(trial("a"));
        offer("");
        SurefireRun.withhold(project, this);

        assertThat(testClasses()).doesNotExist();
    }
}
