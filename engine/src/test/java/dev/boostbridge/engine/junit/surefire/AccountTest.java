package dev.boostbridge.engine.junit.surefire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AccountTest {
    private final TestModule module =
            Trees.module("shop", IntStream.range(0, 13).mapToObj(i -> "c" + i).toArray(String[]::new));
    private final Plan plan = Trees.plan(module);
    private final Account account = new Account();

    private void fail(Unit unit) {
        account.accept(new Event.CaseFinished(
                PlannedBinary.of(new PlannedBinary.Name("", "shop", ""), plan),
                CaseResult.error(unit, List.of(Fault.of(Fault.Cause.KILLED, "crashed"))),
                Tries.ONE,
                0));
    }

    @Test
    void aFailureExcusesNoOtherCase() {
        account.expect(plan, "The cause.");
        fail(plan.cases().get(0));

        assertThat(account.audit().orElseThrow())
                .hasMessageContainingAll("12 Boost.Test cases", "shop#c1\n", "and 2 more", "The cause.", "!shop")
                .hasMessageNotContaining("c0");
    }

    @Test
    void unlessOnlyHasTriedTheFailedCasesFirst() {
        account.expect(plan.tryingFirst(plan.cases().subList(0, 1)), "");
        assertThat(account.audit()).isPresent();

        fail(plan.cases().get(0));
        assertThat(account.audit()).isEmpty();
    }

    @Test
    void anEarlierVerdictDoesNotCountForALaterExecution() {
        account.expect(Trees.plan(module, "c0"), "The first.");
        fail(plan.cases().get(0));
        account.expect(Trees.plan(module, "c0"), "The second.");

        assertThat(account.audit().orElseThrow()).hasMessageContainingAll("A Boost.Test case has", "The second.");
    }
}
