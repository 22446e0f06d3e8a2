package dev.boostbridge.engine;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the events of a binary that is never started. Its cases are a, b and c. */
public final class FakeBinary {
    public static final TestModule MODULE =
            Entries.resolve(Notices.NONE).modules().get(0);
    public static final Fault LEAK = Fault.of(Fault.Cause.EXIT, "a leak");

    public final Plan plan;
    public final PlannedBinary binary;

    /** Plans the cases with these names. */
    public FakeBinary(String... cases) {
        plan = new Plan(MODULE, units(cases), Map.of());
        binary = PlannedBinary.of(new PlannedBinary.Name("shop", MODULE.id(), "boosttest.t"), plan);
    }

    public static Unit unit(String name) {
        return MODULE.tree().find(name).orElseThrow();
    }

    public static List<Unit> units(String... names) {
        return Stream.of(names).map(FakeBinary::unit).toList();
    }

    public static CaseResult pass(String name) {
        return CaseResult.ran(unit(name), List.of(), "", Duration.ZERO);
    }

    public static CaseResult failure(String name) {
        return fault(name, Fault.Cause.CHECK);
    }

    public static CaseResult fault(String name, Fault.Cause cause) {
        return pass(name).withFaults(List.of(Fault.of(cause, "it went wrong")));
    }

    public static CaseResult skip(String name, Skip.Cause cause) {
        return CaseResult.skipped(unit(name), cause, "it did not run");
    }

    public Event planned() {
        return new Event.Planned(binary);
    }

    public Event finished(CaseResult result, long at) {
        return new Event.CaseFinished(binary, result, Tries.ONE, at);
    }

    /** It passes in its second attempt. */
    public Event flaky(String name, long at) {
        return new Event.CaseFinished(binary, pass(name), Tries.inOneRound(List.of(failure(name)), "", false), at);
    }

    /** Turns a pass into a failure. */
    public Event corrected(String name, long at) {
        return new Event.CaseCorrected(binary, Verdict.PASSED, failure(name), at);
    }

    public Event problem(long at, String... against) {
        return new Event.ProblemFound(binary, LEAK, units(against), at);
    }

    public Event batch(long start, String... cases) {
        return new Event.BatchFinished(binary, units(cases), 1, start, start + 1, List.of());
    }

    public Event ended(Fault... problems) {
        return new Event.BinaryFinished(binary, List.of(problems), "", 0);
    }
}
