package dev.boostbridge.engine.junit.intellij;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.junit.FakeDescriptor;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** "Rerun Failed" asks only for Java methods, and must not turn a run with a failed case green. */
class NotedFailuresTest {
    // The listener keeps its file for the JVM's life, and would make a temporary folder anew.
    private static final Path MODULE = Path.of("target/noted-failures").toAbsolutePath();
    private static final String METHOD = "[engine:junit-jupiter]/[class:A]/[method:one()]";
    private static final String CASE = "[engine:boost-test]/[binary:t]/[case:c]";
    private static final TestExecutionResult FAILED = TestExecutionResult.failed(new AssertionError());

    private final RerunFailed listener = new RerunFailed();

    @BeforeEach
    void failAMethodAndACase() {
        Folders.delete(MODULE);
        assertThat(addedTo(DiscoverySelectors.selectUniqueId(METHOD))).isEmpty();
        finish(listener, METHOD, FAILED);
        finish(listener, CASE, FAILED);
        finish(listener, CASE.replace(":c]", ":passes]"), TestExecutionResult.successful());
        finish(listener, "[engine:cucumber]/[scenario:1]", FAILED);
    }

    private static void finish(RerunFailed hearing, String id, TestExecutionResult result) {
        hearing.executionFinished(
                TestIdentifier.from(new FakeDescriptor(id, id.equals(METHOD) ? MethodSource.from("A", "one") : null)),
                result);
    }

    private static List<String> addedTo(DiscoverySelector selector) {
        return RerunFailed.droppedFrom(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selector)
                                .build(),
                        MODULE)
                .stream()
                .map(UniqueId::toString)
                .toList();
    }

    @Test
    void theFailedCaseJoinsARerunThoughTheRunNeverEnded() {
        assertThat(addedTo(DiscoverySelectors.selectUniqueId(METHOD))).containsExactly(CASE);
        assertThat(addedTo(DiscoverySelectors.selectMethod("A", "one"))).containsExactly(CASE);
        assertThat(addedTo(DiscoverySelectors.selectMethod("A", "another"))).isEmpty();
    }

    @Test
    void aRunOfJavaTestsAloneLeavesTheNoteAndOneWithCasesReplacesIt() {
        RerunFailed later = new RerunFailed();
        finish(later, METHOD, FAILED);
        later.testPlanExecutionFinished(null);
        assertThat(addedTo(DiscoverySelectors.selectUniqueId(METHOD))).containsExactly(CASE);

        finish(later, CASE, TestExecutionResult.successful());
        later.testPlanExecutionFinished(null);
        assertThat(addedTo(DiscoverySelectors.selectUniqueId(METHOD))).isEmpty();
    }

    @Test
    void manyFailuresAreAllNotedByTheEnd() {
        IntStream.range(0, Limits.FAILURES_SHOWN)
                .forEach(i -> finish(listener, CASE.replace(":c]", ":c" + i + "]"), FAILED));
        listener.testPlanExecutionFinished(null);

        assertThat(addedTo(DiscoverySelectors.selectUniqueId(METHOD))).hasSize(Limits.FAILURES_SHOWN + 1);
    }
}
