package dev.boostbridge.engine.session;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Names;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Notes the processes that did not come to their ends. Only there does a process write its counters of coverage. */
final class LostCounters implements Consumer<Event> {
    private final Map<String, Set<String>> byProject = new HashMap<>();

    @Override
    public void accept(Event event) {
        if (event instanceof Event.CaseFinished finished) {
            finished.tries().failed().forEach(attempt -> note(finished.binary(), attempt));
            note(finished.binary(), finished.result());
        } else if (event instanceof Event.CaseCorrected corrected) {
            note(corrected.binary(), corrected.result());
        } else if (event instanceof Event.ProblemFound found) {
            note(found.binary(), found.binary().id(), List.of(found.fault()));
        }
    }

    private void note(PlannedBinary binary, CaseResult result) {
        if (result.failed()) {
            note(binary, result.unit().path(), result.faults());
        }
    }

    /** After a signal that Boost has caught, the process still exits as usual. */
    private void note(PlannedBinary binary, String name, List<Fault> faults) {
        if (faults.stream()
                .map(Fault::cause)
                .anyMatch(cause -> cause.cutsProcessShort() && cause != Fault.Cause.SIGNAL)) {
            byProject
                    .computeIfAbsent(binary.name().project(), project -> new LinkedHashSet<>())
                    .add(name);
        }
    }

    boolean isAny() {
        return !byProject.isEmpty();
    }

    /** Says where, as {@code a, b, c and 2 more}. */
    Optional<String> in(String project) {
        return Optional.ofNullable(byProject.get(project)).map(Names::some);
    }
}
