package dev.boostbridge.engine.event;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LedgerTest {
    private static final TestModule MODULE =
            Entries.resolve(Notices.NONE).modules().get(0);

    @Property(seed = "17", tries = 1000)
    void whateverItIsToldEachCaseHasOneVerdictAndAFailureStays(@ForAll long seed) {
        Random random = new Random(seed);
        List<Unit> cases = MODULE.tree().cases();
        PlannedBinary binary = PlannedBinary.of(new PlannedBinary.Name("", "t", ""), new Plan(MODULE, cases, Map.of()));
        Optional<Stop> stop = Optional.of(List.of(Stop.values()).get(random.nextInt(Stop.values().length)))
                .filter(any -> random.nextBoolean());
        Trial heard = new Trial(Path.of("t"), Path.of(""));
        Ledger ledger = new Ledger(heard, () -> stop);
        Map<String, Boolean> hasFailed = new HashMap<>();
        ledger.accept(new Event.Planned(binary));
        ledger.accept(new Event.BinaryStarted(binary, 0));
        for (int events = random.nextInt(8); events > 0; events--) {
            Unit unit = cases.get(random.nextInt(cases.size()));
            CaseResult result = List.of(
                            CaseResult.ran(unit, List.of(), "", Duration.ZERO),
                            CaseResult.error(unit, List.of(Fault.of(Fault.Cause.EXIT, "no"))),
                            CaseResult.skipped(unit, Skip.Cause.NOT_ENABLED, "off"))
                    .get(random.nextInt(3));
            ledger.accept(new Event.CaseStarted(binary, cases.get(random.nextInt(cases.size()))));
            ledger.accept(new Event.CaseFinished(binary, result, Tries.ONE, 0));
            hasFailed.merge(unit.path(), result.failed(), Boolean::logicalOr);
        }
        ledger.settle(0);

        assertThat(heard.results).containsOnlyKeys("a", "b", "c").allSatisfy((path, result) -> {
            if (hasFailed.containsKey(path)) {
                assertThat(result.failed()).isEqualTo(hasFailed.get(path));
            } else {
                assertThat(result.failed() || (stop.isPresent() && result.isSkippedFor(Skip.Cause.STOPPED)))
                        .isTrue();
            }
        });
    }
}
