package dev.boostbridge.engine.junit;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.BoostTestException;
import dev.boostbridge.engine.boost.Comparison;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.TestCaseXml;
import java.util.List;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** Turns faults into throwables whose stack traces lead the launcher to the C++ code. */
record Failures(Habits habits, Repository repository) {
    Throwable of(CaseResult result, BinaryDescriptor binary) {
        List<Fault> faults = result.faults();
        String name = result.unit().path();
        if (result.verdict() == Verdict.ERROR) {
            return error(faults, binary.id(), name);
        }
        if (faults.size() == 1) {
            return assertion(faults.get(0), binary.id(), name);
        }
        Throwable all = new MultipleFailuresError(
                TestCaseXml.SEVERAL_CHECKS,
                faults.stream()
                        .map(fault -> assertion(fault, binary.id(), name))
                        .toList());
        all.setStackTrace(frames(faults, binary.id(), name));
        return all;
    }

    /** Not an AssertionError, so that launchers count it as an error. */
    Throwable error(List<Fault> faults, String binary, String name) {
        Throwable error =
                new BoostTestException(faults.stream().map(habits::message).collect(joining("\n")));
        error.setStackTrace(frames(faults, binary, name));
        return error;
    }

    private AssertionFailedError assertion(Fault fault, String binary, String name) {
        AssertionFailedError error = Comparison.in(fault.message())
                .map(values -> new AssertionFailedError(habits.message(fault), values.expected(), values.actual()))
                .orElseGet(() -> new AssertionFailedError(habits.message(fault)));
        error.setStackTrace(frames(List.of(fault), binary, name));
        return error;
    }

    private StackTraceElement[] frames(List<Fault> faults, String binary, String name) {
        return Fault.framesOf(faults, name).stream()
                .map(frame -> habits.frame(repository, binary, frame.function(), frame.location()))
                .toArray(StackTraceElement[]::new);
    }
}
