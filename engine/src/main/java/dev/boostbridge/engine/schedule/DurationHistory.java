package dev.boostbridge.engine.schedule;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Verdict;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps the {@link Durations} of a run's binaries up to date. */
public final class DurationHistory implements RunListener {
    private final Map<String, Durations> byBinary = new HashMap<>();

    public DurationHistory(Path workDirectory, List<Plan> plans) {
        plans.forEach(plan -> byBinary.put(plan.module().id(), new Durations(workDirectory, plan.module())));
    }

    public Map<String, Durations> byBinary() {
        return byBinary;
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        Durations durations = byBinary.get(plan.module().id());
        if (durations != null) {
            durations.record(result);
        }
    }

    @Override
    public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {}

    @Override
    public void binaryFinished(Plan plan, List<Fault> problems, String output) {
        Optional.ofNullable(byBinary.get(plan.module().id())).ifPresent(Durations::save);
    }
}
