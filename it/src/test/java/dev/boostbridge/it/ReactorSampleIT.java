package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReactorSampleIT {
    private static final String JAVA = "billsWhatTheNativeCodeComputes pass";
    private static final String SMALL = "Prices/small_use_pays_the_full_price pass";
    private static final String LARGE = "Prices/large_use_gets_cheaper pass";
    private static final String INTEGRATION = "Readings/a_quarter_adds_up";

    @TempDir
    Path directory;

    @Test
    @Tag(Tools.THOROUGH)
    void buildsWithTheSystemsMaven() throws Exception {
        UserProject project = UserProject.sample("reactor", directory);
        project.mvn("package", "-Prelease", "-DskipTests").reported();
        assertThat(directory.resolve("native/target/cmake/Release/tariff_tests"))
                .doesNotExist();
        assertThat(directory.resolve("native/target/classes/native/libtariff.so"))
                .hasSameBinaryContentAs(directory.resolve("native/target/cmake/Release/libtariff.so"));

        runsEachTestInItsPlace(project);

        project.mvn("test").reported(SMALL, LARGE, JAVA);
        project.mvn("test", "-Dtest=TariffTest").reported(JAVA);
        // This version of Failsafe is not skipped by skipTests.
        project.write("native/src/test/data/readings.txt", "1");
        project.mvn("verify", "-DskipTests").reported(INTEGRATION + " failure");
        project.mvn("verify", "-DskipITs").reported(SMALL, LARGE, JAVA);
    }

    @ParameterizedTest
    @Tag(Tools.MATRIX)
    @ValueSource(strings = {"maven3.9", "maven4"})
    void buildsWithOtherMavens(String maven) throws Exception {
        runsEachTestInItsPlace(UserProject.sample("reactor", directory).maven(Tools.home(maven)));
    }

    private void runsEachTestInItsPlace(UserProject project) throws Exception {
        Build build =
                project.mvn("verify", "-Dboost.test.html=run.html").reported(SMALL, LARGE, INTEGRATION + " pass", JAVA);
        assertThat(build.named(INTEGRATION).place()).startsWith("native/src/test/cpp/tariff_tests.cpp:");
        assertThat(directory.resolve("native/target/failsafe-reports/TEST-boosttest.tariff_tests.xml"))
                .content()
                .contains(INTEGRATION)
                .doesNotContain("Prices");
        assertThat(directory.resolve("billing/target/site/jacoco/jacoco.csv"))
                .content()
                .containsPattern("Tariff,0,[1-9]");
        assertThat(directory.resolve("run.html")).content().contains("3 passed, 0 failed");

        project.mvn("test", "-Dtest=Prices/large*").reported(LARGE);
        assertThat(project.mvn("test", "-Dtest=Prices/lagre")
                        .failedSaying("Prices/large_use_gets_cheaper")
                        .console())
                .containsOnlyOnce("No test matches");
    }
}
