package dev.boostbridge.engine.run;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.process.Workers;
import dev.boostbridge.engine.schedule.Part;
import dev.boostbridge.engine.schedule.Schedule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs one round: each job takes batches from the schedule until there are none. */
final class Jobs {
    private final RunContext context;
    private final Schedule schedule;
    private final Map<String, BinaryRun> binaries = new HashMap<>();

    Jobs(RunContext context, List<Plan> plans, Schedule schedule, RunListener listener) {
        this.context = context;
        this.schedule = schedule;
        plans.forEach(plan -> binaries.put(plan.module().id(), new BinaryRun(plan, listener, context.sources())));
    }

    void run() {
        Workers.run(context.settings().get(Setting.JOBS), () -> {
            try {
                for (Optional<Schedule.Batch> next = schedule.take(); next.isPresent(); next = schedule.take()) {
                    Schedule.Batch batch = next.get();
                    BinaryRun binary = requireNonNull(binaries.get(batch.part().reportedWith()));
                    schedule.finish(batch, run(batch, binary));
                    if (!schedule.hasWorkFor(batch.part().reportedWith())) {
                        binary.begin();
                        binary.end(context.settings().given(Setting.TIMEOUT).isEmpty());
                    }
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new BridgeException("The run was interrupted.");
            }
        });
    }

    /** Returns what went wrong. */
    private List<Fault> run(Schedule.Batch batch, BinaryRun binary) {
        Part part = batch.part();
        if (part.isReported()) {
            binary.begin();
        }
        // What a fixture has set up is cleaned up, even after a stop.
        RunContext own = part.constraints().cleansUp().isEmpty() ? context : context.uncancellable();
        List<Fault> obstacles = batch.failedSetUps().isEmpty() ? missingFiles(part) : batch.failedSetUps();
        if (obstacles.isEmpty() && part.alone().isEmpty() && !part.constraints().isFixture()) {
            BatchRun run = new BatchRun(own, binary, Optional.empty());
            run.run(batch.cases());
            run.timing().ifPresent(timing -> schedule.learn(batch, timing));
            return List.of();
        }
        EntryRun.Judged judged = judge(own, batch, obstacles);
        List<Fault> faults = new ArrayList<>(judged.problems());
        judged.cases().forEach(result -> faults.addAll(result.faults()));
        if (part.isReported()) {
            judged.cases().forEach(binary::finish);
            judged.problems().forEach(binary::problem);
            binary.printOutside(judged.output());
        } else {
            faults.forEach(fault -> binary.problem(fault.withMessage(
                    "The CTest entry " + String.join(", ", part.entries()) + " failed: " + fault.message())));
        }
        return faults;
    }

    private static EntryRun.Judged judge(RunContext context, Schedule.Batch batch, List<Fault> obstacles) {
        Part part = batch.part();
        if (context.cancellation().isCancelled() || !obstacles.isEmpty()) {
            return new EntryRun.Judged(
                    batch.cases().stream()
                            .map(unit -> context.cancellation().isCancelled()
                                    ? CaseResult.skipped(
                                            unit, context.cancellation().reason())
                                    : CaseResult.error(unit, obstacles))
                            .toList(),
                    List.of(),
                    "");
        }
        Plan plan = new Plan(part.plan().module(), batch.cases(), Map.of());
        return new EntryRun(
                        context,
                        plan,
                        part.alone()
                                .or(() -> plan.module()
                                        .claims()
                                        .leading(batch.cases().get(0)))
                                .orElseThrow())
                .run();
    }

    private static List<Fault> missingFiles(Part part) {
        Path directory = part.alone()
                .map(claim -> claim.entry().directory())
                .orElse(part.plan().binary().launch().workingDirectory());
        return part.constraints().requiredFiles().stream()
                .filter(file -> !Files.exists(directory.resolve(file)))
                .map(file -> Fault.error("never ran, because " + directory.resolve(file)
                        + " does not exist. It is among the REQUIRED_FILES of its CTest entry"))
                .toList();
    }
}
