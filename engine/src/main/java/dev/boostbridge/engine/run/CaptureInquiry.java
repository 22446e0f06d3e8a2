package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds out whether a case has failed only because its capture of {@code std::cerr} got the bridge's XML log. It has to
 * fail again with that log, and pass without it: a pass alone would clear any case that fails now and then.
 */
final class CaptureInquiry {
    private static final String CAPTURED = "its capture of std::cerr got the bridge's log";

    private final RunContext context;
    private final TestModule module;

    CaptureInquiry(RunContext context, TestModule module) {
        this.context = context;
        this.module = module;
    }

    CaseResult review(CaseResult failure, List<Unit> casesOfProcess) throws IOException {
        Unit unit = failure.unit();
        List<Unit> company = List.of(unit);
        if (!run(unit, company, EvidenceSource.FILES)
                .map(again -> messagesOf(again).equals(messagesOf(failure)))
                .orElse(false)) {
            // The other cases may have had a part in it.
            company = casesOfProcess;
            if (!run(unit, company, EvidenceSource.FILES)
                    .map(CaseResult::failed)
                    .orElse(false)) {
                return failure;
            }
        }
        CaseResult undisturbed = run(unit, company, EvidenceSource.FILES_ALONE)
                .filter(result -> result.skip().isEmpty())
                .orElse(failure);
        if (undisturbed.failed()) {
            return failure.withFaults(undisturbed.faults());
        }
        if (casesOfProcess.stream().anyMatch(other -> other.needs(unit))) {
            return failure.withNote(
                    "It passes unless " + CAPTURED + ", but other cases depend on it. Log nothing during the capture.");
        }
        Fault warning = Fault.of(
                Fault.Cause.RULE,
                failure.place(),
                "it failed when " + CAPTURED
                        + ", and passed without that. Log nothing during the capture, and it runs only once");
        return failure.withFaults(List.of())
                .withWarnings(Stream.concat(failure.warnings().stream(), Stream.of(warning))
                        .toList());
    }

    private static List<String> messagesOf(CaseResult result) {
        return result.faults().stream().map(Fault::message).toList();
    }

    private Optional<CaseResult> run(Unit unit, List<Unit> cases, EvidenceSource source) throws IOException {
        Map<Unit, CaseResult> results = new HashMap<>();
        try (TestProcess process = TestProcess.aside(context, module, source, cases, results)) {
            var unused = process.run();
        }
        return Optional.ofNullable(results.get(unit));
    }
}
