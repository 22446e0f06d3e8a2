package dev.boostbridge.engine.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The state machine alone, fed with observations in any order. */
class CaseStateTest {
    private static final Unit CASE = unit();
    private static final List<Fault> FAULTS = List.of(Fault.of(Fault.Cause.CHECK, Location.UNKNOWN, "no"));
    private static final CaseResult PASS = CaseResult.ran(CASE, List.of(), "", Duration.ofMillis(5));
    private static final Observation ENTERED = new Observation.Entered();
    private static final Observation LOGGED_PASS = new Observation.Concluded(PASS);
    private static final Observation LOGGED_FAILURE = new Observation.Concluded(PASS.withFaults(FAULTS));
    private static final Observation REPORTED_PASS = new Observation.Reported(PASS);
    private static final Observation REPORTED_FAILURE =
            new Observation.Reported(CaseResult.ran(CASE, FAULTS, "", Duration.ZERO));
    private static final Observation DIED =
            new Observation.Died(CaseResult.error(CASE, List.of(Fault.of(Fault.Cause.EXIT, "died"))));

    private static Unit unit() {
        TestTree.Builder tree = new TestTree.Builder("m");
        return tree.add(tree.master(), new Unit.Traits("c", false, Location.UNKNOWN, true, 0, List.of()));
    }

    private static Optional<Verdict> verdictAfter(List<Observation> observations) {
        CaseState state = CaseState.Waiting.UNSEEN;
        for (Observation observation : observations) {
            state = state.after(observation);
        }
        return state.verdict().map(CaseResult::verdict);
    }

    @Provide
    Arbitrary<List<Observation>> evidence() {
        return Arbitraries.of(
                        ENTERED,
                        LOGGED_PASS,
                        LOGGED_FAILURE,
                        new Observation.Concluded(CaseResult.skipped(CASE, Skip.Cause.NOT_ENABLED, "why")),
                        new Observation.FailedElsewhere(FAULTS),
                        REPORTED_PASS,
                        REPORTED_FAILURE,
                        DIED)
                .list()
                .ofMaxSize(7);
    }

    @Property(seed = "21", tries = 5000)
    void thereIsNoPassWithoutProof(@ForAll("evidence") List<Observation> evidence) {
        List<Observation> withoutProof = evidence.stream()
                .filter(observation -> !observation.equals(LOGGED_PASS) && !observation.equals(REPORTED_PASS))
                .toList();
        assertThat(verdictAfter(withoutProof)).isNotEqualTo(Optional.of(Verdict.PASSED));
    }

    @Property(seed = "22", tries = 5000)
    void aVerdictChangesOnlyToAFailure(@ForAll("evidence") List<Observation> evidence) {
        for (int count = 1; count <= evidence.size(); count++) {
            Optional<Verdict> before = verdictAfter(evidence.subList(0, count - 1));
            Optional<Verdict> after = verdictAfter(evidence.subList(0, count));
            assertThat(before.isEmpty()
                            || before.equals(after)
                            || (!before.get().failsTheBuild()
                                    && after.orElseThrow().failsTheBuild()))
                    .isTrue();
        }
    }

    @Test
    void theReportOverturnsAPassAndKeepsItsTime() {
        CaseState state =
                CaseState.Waiting.UNSEEN.after(ENTERED).after(LOGGED_PASS).after(REPORTED_FAILURE);
        assertThat(state).isEqualTo(new CaseState.Final(PASS.withFaults(FAULTS)));
    }

    @Test
    void aReportCannotSpeakForASecondRun() {
        assertThat(verdictAfter(List.of(ENTERED, REPORTED_PASS, DIED))).contains(Verdict.PASSED);
        assertThat(verdictAfter(List.of(ENTERED, LOGGED_PASS, ENTERED, REPORTED_PASS, DIED)))
                .contains(Verdict.ERROR);
    }

    @Test
    void aDeathIsAnErrorEvenIfTheLogLostTheStart() {
        assertThat(verdictAfter(List.of(DIED))).contains(Verdict.ERROR);
    }
}
