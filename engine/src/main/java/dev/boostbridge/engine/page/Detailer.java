package dev.boostbridge.engine.page;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.console.FailureKind;
import dev.boostbridge.engine.console.Reruns;
import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses what the page tells of each case. docs/page.md states its limits. */
final class Detailer {
    private static final int MOST_ATTEMPTS = 3;

    private final Allowance forFirstOfKind = new Allowance(100_000, 4_000_000, 20_000);
    private final Allowance forRepetitions = new Allowance(20_000, 2_000_000, 5_000);
    private final Allowance forOthers = new Allowance(20_000, 2_000_000, 0);
    private final Map<List<?>, Integer> kinds = new HashMap<>();
    private final Reruns reruns;

    Detailer(Reruns reruns) {
        this.reruns = reruns;
    }

    /** Nothing for a case that has neither faults nor output. */
    Optional<Details> of(Event.CaseFinished event) {
        CaseResult telling = event.isFlaky() ? event.tries().failed().get(0) : event.result();
        if (!telling.failed() && telling.warnings().isEmpty()) {
            return telling.output().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Details(0, List.of(tell("", telling, forOthers)), List.of(), event.at()));
        }
        int known = kinds.size();
        int kind = kinds.computeIfAbsent(
                List.of(event.isFlaky(), FailureKind.of(event.binary(), telling)), key -> known + 1);
        List<Reruns.Rerun> commands = new ArrayList<>(reruns.of(event));
        if (!event.result().failed()) {
            commands.add(0, reruns.of(event.binary(), telling.unit()));
        }
        return Optional.of(new Details(
                kind, attemptsOf(event, kind > known ? forFirstOfKind : forRepetitions), commands, event.at()));
    }

    /** A case that has turned to a failure keeps what it had printed. */
    Details corrected(Event.CaseFinished event, Optional<Details> earlier) {
        Details details = of(event).orElseThrow();
        Allowance.Story story = details.stories().get(0);
        return earlier.map(first -> new Allowance.Story(
                        "",
                        story.faults(),
                        story.omittedFaults(),
                        first.stories().get(0).output()))
                .map(joined -> new Details(details.kind(), List.of(joined), details.commands(), details.at()))
                .orElse(details);
    }

    Details ofProblems(BinaryResult result) {
        String excerpts = result.problems().stream()
                .map(Fault::excerpt)
                .filter(excerpt -> !result.output().contains(excerpt.strip()))
                .distinct()
                .collect(joining("\n"));
        return new Details(
                0,
                List.of(forFirstOfKind.tell("", result.problems(), List.of(), result.output() + excerpts)),
                reruns.of(result.binary()),
                result.end());
    }

    /** The attempt that gave a failure its verdict comes first. One that says what another has said is left out. */
    private static List<Allowance.Story> attemptsOf(Event.CaseFinished event, Allowance allowance) {
        List<CaseResult> all = Stream.concat(event.tries().failed().stream(), Stream.of(event.result()))
                .toList();
        List<Integer> shown = new ArrayList<>();
        Set<List<String>> said = new HashSet<>();
        for (int i = 0; i < all.size() && shown.size() < MOST_ATTEMPTS; i++) {
            int index = event.isFlaky() ? i : all.size() - 1 - i;
            CaseResult attempt = all.get(index);
            if ((attempt.failed() || !attempt.warnings().isEmpty())
                    && said.add(attempt.faults().stream().map(Fault::headline).toList())) {
                shown.add(index);
            }
        }
        return shown.stream()
                .map(index -> tell(shown.size() > 1 ? "Attempt " + (index + 1) : "", all.get(index), allowance))
                .toList();
    }

    private static Allowance.Story tell(String title, CaseResult attempt, Allowance allowance) {
        // A case that never ran has only what its process printed.
        String output = attempt.output().isEmpty() && attempt.failed()
                ? attempt.faults().get(0).excerpt()
                : attempt.output();
        return allowance.tell(title, attempt.faults(), attempt.warnings(), output);
    }
}
