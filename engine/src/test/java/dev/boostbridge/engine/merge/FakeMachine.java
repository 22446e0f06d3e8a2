package dev.boostbridge.engine.merge;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.journal.Census;
import dev.boostbridge.engine.journal.RecordWriter;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.CaseSum;
import dev.boostbridge.engine.model.CaseTimes;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.select.Shards;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes the record that a machine would, without a binary. A case's name says how it ends. */
final class FakeMachine {
    final List<String> arguments = new ArrayList<>();
    String project = "shop";
    CaseTimes times = CaseTimes.NONE;
    Predicate<Unit> selected = unit -> true;
    Predicate<Unit> planned = unit -> true;
    Predicate<Unit> judged = unit -> true;
    Optional<Stop> stop = Optional.empty();
    List<Event> further = List.of();
    long executables = 1;
    long start = 1_000_000;
    String output = "";

    Path record(Path file, int index, int count, TestModule... modules) {
        List<Plan> whole = Stream.of(modules)
                .map(module -> Trees.plan(module).only(selected))
                .toList();
        Map<String, Census.OfBinary> counted = new LinkedHashMap<>();
        try (RecordWriter record = new RecordWriter(file, path -> path, false, Notices.NONE)) {
            record.accept(new Event.RunStarted("run", start, 0, arguments, index + "/" + count));
            UnaryOperator<Plan> share =
                    new Shards(new Settings.Shard(index, count), times, module -> true).partOf(whole, List.of(modules));
            for (Plan plan : whole) {
                String id = plan.module().id();
                CaseSum cases = CaseSum.ofMarks(plan.cases().stream()
                        .map(unit -> CaseSum.markOf(id, unit))
                        .toList());
                counted.put(id, new Census.OfBinary(CaseSum.of(plan.tree()), cases, executables));
                run(share.apply(plan).only(planned), "boosttest.shard_" + index + "_of_" + count + "." + id, record);
            }
            further.forEach(record);
            record.write(new Census(project, times.checksum(), counted, Set.of()));
            record.accept(new Event.RunEnded(stop, 0, start + 10L * index));
        }
        return file;
    }

    private void run(Plan plan, String className, Consumer<Event> record) {
        if (plan.cases().isEmpty()) {
            return;
        }
        PlannedBinary binary =
                PlannedBinary.of(new PlannedBinary.Name(project, plan.module().id(), className), plan);
        record.accept(new Event.Planned(binary));
        record.accept(new Event.BinaryStarted(binary, start));
        for (Unit unit : plan.only(judged).cases()) {
            CaseResult pass = CaseResult.ran(unit, List.of(), output, Duration.ofMillis(1));
            CaseResult failure =
                    pass.withFaults(List.of(Fault.of(Fault.Cause.CHECK, new Location("a.cpp", 3), "wrong")));
            record.accept(new Event.CaseStarted(binary, unit));
            record.accept(new Event.CaseFinished(
                    binary, unit.name().startsWith("fails") ? failure : pass, Tries.ONE, start + 1));
            if (unit.name().startsWith("late")) {
                record.accept(new Event.CaseCorrected(binary, Verdict.PASSED, failure, start + 2));
            } else if (unit.name().startsWith("leaks")) {
                record.accept(
                        new Event.ProblemFound(binary, Fault.of(Fault.Cause.EXIT, "a leak"), List.of(unit), start + 2));
            }
        }
        record.accept(new Event.BatchFinished(binary, plan.cases(), 1, start, start + 3, List.of()));
        record.accept(new Event.BinaryFinished(binary, List.of(), "Running\n", start + 3));
    }
}
