package dev.boostbridge.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissesTest {
    @ParameterizedTest
    @CsvSource({"a off|b needs=a, 1", "a off|b off, 0", "a off|b needs=a|c, 0"})
    void aBinaryThatBoostWouldRunButTheBridgeDoesNotStartGetsAWarning(String cases, int warnings) {
        TestModule module = Trees.module("shop", cases.split("\\|", -1));
        Plan plan = Prerequisites.plan(module, module.tree().cases(), Unit::enabled, unit -> false);

        assertThat(Misses.ofUnstarted(List.of(plan))).hasSize(warnings);
    }
}
