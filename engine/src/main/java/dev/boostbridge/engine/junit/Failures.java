package dev.boostbridge.engine.junit;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.BoostTestException;
import dev.boostbridge.engine.boost.Comparison;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Verdict;
import java.util.List;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** Turns faults into throwables whose stack traces show the C++ code. */
final class Failures {
    private Failures() {}

    static Throwable of(CaseResult result, String binary) {
        List<Fault> faults = result.faults();
        String name = result.unit().path();
        if (result.verdict() == Verdict.ERROR) {
            return error(faults, binary, name);
        }
        if (faults.size() == 1) {
            return assertion(faults.get(0), binary, name);
        }
        Throwable all = new MultipleFailuresError(
                "Several checks failed",
                faults.stream().map(fault -> assertion(fault, binary, name)).toList());
        all.setStackTrace(frames(faults, binary, name));
        return all;
    }

    /** Not an AssertionError, so that launchers count it as an error. */
    static Throwable error(List<Fault> faults, String binary, String name) {
        Throwable error =
                new BoostTestException(faults.stream().map(Fault::toString).collect(joining("\n")));
        error.setStackTrace(frames(faults, binary, name));
        return error;
    }

    private static AssertionFailedError assertion(Fault fault, String binary, String name) {
        AssertionFailedError error = Comparison.in(fault.message())
                .map(values -> new AssertionFailedError(fault.toString(), values.expected(), values.actual()))
                .orElseGet(() -> new AssertionFailedError(fault.toString()));
        error.setStackTrace(frames(List.of(fault), binary, name));
        return error;
    }

    private static StackTraceElement[] frames(List<Fault> faults, String binary, String name) {
        List<Fault.Frame> frames =
                faults.stream().flatMap(fault -> fault.frames().stream()).toList();
        if (frames.isEmpty()) {
            frames = faults.stream()
                    .map(Fault::location)
                    .filter(Location::isKnown)
                    .distinct()
                    .map(location -> new Fault.Frame(name, location))
                    .toList();
        }
        return frames.stream()
                .map(frame -> new StackTraceElement(
                        binary,
                        frame.function(),
                        frame.location().isKnown() ? frame.location().fileName() : null,
                        frame.location().isKnown() ? frame.location().line() : -1))
                .toArray(StackTraceElement[]::new);
    }
}
