package dev.boostbridge.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Plans that are run in two goes, so that the cases which a user waits for come first. Listeners hear one run. */
public record Stages(List<Plan> first, List<Plan> then) {

    public static Stages of(List<Plan> plans, Function<Plan, Predicate<Unit>> isUrgent) {
        Stages stages = new Stages(new ArrayList<>(), new ArrayList<>());
        for (Plan plan : plans) {
            Set<Unit> urgent = withAllTied(
                    plan, plan.runnable().stream().filter(isUrgent.apply(plan)).toList());
            if (!urgent.isEmpty()) {
                stages.first.add(plan.only(urgent::contains));
            }
            if (!urgent.containsAll(plan.cases())) {
                stages.then.add(urgent.isEmpty() ? plan : plan.only(unit -> !urgent.contains(unit)));
            }
        }
        return stages;
    }

    /** Boost runs a prerequisite in each process that needs it, so the cases that need one go with it. */
    private static Set<Unit> withAllTied(Plan plan, List<Unit> cases) {
        Set<Unit> tied = plan.tree().withPrerequisites(cases);
        List<Unit> dependents = plan.tree().hasDependencies()
                ? plan.cases().stream()
                        .filter(unit -> !tied.contains(unit)
                                && unit.prerequisites().stream().anyMatch(tied::contains))
                        .toList()
                : List.of();
        return dependents.isEmpty()
                ? tied
                : withAllTied(
                        plan, Stream.concat(tied.stream(), dependents.stream()).toList());
    }

    public void run(RunListener listener, BiConsumer<List<Plan>, RunListener> runner) {
        RunListener joined = new Joined(listener);
        for (List<Plan> stage : List.of(first, then)) {
            if (!stage.isEmpty()) {
                runner.accept(stage, joined);
            }
        }
    }

    /** Starts and finishes a binary once, even if it is in both stages. */
    private final class Joined implements RunListener {
        private final RunListener listener;
        private final Map<String, Ending> unfinished = new ConcurrentHashMap<>();

        private record Ending(List<Fault> problems, String output) {}

        Joined(RunListener listener) {
            this.listener = listener;
        }

        @Override
        public void binaryStarted(Plan plan) {
            if (!unfinished.containsKey(plan.module().id())) {
                listener.binaryStarted(plan);
            }
        }

        @Override
        public void caseStarted(Plan plan, Unit unit) {
            listener.caseStarted(plan, unit);
        }

        @Override
        public void casePrinted(Plan plan, Unit unit, String text) {
            listener.casePrinted(plan, unit, text);
        }

        @Override
        public void caseFinished(Plan plan, CaseResult result) {
            listener.caseFinished(plan, result);
        }

        @Override
        public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
            listener.caseCorrected(plan, earlier, result);
        }

        @Override
        public void binaryFinished(Plan plan, List<Fault> problems, String output) {
            String id = plan.module().id();
            Ending earlier = unfinished.remove(id);
            if (earlier != null) {
                listener.binaryFinished(
                        plan,
                        Stream.concat(earlier.problems().stream(), problems.stream())
                                .distinct()
                                .toList(),
                        earlier.output() + output);
            } else if (holds(first, id) && holds(then, id)) {
                unfinished.put(id, new Ending(problems, output));
            } else {
                listener.binaryFinished(plan, problems, output);
            }
        }
    }

    private static boolean holds(List<Plan> stage, String binary) {
        return stage.stream().anyMatch(plan -> plan.module().id().equals(binary));
    }
}
