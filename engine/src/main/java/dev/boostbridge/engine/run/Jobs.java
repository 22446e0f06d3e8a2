package dev.boostbridge.engine.run;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Workers;
import dev.boostbridge.engine.schedule.Part;
import dev.boostbridge.engine.schedule.Schedule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs one round: each job takes batches from the schedule until there are none. */
final class Jobs {
    private final RunContext context;
    private final Map<String, BinaryRun> binaries;
    private final Schedule schedule;

    Jobs(RunContext context, Map<String, BinaryRun> binaries, Schedule schedule) {
        this.context = context;
        this.binaries = binaries;
        this.schedule = schedule;
    }

    void run() {
        AtomicInteger jobs = new AtomicInteger();
        Workers.run(schedule.usefulJobs(), () -> {
            try {
                work(jobs.incrementAndGet());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new BridgeException("The run was interrupted.");
            }
        });
    }

    private void work(int job) throws InterruptedException {
        for (Optional<Schedule.Batch> next = schedule.take(); next.isPresent(); next = schedule.take()) {
            Schedule.Batch batch = next.get();
            BinaryRun binary = requireNonNull(binaries.get(batch.part().reportedWith()));
            List<Fault> faults = runWithRetries(batch, binary, job);
            synchronized (binary) {
                schedule.finish(batch, faults);
                if (!schedule.hasWorkFor(batch.part().reportedWith())) {
                    binary.begin();
                    binary.end();
                }
            }
        }
    }

    /** Returns what went wrong in the end. */
    private List<Fault> runWithRetries(Schedule.Batch batch, BinaryRun binary, int job) {
        Part part = batch.part();
        // What a fixture has set up is cleaned up, even after a stop.
        RunContext own = part.constraints().cleansUp().isEmpty() ? context : context.uncancellable();
        if (!part.isReported()) {
            return run(own, batch, batch.cases(), binary, new HashSet<>());
        }
        binary.begin();
        long start = System.currentTimeMillis();
        boolean hasStarted = !own.cancellation().isCancelled();
        Set<Unit> unchecked = new HashSet<>();
        List<Fault> faults = run(own, batch, batch.cases(), binary, unchecked);
        for (List<List<Unit>> again = binary.takeRetries(batch.cases());
                !again.isEmpty();
                again = binary.takeRetries(batch.cases())) {
            faults = new ArrayList<>();
            for (List<Unit> tied : again) {
                faults.addAll(run(own, batch, tied, binary, unchecked));
            }
        }
        if (!unchecked.isEmpty()) {
            new LeakSearch(own, binary)
                    .recheck(batch.cases().stream()
                            .filter(unchecked::contains)
                            .filter(binary::hasPassed)
                            .toList());
        }
        // After a stop, the batches that are left pass through here without a process.
        if (hasStarted) {
            binary.batchFinished(batch.cases(), !own.cancellation().isCancelled(), job, start);
        }
        return faults;
    }

    /** @param unchecked gets the cases that pass in a process which dies before its leak check */
    private List<Fault> run(
            RunContext own, Schedule.Batch batch, List<Unit> cases, BinaryRun binary, Set<Unit> unchecked) {
        Part part = batch.part();
        if (own.cancellation().isCancelled()) {
            return List.of();
        }
        List<Fault> obstacles = batch.failedSetUps().isEmpty() ? missingFiles(part) : batch.failedSetUps();
        if (obstacles.isEmpty() && part.alone().isEmpty() && !part.constraints().isFixture()) {
            BatchRun run = new BatchRun(own, binary, cases, Optional.empty());
            run.run();
            unchecked.addAll(run.unchecked());
            run.timing()
                    .filter(timing -> cases.size() == batch.cases().size())
                    .ifPresent(timing -> schedule.learn(batch, timing));
            return List.of();
        }
        if (part.isReported() && cases.size() == 1) {
            binary.start(cases.get(0));
        }
        EntryRun.Judged judged = obstacles.isEmpty()
                ? runEntry(own, part, cases, unchecked)
                : new EntryRun.Judged(
                        cases.stream()
                                .map(unit -> CaseResult.error(unit, obstacles))
                                .toList(),
                        List.of(),
                        "");
        List<Fault> faults = new ArrayList<>(judged.problems());
        judged.cases().forEach(result -> faults.addAll(result.faults()));
        if (part.isReported()) {
            judged.cases().stream()
                    .filter(result -> !result.isSkippedFor(Skip.Cause.STOPPED))
                    .forEach(binary::finish);
            judged.problems().forEach(fault -> binary.problem(fault, cases));
            binary.printOutside(judged.output());
        } else {
            Duration time = judged.cases().stream().map(CaseResult::time).reduce(Duration.ZERO, Duration::plus);
            part.alone()
                    .filter(claim -> faults.isEmpty())
                    .flatMap(claim ->
                            EntryTimeout.overrun(claim, time, part.plan().module(), own.rules()))
                    .ifPresent(faults::add);
            String entries = String.join(", ", part.entries());
            faults.forEach(fault -> binary.problem(
                    fault.withMessage("The CTest entry " + entries + " failed: " + fault.message()),
                    binary.plan().runnable()));
        }
        return faults;
    }

    private static EntryRun.Judged runEntry(RunContext context, Part part, List<Unit> cases, Set<Unit> unchecked) {
        Plan plan = new Plan(part.plan().module(), cases, Map.of());
        return new EntryRun(
                        context,
                        plan,
                        part.alone()
                                .or(() -> plan.module().claims().leading(cases.get(0)))
                                .orElseThrow())
                .run(unchecked::addAll);
    }

    private static List<Fault> missingFiles(Part part) {
        Path directory = part.alone()
                .map(claim -> claim.entry().directory())
                .orElse(part.plan().binary().launch().workingDirectory());
        return part.constraints().requiredFiles().stream()
                .filter(file -> !Files.exists(directory.resolve(file)))
                .map(file -> Fault.of(
                        Fault.Cause.NEVER_RAN,
                        "never ran, because " + directory.resolve(file)
                                + " does not exist. It is among the REQUIRED_FILES of its CTest entry"))
                .toList();
    }
}
