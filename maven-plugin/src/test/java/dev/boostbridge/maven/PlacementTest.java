package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.junit.surefire.Demand;
import dev.boostbridge.engine.select.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
    private static final String HOME = "<test>${boost.test.classes}</test>";
    private static final String FAILSAFE = "failsafe:integration-test (default)";

    private final Pom pom = new Pom();
    private final List<String> classFiles = new ArrayList<>(List.of("CartTest.class", "CartIT.class"));
    private final Map<String, JavaTests.Anchor> anchors = new TreeMap<>();
    private final Map<String, Set<String>> suites = new HashMap<>();
    private String configured = "";

    private void anchor(String name, String patterns) {
        classFiles.add(name + ".class");
        anchors.put(name + ".class", new JavaTests.Anchor(name, patterns, Set.of()));
    }

    /** Of each execution that is not skipped, in turn. */
    private List<Demand> demands() {
        Placement placement = new Placement(pom.executions(), Term.parse(configured), false);
        return pom.executions().stream()
                .filter(execution -> !execution.skips())
                .map(execution -> placement.take(execution, new JavaTests(classFiles, anchors, suites)))
                .toList();
    }

    private static List<String> anchorsOf(Demand demand) {
        return demand.anchored().stream().map(Demand.Share::className).toList();
    }

    private static List<String> reservedBy(Demand demand) {
        return demand.direct().orElseThrow().reserved().entrySet().stream()
                .flatMap(other -> other.getValue().stream().map(share -> other.getKey() + " " + share.terms()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', false",
        "'', <includes><include>**/*</include></includes>, true",
        "<excludedGroups>db</excludedGroups>, <groups>db</groups>, true",
        "<excludedGroups>broken</excludedGroups>, '', false",
        "<groups>db</groups>, <groups>db</groups>, false",
        "'', <groups>db</groups><suiteXmlFiles>all.xml</suiteXmlFiles>, false"
    })
    void failsafeGetsWhatIsLeftOnlyWhereAJavaTestCouldRunThere(String surefire, String failsafe, boolean gets) {
        pom.surefire("default-test", surefire).failsafe(failsafe);

        assertThat(demands()).map(demand -> demand.direct().isPresent()).containsExactly(true, gets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<skip>true</skip>", "<excludes><exclude>**/*</exclude></excludes>"})
    void theHomeIsTheFirstExecutionThatIsNotSwitchedOff(String off) {
        String narrow = "<includes><include>**/unit/*</include></includes>";
        pom.surefire("default-test", off).surefire("unit", narrow).surefire("other", narrow);
        List<Demand> demands = demands();

        assertThat(demands.get(demands.size() - 2).direct()).isPresent();
        assertThat(demands).filteredOn(demand -> demand.direct().isPresent()).hasSize(1);
    }

    @Test
    void aClassNamedForFailsafeTakesItsCasesThereEvenIfThatIsSkipped() {
        anchor("NativeIT", "@db");
        pom.surefire("default-test", "").failsafe("");

        assertThat(demands()).map(PlacementTest::anchorsOf).containsExactly(List.of(), List.of("NativeIT"));
        pom.given("skipITs", "true");
        assertThat(reservedBy(demands().get(0))).containsExactly(FAILSAFE + " [@db]");
    }

    @Test
    void aNameTakesACaseFromItsClassButNotFromAMarkedHome() {
        anchor("NativeIT", "@db");
        assertThat(reservedBy(new Placement(
                                pom.given("test", "reads")
                                        .surefire("default-test", "")
                                        .failsafe("")
                                        .executions(),
                                List.of(),
                                false)
                        .of(pom.executions().get(0), new JavaTests(classFiles, anchors, suites))))
                .isEmpty();

        pom.surefire("second", HOME);
        assertThat(reservedBy(demands().get(0))).containsExactly("surefire:test (second) [reads]");
    }

    @ParameterizedTest
    @CsvSource({"CartIT, false, ''", "Native*, false, NativeIT", "Cart/totals, true, ''", "!CartIT, true, NativeIT"})
    void failsafesOwnPatternsChoose(String test, boolean isDirect, String anchored) {
        anchor("NativeIT", "@db");
        pom.surefire("default-test", "").failsafe("").given("it.test", test);
        Demand demand = demands().get(1);

        assertThat(demand.direct().isPresent()).isEqualTo(isDirect);
        assertThat(String.join("", anchorsOf(demand))).isEqualTo(anchored);
        assertThat(demand.patterns().orElseThrow().spanModules()).isFalse();
    }

    @Test
    void aMarkedFailsafeTakesItsOwnPatternsOrElseThoseOfSurefire() {
        pom.surefire("default-test", "").failsafe(HOME).given("test", "Cart");
        assertThat(demands().get(1).direct().orElseThrow().share().terms()).isEqualTo(Term.parse("Cart"));

        pom.given("it.test", "CartIT");
        assertThat(demands().get(1).direct().orElseThrow().share().terms()).isEqualTo(Term.parse("CartIT"));
    }

    @Test
    void aWildcardSelectsAClassWhichKeepsTheExclusions() {
        anchor("NativeTest", "@smoke");
        pom.surefire("default-test", "").given("test", "Nat*,!slow");

        assertThat(demands().get(0).anchored())
                .singleElement()
                .extracting(Demand.Share::terms)
                .isEqualTo(Term.parse("@smoke,!slow"));
    }

    @Test
    void theBlocksOwnSelectionHoldsAgainstAClassForTheIde() {
        anchor("NativeTest", "");
        configured = "Cart";
        pom.surefire("default-test", "");

        assertThat(demands().get(0).anchored()).isEmpty();
    }

    @Test
    void aSkippedDefaultExecutionKeepsNoCase() {
        anchor("NativeTest", "");
        pom.surefire("default-test", "<skip>true</skip>")
                .surefire("unit", "<includes><include>**/unit/*</include></includes>");

        assertThat(reservedBy(demands().get(0))).isEmpty();
    }

    @Test
    void whatWasLeftToAnExecutionRunsThereThoughTheForecastWasWrong() {
        anchor("NativeIT", "@db");
        JavaTests java = new JavaTests(classFiles, anchors, suites);
        Placement placement =
                new Placement(pom.surefire("default-test", "").failsafe("").executions(), List.of(), false);
        placement.take(pom.executions().get(0), java);
        TestExecution real = new Pom()
                .failsafe("<includes><include>**/*Other</include></includes>")
                .executions()
                .get(0);

        assertThat(anchorsOf(placement.take(real, java))).containsExactly("NativeIT");
    }

    @Test
    void newPatternsRepeatACaseAndAStrictExecutionAFailedOne() {
        pom.surefire("default-test", "")
                .surefire("again", "")
                .failsafe("")
                .given("test", "Cart")
                .given("it.test", "Cart/adds");

        assertThat(demands())
                .map(demand -> demand.direct().orElseThrow().repeats())
                .containsExactly(Demand.Repeats.ALL, Demand.Repeats.FAILED, Demand.Repeats.ALL);
        pom.given("maven.test.failure.ignore", "true");
        assertThat(demands().get(1).direct().orElseThrow().repeats()).isEqualTo(Demand.Repeats.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "surefire.includes, **/CartTest.java, false",
        "surefire.includes, **/*Test.java, true",
        "surefire.includes, **/shop*, true",
        "surefire.excludes, **/shop*, true",
        "surefire.excludes, **/*Test.java, true",
        "surefire.excludes, '**/*Test.java,**/shop*', false"
    })
    void aBinaryIsLeftOutOnlyByWhatWouldLeaveOutAJavaTest(String property, String value, boolean isWanted) {
        pom.surefire("default-test", "").given(property, value);

        assertThat(demands()
                        .get(0)
                        .direct()
                        .filter(direct -> direct.takesClass().test("boosttest.shop_tests"))
                        .isPresent())
                .isEqualTo(isWanted);
    }

    @Test
    void aSuiteCountsOnlyWhereItIsSelected() {
        classFiles.add("Nightly.class");
        suites.put("Nightly.class", Set.of());
        pom.surefire("default-test", "");
        assertThat(demands().get(0).hasSuites()).isFalse();

        pom.given("test", "Nightly");
        assertThat(demands().get(0).hasSuites()).isTrue();
    }

    @Test
    void aSuiteOfFailsafeTakesTheCasesOfItsClassesThere() {
        anchor("NativeChecks", "@db");
        classFiles.add("AllIT.class");
        suites.put("AllIT.class", TestClasses.membersOf("Lorg/junit/platform/suite/api/SelectClasses; LNativeChecks;"));
        pom.surefire("default-test", "").failsafe("");

        assertThat(reservedBy(demands().get(0))).containsExactly(FAILSAFE + " [@db]");
        assertThat(anchorsOf(demands().get(1))).containsExactly("NativeChecks");
        assertThat(TestClasses.membersOf("suite/api/SelectClasses; suite/api/IncludeTags; LNativeChecks;"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMissWaitsForTheEndOfTheBuildOnlyWhereAnotherModuleMayMatch(boolean hasSeveralModules) {
        List<TestExecution> executions =
                pom.surefire("default-test", "").given("test", "Cart").executions();

        assertThat(new Placement(executions, List.of(), hasSeveralModules)
                        .take(executions.get(0), new JavaTests(classFiles, anchors, suites))
                        .patterns()
                        .orElseThrow()
                        .spanModules())
                .isEqualTo(hasSeveralModules);
    }

    @Test
    void aPatternThatExcludesAClassExcludesItsCases() {
        anchor("NativeIT", "@db");
        pom.failsafe("").given("it.test", "!NativeIT");

        assertThat(demands().get(0).direct().orElseThrow().excluded())
                .map(Demand.Share::className)
                .containsExactly("NativeIT");
    }
}
