package dev.boostbridge.engine.junit;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** Translates a run into the JUnit Platform's events. */
final class Events implements RunListener {

    private final EngineExecutionListener listener;
    private final Map<String, BinaryDescriptor> binaries = new HashMap<>();
    private final Failures failures;
    private final Set<TestDescriptor> running = new HashSet<>();
    private final Set<TestDescriptor> shownLive = new HashSet<>();
    // The suites that have started, each with the number of its children that have not finished.
    private final Map<TestDescriptor, Integer> openSuites = new HashMap<>();

    Events(RootDescriptor root, EngineExecutionListener listener, Failures failures) {
        this.listener = listener;
        this.failures = failures;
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
                                failures.error(problem.faults(), problem.getDisplayName(), problem.getDisplayName()))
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
        running.add(descriptor);
    }

    @Override
    public synchronized void casePrinted(Plan plan, Unit unit, String text) {
        shownLive.add(binary(plan).descriptorOf(unit));
        System.out.print(text);
        System.out.flush();
    }

    /** Launchers give output to the test that finishes next, so with several jobs nothing may come between. */
    @Override
    public synchronized void caseFinished(Plan plan, CaseResult result) {
        UnitDescriptor descriptor = binary(plan).descriptorOf(result.unit());
        openSuitesAbove(descriptor);
        print(shownLive.remove(descriptor) ? "" : result.output());
        boolean hasStarted = running.remove(descriptor);
        if (result.verdict() != Verdict.SKIPPED) {
            close(
                    descriptor,
                    result.failed()
                            ? TestExecutionResult.failed(failures.of(result, binary(plan)))
                            : TestExecutionResult.successful());
        } else if (hasStarted) {
            Throwable reason = new org.opentest4j.TestAbortedException(result.reason());
            reason.setStackTrace(new StackTraceElement[0]);
            close(descriptor, TestExecutionResult.aborted(reason));
        } else {
            listener.executionSkipped(descriptor, result.reason());
        }
        closeSuitesAbove(descriptor);
    }

    @Override
    public synchronized void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        TestDescriptor correction = binary(plan).addCorrection(result.unit());
        listener.dynamicTestRegistered(correction);
        open(correction);
        close(correction, TestExecutionResult.failed(failures.of(result, binary(plan))));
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

    BinaryDescriptor binary(Plan plan) {
        return requireNonNull(binaries.get(plan.module().id()));
    }
}
