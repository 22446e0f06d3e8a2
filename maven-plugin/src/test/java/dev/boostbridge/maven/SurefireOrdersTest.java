package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurefireOrdersTest {
    private static final List<String> MARKERS = List.of("boosttest.cart_tests");
    private static final JavaTests JAVA =
            new JavaTests(List.of("shop/CartTests.class", "shop/TaxTest.class"), Map.of(), Map.of());

    private static final JavaTests NO_JAVA = new JavaTests(List.of(), Map.of(), Map.of());

    private static Parameters orders(Pom pom, JavaTests java, List<String> markers) {
        return new Parameters(
                SurefireOrders.of(pom.executions().get(0), java, markers).dom(),
                text -> Optional.of(text).filter(value -> !value.startsWith("${")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cart/totals,TaxTest#sure*,cart.cpp:9 | true  | TaxTest#sure*,boosttest/cart_tests.class
            !*ests*                              | true  | !shop/CartTests.class
            !cart_*                              | true  | !boosttest/none.class
            %regex[.*Tax.*]                      | true  | %regex[.*Tax.*],%regex[boosttest/cart_tests.class]
            TaxTest, !CartTests                  | false | TaxTest, !CartTests
            Cart/totals,!TaxTest                 | false | !TaxTest,boosttest/none.class
            """)
    void surefireGetsThePatternsThatAreAboutJava(String test, boolean hasCases, String patterns) {
        assertThat(orders(
                                new Pom().surefire("default-test", "").given("test", test),
                                JAVA,
                                hasCases ? MARKERS : List.of())
                        .text("test"))
                .isEqualTo(patterns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                     | **/Test*.java **/*Test.java **/*Tests.java **/*TestCase.java boosttest/**/*
            <includes><include>**/*Check.java</include></includes> | **/*Check.java boosttest/**/*
            <includes>%regex[.*Check.*]</includes>                 | %regex[.*Check.*] %regex[boosttest/.*]
            """)
    void theIncludesKeepAllThatTheyHad(String configuration, String includes) {
        assertThat(String.join(
                        " ",
                        orders(new Pom().surefire("default-test", configuration), JAVA, MARKERS)
                                .list("includes")))
                .isEqualTo(includes);
    }

    @Test
    void theExecutionThatWasAddedForTheCasesRunsNoJavaTest() {
        assertThat(orders(
                                new Pom()
                                        .surefire(SurefireWiring.ONLY_CASES, "")
                                        .given("test", "TaxTest,Cart"),
                                JAVA,
                                MARKERS)
                        .text("test"))
                .isEqualTo("boosttest/cart_tests.class");
    }

    @Test
    void onlyAJvmWithoutJavaTestsOrOptionsIsMadeLighter() {
        assertThat(orders(new Pom().surefire("a", ""), NO_JAVA, MARKERS).text("argLine"))
                .contains("SerialGC");
        assertThat(orders(new Pom().surefire("a", ""), JAVA, MARKERS).text("argLine"))
                .isEmpty();
        assertThat(orders(new Pom().surefire("a", "<argLine>-ea</argLine>"), NO_JAVA, MARKERS)
                        .text("argLine"))
                .isEqualTo("-ea");
    }

    @ParameterizedTest
    @CsvSource({
        "2.19.1, '', 2.22.2 or later",
        "3.5.6, <suiteXmlFiles><file>all.xml</file></suiteXmlFiles>, suiteXmlFiles"
    })
    void anExecutionThatWouldRunNoCaseSaysWhy(String version, String configuration, String advice) {
        assertThat(new Pom()
                        .version(version)
                        .surefire("a", configuration)
                        .executions()
                        .get(0)
                        .obstacle()
                        .orElseThrow())
                .contains(advice);
    }

    @ParameterizedTest
    @CsvSource({
        "<includeJUnit5Engines><e>junit-jupiter</e></includeJUnit5Engines>, includeJUnit5Engines lacks",
        "<excludeJUnit5Engines>boost-test</excludeJUnit5Engines>, excludeJUnit5Engines has",
        "<excludes><e>**/*Slow*</e><e>**/cart*</e></excludes>, exclude **/cart* matches",
        "'', ended early"
    })
    void aLostCaseGetsItsLikelyCause(String configuration, String cause) {
        MavenProject module = Pom.project("");

        assertThat(new SurefireSwitches(
                                new Pom()
                                        .surefire("unit", configuration)
                                        .executions()
                                        .get(0),
                                module,
                                false)
                        .whyNot(MARKERS.get(0)))
                .contains("surefire:test (unit)", cause);
    }
}
