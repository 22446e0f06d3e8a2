package dev.boostbridge.engine.junit;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** Translates a run into the JUnit Platform's events. */
final class Events implements RunListener {
    private static final long NEGLIGIBLE_NANOS = 2_000_000;

    private final EngineExecutionListener listener;
    private final Map<String, BinaryDescriptor> binaries = new HashMap<>();
    private final Map<Unit, Long> startTimes = new ConcurrentHashMap<>();
    // The suites that have started, each with the number of its children that have not finished.
    private final Map<TestDescriptor, Integer> openSuites = new HashMap<>();

    Events(RootDescriptor root, EngineExecutionListener listener) {
        this.listener = listener;
        for (TestDescriptor child : root.getChildren()) {
            if (child instanceof BinaryDescriptor binary) {
                binaries.put(binary.id(), binary);
            }
        }
    }

    synchronized void open(TestDescriptor descriptor) {
        listener.executionStarted(descriptor);
    }

    synchronized void close(TestDescriptor descriptor, TestExecutionResult result) {
        listener.executionFinished(descriptor, result);
    }

    /** Reports a problem, or a binary that has nothing but problems. */
    synchronized void reportProblems(TestDescriptor descriptor) {
        open(descriptor);
        descriptor.getChildren().forEach(this::reportProblems);
        close(
                descriptor,
                descriptor instanceof ProblemDescriptor problem
                        ? TestExecutionResult.failed(
                                Failures.error(problem.faults(), problem.getDisplayName(), problem.getDisplayName()))
                        : TestExecutionResult.successful());
    }

    @Override
    public void binaryStarted(Plan plan) {
        open(binary(plan));
    }

    @Override
    public synchronized void caseStarted(Plan plan, Unit unit) {
        UnitDescriptor descriptor = binary(plan).descriptorOf(unit);
        openSuitesAbove(descriptor);
        open(descriptor);
        startTimes.put(unit, System.nanoTime());
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        Long started = startTimes.remove(result.unit());
        if (started != null) {
            waitUntil(started + result.time().toNanos());
        }
        UnitDescriptor descriptor = binary(plan).descriptorOf(result.unit());
        // Launchers give output to the test that finishes next, so with several jobs nothing may come between.
        synchronized (this) {
            openSuitesAbove(descriptor);
            print(result.output());
            if (result.verdict() == Verdict.SKIPPED) {
                listener.executionSkipped(descriptor, result.reason());
            } else {
                close(
                        descriptor,
                        result.verdict() == Verdict.PASSED
                                ? TestExecutionResult.successful()
                                : TestExecutionResult.failed(
                                        Failures.of(result, plan.module().id())));
            }
            closeSuitesAbove(descriptor);
        }
    }

    @Override
    public synchronized void binaryFinished(Plan plan, List<Fault> problems, String output) {
        BinaryDescriptor binary = binary(plan);
        List<TestDescriptor> earlier = binary.getChildren().stream()
                .filter(ProblemDescriptor.class::isInstance)
                .<TestDescriptor>map(child -> child)
                .toList();
        print(output);
        earlier.forEach(this::reportProblems);
        if (!problems.isEmpty() && earlier.isEmpty()) {
            ProblemDescriptor problem = binary.addProblem(problems);
            listener.dynamicTestRegistered(problem);
            reportProblems(problem);
        }
        close(binary, TestExecutionResult.successful());
    }

    /** Launchers time a case by its two events. The first comes a little late, so the second must not come early. */
    private static void waitUntil(long deadline) {
        while (deadline - System.nanoTime() > NEGLIGIBLE_NANOS
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(deadline - System.nanoTime());
        }
    }

    private static void print(String output) {
        if (!output.isEmpty()) {
            System.out.print(output.endsWith("\n") ? output : output + "\n");
            System.out.flush();
        }
    }

    private void openSuitesAbove(TestDescriptor descriptor) {
        if (descriptor.getParent().orElse(null) instanceof UnitDescriptor suite && !openSuites.containsKey(suite)) {
            openSuitesAbove(suite);
            openSuites.put(suite, suite.getChildren().size());
            open(suite);
        }
    }

    private void closeSuitesAbove(TestDescriptor descriptor) {
        if (descriptor.getParent().orElse(null) instanceof UnitDescriptor suite
                && openSuites.merge(suite, -1, Integer::sum) == 0) {
            close(suite, TestExecutionResult.successful());
            closeSuitesAbove(suite);
        }
    }

    private BinaryDescriptor binary(Plan plan) {
        return requireNonNull(binaries.get(plan.module().id()));
    }
}
