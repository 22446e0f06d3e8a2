package dev.boostbridge.engine.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.model.BridgeException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardVariablesTest {
    private static Settings.Shard shardOf(String assignments) {
        Map<String, String> variables = new HashMap<>();
        for (String assignment : assignments.replace("S_", "SLURM_ARRAY_TASK_").split(" ", -1)) {
            variables.put(assignment.split("=", -1)[0], assignment.split("=", -1)[1]);
        }
        return new ShardVariables(variables, Wording.COMMAND).shard();
    }

    @ParameterizedTest
    @CsvSource({
        "CI_NODE_INDEX=1 CI_NODE_TOTAL=3, 1/3",
        "BUILDKITE_PARALLEL_JOB=0 BUILDKITE_PARALLEL_JOB_COUNT=2, 1/2",
        "CIRCLE_NODE_INDEX=3 CIRCLE_NODE_TOTAL=4, 4/4",
        "S_ID=0 S_MIN=0 S_MAX=1, 1/2",
        "S_ID=16 S_MIN=10 S_MAX=19 S_STEP=3 S_COUNT=4, 3/4",
        "S_ID=2 S_MIN=1 S_MAX=2 CI_NODE_INDEX=1 CI_NODE_TOTAL=5, 2/2"
    })
    void eachSystemCountsInItsOwnWay(String variables, String shard) {
        assertThat(shardOf(variables)).hasToString(shard);
    }

    @ParameterizedTest
    @CsvSource({
        "HOME=/, finds none of the variables",
        "CI_NODE_INDEX= CI_NODE_TOTAL=1, finds none of the variables",
        "CI_NODE_INDEX=0 CI_NODE_TOTAL=2, CI_NODE_INDEX=0",
        "CIRCLE_NODE_INDEX=2 CIRCLE_NODE_TOTAL=2, finds no part",
        "CI_NODE_INDEX=1, 'CI_NODE_TOTAL, which is not set'",
        "CI_NODE_INDEX=one CI_NODE_TOTAL=2, needs a number in CI_NODE_INDEX",
        "S_ID=5 S_MIN=1 S_MAX=6 S_STEP=1 S_COUNT=3, with gaps",
        "S_ID=2 S_MIN=1 S_MAX=5 S_STEP=2 S_COUNT=3, with gaps"
    })
    void nothingIsGuessed(String variables, String complaint) {
        assertThatThrownBy(() -> shardOf(variables))
                .hasMessageContainingAll(complaint, "--shard=2/3")
                .matches(e -> ((BridgeException) e).isUsage());
    }
}
