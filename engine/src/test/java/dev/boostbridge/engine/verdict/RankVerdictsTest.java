package dev.boostbridge.engine.verdict;

import static dev.boostbridge.engine.verdict.ScriptedProcess.TREE;
import static dev.boostbridge.engine.verdict.ScriptedProcess.messages;
import static dev.boostbridge.engine.verdict.ScriptedProcess.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Exit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RankVerdictsTest implements Judge.Listener {
    private static final int SIZE_UNKNOWN = 0;
    private static final List<Fault> FAULTS = List.of(Fault.of(Fault.Cause.CHECK, "no"));
    private static final CaseResult PASS = CaseResult.ran(unit("a"), List.of(), "", Duration.ofMillis(1));
    private static final CaseResult FAILURE = PASS.withFaults(FAULTS);
    private static final CaseResult SKIP = CaseResult.skipped(unit("a"), Skip.Cause.NOT_ENABLED, "no device");
    private static final Outcome GOOD = endingWith(new Ending.Explained(TREE.master(), List.of()));

    private final RankVerdicts verdicts = new RankVerdicts(this);
    private final List<Unit> started = new ArrayList<>();
    private final List<CaseResult> sent = new ArrayList<>();

    @Override
    public void started(Unit unit) {
        started.add(unit);
    }

    @Override
    public void judged(CaseResult result) {
        sent.add(result);
    }

    private static Outcome endingWith(Ending ending) {
        return new Outcome(new Exit(0, ""), ending, List.of(), false, false, List.of(), "");
    }

    private void judge(int size, CaseResult... byRank) {
        for (int rank = 0; rank < byRank.length; rank++) {
            verdicts.listenerFor(rank, size).judged(byRank[rank]);
        }
    }

    private Outcome end(int size, int code, Outcome first, Outcome second) {
        return verdicts.end(new TreeMap<>(Map.of(0L, first, 1L, second)), size, new Exit(code, ""), "mpiexec says");
    }

    @Test
    void aCasePassesOnceAllRanksHavePassedIt() {
        verdicts.listenerFor(0, 2).started(unit("a"));
        judge(2, PASS.withOutput("zero"));
        assertThat(started).containsExactly(unit("a"));
        assertThat(sent).isEmpty();

        CaseResult slower = CaseResult.ran(unit("a"), List.of(), "one\n", Duration.ofMillis(9));
        verdicts.listenerFor(1, 2).judged(slower);
        assertThat(sent).containsExactly(slower.withOutput("[rank 0]\nzero\n[rank 1]\none\n"));

        assertThat(end(2, 0, GOOD, GOOD).ending()).isEqualTo(GOOD.ending());
        assertThat(sent).hasSize(1);
    }

    @Test
    void aCorrectionNamesItsRankAndDoesNotRepeatTheOutput() {
        judge(2, PASS.withOutput("zero"), PASS);
        verdicts.listenerFor(1, 2).judged(FAILURE);
        assertThat(messages(sent.get(1).faults())).containsExactly("on rank 1: no");
        assertThat(sent.get(1).output()).isEmpty();
    }

    @Test
    void aSkipOutweighsAPassAndAFailureOutweighsASkip() {
        judge(2, PASS, SKIP);
        assertThat(sent.get(0).skip()).isEqualTo(SKIP.skip());
        judge(2, FAILURE);
        assertThat(sent.get(1).failed()).isTrue();
    }

    @Test
    void aPassThatOneRankLacksIsNoVerdict() {
        judge(2, PASS);
        end(2, 0, GOOD, GOOD);
        end(SIZE_UNKNOWN, 0, GOOD, GOOD);
        assertThat(sent).isEmpty();
    }

    @Test
    void aFailureNeedsOnlyOneRankAndExplainsTheExitCode() {
        judge(2, FAILURE);
        assertThat(end(2, 201, GOOD, GOOD).ending()).isInstanceOf(Ending.Explained.class);
        assertThat(messages(sent.get(0).faults())).containsExactly("on rank 0: no");
    }

    @Test
    void ranksOfUnknownNumberAreJoinedAtTheEnd() {
        judge(SIZE_UNKNOWN, PASS, PASS);
        assertThat(sent).isEmpty();
        end(SIZE_UNKNOWN, 0, GOOD, GOOD);
        assertThat(sent).containsExactly(PASS);
    }

    @Test
    void anExitCodeThatNoRankExplainsIsAProblem() {
        judge(2, PASS, PASS);
        Ending ending = end(2, 3, GOOD, GOOD).ending();
        assertThat(ending).isInstanceOf(Ending.OutsideCases.class);
        assertThat(ending.causes()).singleElement().asString().endsWith("exit code 3\nlast output:\nmpiexec says");
    }

    @Test
    void theRankThatEndedBadlySpeaksForAll() {
        List<Fault> named = List.of(FAULTS.get(0).withMessage("on rank 1: no"));
        assertThat(end(2, 1, GOOD, endingWith(new Ending.Unlocated(unit("S"), FAULTS)))
                        .ending())
                .isEqualTo(new Ending.Unlocated(unit("S"), named));
        assertThat(end(2, 1, GOOD, endingWith(new Ending.OutsideCases(unit("S"), FAULTS)))
                        .ending())
                .isEqualTo(new Ending.OutsideCases(unit("S"), named));
    }

    @Test
    void whatAnyRankLeftToSayIsKept() {
        Outcome troubled =
                new Outcome(new Exit(201, ""), GOOD.ending(), List.of(unit("a")), false, true, FAULTS, "bye");
        assertThat(end(2, 201, GOOD, troubled))
                .isEqualTo(new Outcome(
                        new Exit(201, ""),
                        GOOD.ending(),
                        List.of(unit("a")),
                        false,
                        true,
                        List.of(FAULTS.get(0).withMessage("on rank 1: no")),
                        "[rank 1]\nbye\nmpiexec says"));
    }
}
