package dev.boostbridge.engine.run;

import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Times;
import java.time.Duration;
import java.util.Optional;

/** CTest's {@code TIMEOUT}, which limits the cases of an entry together. */
final class EntryTimeout {
    private EntryTimeout() {}

    static Optional<Fault> overrun(Claim claim, Duration time, TestModule module, CaseRules rules) {
        return claim.entry()
                .timeout()
                .filter(limit -> time.compareTo(limit) > 0)
                // The user's own limit replaces CTest's.
                .filter(limit -> claim.cases().stream()
                        .allMatch(unit -> rules.timeout(module, unit).isEmpty()))
                .map(limit -> Fault.of(
                        Fault.Cause.TIMEOUT,
                        claim.entry().location(),
                        "The cases of the CTest entry " + claim.entry().name() + " took " + Times.spell(time)
                                + " together, and so timed out: its TIMEOUT is " + Times.spell(limit) + "."));
    }
}
