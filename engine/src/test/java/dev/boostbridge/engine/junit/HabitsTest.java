package dev.boostbridge.engine.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.NativeModule;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

class HabitsTest {
    @TempDir
    Path directory;

    @BoostTests("Store/count")
    static class Miscount {}

    @BoostTests("Store/count, Trees/blossom")
    static class Overlapping {}

    @BoostTests("Trees/blossom, no_such_case")
    static class Misspelt {}

    private EngineExecutionResults run(Habits habits, Class<?> anchor, String jobs) {
        return EngineTestKit.engine(new BoostTestEngine(habits))
                .configurationParameters(Map.of(
                        "boost.test.binaries",
                        NativeModule.shared("orchard").executable().toString(),
                        "boost.test.jobs",
                        jobs,
                        "boost.test.html",
                        directory.resolve("run.html").toString()))
                .selectors(selectClass(anchor))
                .execute();
    }

    private static Throwable failureIn(EngineExecutionResults results) {
        return results.testEvents()
                .failed()
                .list()
                .get(0)
                .getRequiredPayload(TestExecutionResult.class)
                .getThrowable()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.maven.surefire.booter.ForkedBooter, SurefireHabits",
        "org.eclipse.jdt.internal.junit.runner.RemoteTestRunner, EclipseHabits",
        "org.gradle.process.Worker, GradleHabits",
        "com.intellij.junit5.JUnit5IdeaTestRunner, IntelliJHabits",
        "example.Main, Habits"
    })
    void aLauncherIsKnownByTheClassThatCalls(String caller, String habits) {
        assertThat(Launchers.habitsOf(caller).getClass().getSimpleName()).isEqualTo(habits);
    }

    @Test
    void gradleGetsMethodsThatNameTheirBinary() {
        TestDescriptor count = run(new GradleHabits(), Miscount.class, "1")
                .testEvents()
                .failed()
                .list()
                .get(0)
                .getTestDescriptor();

        assertThat(count.getSource()).contains(MethodSource.from(Miscount.class.getName(), "orchard.Store.count"));
    }

    @Test
    void reportsFileACaseUnderItsBinaryAndItsSuite() {
        assertThat(run(new Habits(), Miscount.class, "1")
                        .testEvents()
                        .failed()
                        .map(event -> event.getTestDescriptor()
                                .getParent()
                                .orElseThrow()
                                .getLegacyReportingName()))
                .containsExactly("orchard.Store");
    }

    @Test
    void aSurefireWithoutThePluginGetsAFlatTreeAndFramesOfTheRepository() {
        EngineExecutionResults results = run(new SurefireHabits(), Miscount.class, "1");

        assertThat(results.testEvents()
                        .failed()
                        .map(event -> event.getTestDescriptor().getDisplayName()))
                .containsExactly("Store/count");
        assertThat(failureIn(results).getStackTrace()[0].getClassName()).endsWith("src.test.cpp.Case");
    }

    @Test
    void eclipseGetsEachCaseFromOneClassAndMessagesWithoutAPath() {
        assertThat(failureIn(run(new EclipseHabits(), Miscount.class, "1"))).hasMessageStartingWith("check crates");
        run(new EclipseHabits(), Overlapping.class, "1")
                .testEvents()
                .assertStatistics(tests -> tests.succeeded(1).failed(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void intelliJGetsOutputAsEntriesWithAnyNumberOfJobs(String jobs) {
        EngineExecutionResults results = run(new IntelliJHabits(), Overlapping.class, jobs);

        results.testEvents().assertStatistics(tests -> tests.succeeded(1).failed(1));
        assertThat(results.allEvents()
                        .reportingEntryPublished()
                        .map(event -> event.getRequiredPayload(ReportEntry.class)
                                .getKeyValuePairs()
                                .get("output")))
                .anyMatch(text -> text.contains("barn opens"));
    }

    @Test
    void aFailureOfDiscoveryIsOnThePageToo() {
        run(new Habits(), Misspelt.class, "1")
                .testEvents()
                .assertStatistics(tests -> tests.succeeded(1).failed(1));

        assertThat(directory.resolve("run.html")).content().contains("\"failed\":true", "no_such_case");
    }
}
