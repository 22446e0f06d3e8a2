package dev.boostbridge.engine.config;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.BridgeException;
import java.util.List;
import java.util.Map;

/** Reads which part this is from the variables of what has started it. */
record ShardVariables(Map<String, String> variables, Wording wording) {
    private static final String SLURM = "SLURM_ARRAY_TASK_";
    private static final List<Numbering> CI_SYSTEMS = List.of(
            new Numbering("CI_NODE_INDEX", "CI_NODE_TOTAL", 1),
            new Numbering("BUILDKITE_PARALLEL_JOB", "BUILDKITE_PARALLEL_JOB_COUNT", 0),
            new Numbering("CIRCLE_NODE_INDEX", "CIRCLE_NODE_TOTAL", 0));

    private record Numbering(String index, String count, int first) {}

    /** Slurm comes first, since an array inherits the variables of the CI job that has submitted it. */
    Settings.Shard shard() {
        if (has(SLURM + "ID")) {
            return ofArray();
        }
        for (Numbering system : CI_SYSTEMS) {
            if (has(system.index())) {
                return checked(
                        number(system.index()) - system.first(),
                        number(system.count()),
                        List.of(system.index(), system.count()));
            }
        }
        throw refusal(
                "finds none of the variables that GitLab, Buildkite, CircleCI or a Slurm array give to parallel jobs");
    }

    /** An array may begin at any number, and have steps. */
    private Settings.Shard ofArray() {
        int step = has(SLURM + "STEP") ? Math.max(1, number(SLURM + "STEP")) : 1;
        int offset = number(SLURM + "ID") - number(SLURM + "MIN");
        int count = (number(SLURM + "MAX") - number(SLURM + "MIN")) / step + 1;
        if (offset % step != 0 || (has(SLURM + "COUNT") && number(SLURM + "COUNT") != count)) {
            throw refusal("cannot number the tasks of an array with gaps");
        }
        return checked(offset / step, count, List.of(SLURM + "ID", SLURM + "MIN", SLURM + "MAX"));
    }

    private Settings.Shard checked(int fromZero, int count, List<String> names) {
        if (fromZero < 0 || fromZero >= count) {
            throw refusal("finds no part in "
                    + names.stream()
                            .map(name -> name + "=" + variables.get(name))
                            .collect(joining(", ")));
        }
        return new Settings.Shard(fromZero + 1, count);
    }

    private boolean has(String name) {
        return !variables.getOrDefault(name, "").isEmpty();
    }

    private int number(String name) {
        String value = variables.getOrDefault(name, "");
        if (!value.matches("\\d{1,8}")) {
            throw refusal("needs a number in " + name + ", which is " + (has(name) ? '"' + value + '"' : "not set"));
        }
        return Integer.parseInt(value);
    }

    private BridgeException refusal(String why) {
        return BridgeException.usage(wording.set(Setting.SHARD, "auto") + " " + why + ". Give the part itself, as in "
                + wording.set(Setting.SHARD, "2/3") + ".");
    }
}
