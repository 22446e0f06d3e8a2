package dev.boostbridge.engine.ctest;

import static dev.boostbridge.engine.Entries.entry;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Claims;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Expectation;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EntryRulesTest {
    private static List<Verdict> judged(String property, int exitCode, CaseResult... results) {
        String output = Stream.of(results).map(CaseResult::output).collect(joining()) + "outside";
        return EntryVerdict.of(entry("e", "t", property), exitCode, false, output).applyTo(List.of(results)).stream()
                .map(CaseResult::verdict)
                .toList();
    }

    @Test
    void aSkipTakesTheCasesThatCausedItOrElseAll() {
        CaseResult silent = FakeBinary.pass("a");

        assertThat(judged(
                        "SKIP=no gpu", 201, silent, FakeBinary.pass("b").withOutput("no gpu"), FakeBinary.failure("c")))
                .containsExactly(Verdict.PASSED, Verdict.SKIPPED, Verdict.SKIPPED);
        assertThat(judged("SKIP=outside", 0, silent, FakeBinary.pass("b"))).containsOnly(Verdict.SKIPPED);
    }

    @Test
    void aPropertyThatDoesNotApplyExcusesNoFailure() {
        assertThat(judged("SKIP_CODE=77", 201, FakeBinary.failure("a"))).containsExactly(Verdict.FAILED);
    }

    @Test
    void aCaseOfSeveralEntriesHasTheLongestLimitOfThoseThatAreEnabled() {
        Unit unit = FakeBinary.unit("a");
        BiFunction<Integer, Boolean, Claim> limited = (seconds, isDisabled) -> new Claim(
                new CTestEntry(
                        "e",
                        Location.UNKNOWN,
                        List.of("t"),
                        Entries.BUILD,
                        Map.of(),
                        List.of(),
                        Optional.of(Duration.ofSeconds(seconds)),
                        isDisabled,
                        Constraints.NONE,
                        Expectation.NONE),
                List.of(unit));
        List<Claim> claims = List.of(
                limited.apply(2, false), limited.apply(5, false), limited.apply(9, true), limited.apply(3, false));

        assertThat(new Claims(claims, new BitSet(), new BitSet()).timeoutOf(unit))
                .contains(Duration.ofSeconds(5));
    }

    @Test
    void anEntrysOwnVariableWinsOverTheProjects() {
        assertThat(entry("e", "t", "ENV=A=own")
                        .inheriting(Map.of("A", "project", "B", "project"))
                        .environment())
                .isEqualTo(Map.of("A", "own", "B", "project"));
    }
}
