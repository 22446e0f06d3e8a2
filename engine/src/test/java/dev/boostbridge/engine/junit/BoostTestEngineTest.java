package dev.boostbridge.engine.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.boostbridge.BoostTestException;
import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.NativeModule;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

class BoostTestEngineTest {
    private static final NativeModule ORCHARD = NativeModule.shared("orchard");
    private static final String BINARY = "[engine:boost-test]/[binary:orchard]";

    @BoostTests
    static class Everything {}

    @BoostTests("Store/count, weigh, inspect")
    static class Failing {}

    private static EngineTestKit.Builder engine(DiscoverySelector... selectors) {
        return EngineTestKit.engine("boost-test")
                .configurationParameter(
                        "boost.test.binaries", ORCHARD.executable().toString())
                .selectors(selectors);
    }

    private static List<String> names(Stream<Event> events) {
        return events.map(event -> event.getTestDescriptor().getLegacyReportingName())
                .toList();
    }

    private static List<Throwable> failures(EngineExecutionResults results) {
        return results.allEvents()
                .failed()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow())
                .toList();
    }

    @Test
    void theTreeIsNestedWithStableIdsAndSources() {
        EngineExecutionResults results = engine(selectClass(Everything.class)).execute();
        results.testEvents()
                .assertStatistics(tests -> tests.succeeded(8).failed(4).skipped(5));
        results.containerEvents()
                .assertStatistics(containers -> containers.started(6).succeeded(6));
        TestDescriptor count = results.testEvents().failed().list().get(0).getTestDescriptor();
        assertThat(count.getUniqueId()).hasToString(BINARY + "/[suite:Store]/[case:count]");
        assertThat(count.getParent().orElseThrow().getDisplayName()).isEqualTo("Store");
        assertThat(count.getSource())
                .contains(
                        FileSource.from(ORCHARD.source().toFile(), FilePosition.from(ORCHARD.lineOf("CASE(count) {"))));
    }

    @Test
    void failuresShowTheValuesAndTheNativeLines() {
        List<Throwable> failures = failures(engine(selectClass(Failing.class)).execute());
        AssertionFailedError miscount = (AssertionFailedError) failures.get(0);
        assertThat(miscount.getActual().getValue()).isEqualTo("11");
        assertThat(miscount.getExpected().getValue()).isEqualTo("12");
        assertThat(miscount.getStackTrace())
                .singleElement()
                .hasToString("orchard.Store/count(orchard.cpp:" + ORCHARD.lineOf("the miscount") + ")");
        assertThat(((MultipleFailuresError) failures.get(1)).getFailures()).hasSize(2);
        assertThat(failures.get(2)).isInstanceOf(BoostTestException.class);
    }

    @Test
    void uniqueIdsAndCursorsSelectSingleNodes() {
        DiscoverySelector cursor = DiscoverySelectors.selectFile(
                ORCHARD.source().toFile(),
                org.junit.platform.engine.discovery.FilePosition.from(ORCHARD.lineOf("the miscount")));
        assertThat(names(engine(
                        cursor,
                        selectUniqueId(BINARY + "/[suite:Trees]/[case:fruit]"),
                        selectUniqueId(BINARY + "/[suite:is_ripe]"))
                        .execute()
                        .testEvents()
                        .finished()
                        .stream()))
                .containsExactly("Trees/blossom", "Trees/fruit", "Store/count", "is_ripe/_0", "is_ripe/_1");
    }

    @Test
    void packagesAndRootsRunEachCaseOnce() {
        Filter<?> ownClasses = ClassNameFilter.includeClassNamePatterns(".*EngineTest.*");

        engine(
                        DiscoverySelectors.selectPackage(getClass().getPackageName()),
                        DiscoverySelectors.selectClasspathRoots(Set.of(Path.of("target/test-classes")))
                                .get(0))
                .filters(ownClasses)
                .execute()
                .testEvents()
                .assertStatistics(tests -> tests.finished(12).skipped(5));
    }

    @Test
    void aTagFilterKeepsPrerequisites() {
        assertThat(names(engine(selectClass(Everything.class))
                        .filters(TagFilter.includeTags("late_summer"))
                        .execute()
                        .testEvents()
                        .succeeded()
                        .stream()))
                .containsExactly("Trees/blossom", "Trees/fruit");
    }

    @Test
    void problemsFailEvenUnderATagFilter() {
        assertThat(failures(engine(selectClass(Everything.class))
                        .configurationParameter("boost.test.binaries", "absent")
                        .filters(TagFilter.includeTags("quick"))
                        .execute()))
                .singleElement()
                .asString()
                .contains("no such file");
        assertThat(failures(engine(selectClass(Everything.class))
                        .configurationParameter("boost.test.jobs", "many")
                        .execute()))
                .singleElement()
                .asString()
                .contains("boost.test.jobs");
        assertThat(failures(engine(selectUniqueId(BINARY + "/[case:gone]")).execute()))
                .singleElement()
                .asString()
                .contains("gone");
    }

    @Test
    void otherEnginesSelectorsStartNothing() {
        engine(selectClass(String.class), DiscoverySelectors.selectFile("pom.xml"))
                .configurationParameter("boost.test.binaries", "absent")
                .execute()
                .testEvents()
                .assertStatistics(tests -> tests.started(0));
    }
}
