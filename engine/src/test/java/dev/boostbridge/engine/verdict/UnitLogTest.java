package dev.boostbridge.engine.verdict;

import static dev.boostbridge.engine.verdict.ScriptedProcess.TREE;
import static dev.boostbridge.engine.verdict.ScriptedProcess.messages;
import static dev.boostbridge.engine.verdict.ScriptedProcess.plainFailure;
import static dev.boostbridge.engine.verdict.ScriptedProcess.unit;
import static dev.boostbridge.engine.verdict.ScriptedProcess.xmlEntry;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the two logs of one case are held against each other, and how a flood of entries is bounded. */
class UnitLogTest {
    private static final String CRASH =
            "unknown location(0): fatal error: in \"a\": signal: SIGABRT (application abort requested)";
    private static final String FILLING = "x".repeat(Limits.OUTPUT_BYTES);

    private static LogLines lines(List<String> plain) {
        LogLines lines = new LogLines();
        plain.forEach(lines::add);
        return lines;
    }

    private static UnitLog log(String printed, String... plain) {
        return new UnitLog(TREE, unit("a"), lines(List.of(plain)), printed, true);
    }

    private static UnitLog log(String path, List<List<String>> plain) {
        return new UnitLog(
                TREE, unit(path), lines(plain.stream().flatMap(List::stream).toList()), "", true);
    }

    @Test
    void theXmlLogTellsWhereAFailureEndsAndWhereAMessageStandsInTheOutput() {
        UnitLog log = log(
                xmlEntry("Error", "t.cpp", "1 != 2\nsee above") + "before" + xmlEntry("Message", "t.cpp", "said")
                        + xmlEntry("Message", "t.cpp", "again") + "after",
                plainFailure("a", "1 != 2"),
                "see above",
                "said",
                "again");
        assertThat(messages(log.faults())).containsExactly("1 != 2\nsee above");
        assertThat(log.output()).isEqualTo("before\nsaid\nagain\nafter");
    }

    @Test
    void whatTheXmlLogHasLostKeepsItsPlace() {
        UnitLog log = log(
                xmlEntry("Error", "t.cpp", "two") + "torn <Error",
                plainFailure("a", "one"),
                plainFailure("a", "two"),
                plainFailure("a", "three"),
                "Test case a did not check any assertions",
                "Entering test case \"b\"");
        assertThat(messages(log.faults())).containsExactly("one", "two", "three");
        assertThat(log.output()).isEqualTo("torn ");
    }

    @Test
    void xmlThatATestPrintedStaysOutput() {
        String printed = xmlEntry("Error", "report.xml", "no");
        assertThat(log(printed).output()).isEqualTo(printed);

        UnitLog log = log(printed + xmlEntry("Message", "t.cpp", "said"), "said");
        assertThat(log.faults()).isEmpty();
        assertThat(log.output()).isEqualTo(printed + "\nsaid\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.cpp", "/usr/include/boost/test/impl/a.ipp"})
    void anEntryOfBoostsThatOnlyTheXmlLogHasIsNeitherAFailureNorOutput(String file) {
        UnitLog log = log(xmlEntry("Error", file, "no") + xmlEntry("Message", "t.cpp", "said"), "said");
        assertThat(log.faults()).isEmpty();
        assertThat(log.output()).isEqualTo("said\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.cpp(2): error: in \"tick\ncase\": 1 ist 2", "tick 1 is not 2 tock"})
    void aFailureCountsThoughAnotherThreadToreItsLine(String torn) {
        UnitLog log = log(xmlEntry("Error", "a.cpp", "1 is not 2"), torn.split("\n", -1));
        assertThat(messages(log.faults())).containsExactly("1 is not 2");
    }

    @Test
    void aMessageThatOnlyThePlainLogHasIsNoTraceOfAnotherFailure() {
        UnitLog log = log(xmlEntry("Error", "t.cpp", "aborted"), "Test is aborted", "unrelated");
        assertThat(log.faults()).isEmpty();
        assertThat(log.output()).isEqualTo("unrelated\n");
    }

    /** Otherwise a test that prints many entries would have the whole plain log searched for each. */
    @ParameterizedTest
    @CsvSource({"99, 1 != 2", "100, 1 != 2;said"})
    void afterManyVainSearchesOnlyTheNextLineIsTried(int imitations, String message) {
        String printed = xmlEntry("Message", "t.cpp", "imitated").repeat(imitations)
                + xmlEntry("Message", "t.cpp", "first") + "printed"
                + xmlEntry("Message", "t.cpp", "said");
        UnitLog log = log(printed, "first", plainFailure("a", "1 != 2"), "said");
        assertThat(messages(log.faults())).containsExactly(message.replace(';', '\n'));
        assertThat(log.output()).startsWith("first\nprinted");
    }

    @Test
    void aCrashShowsTheOutputButACheckDoesNot() {
        assertThat(log("last words", plainFailure("a", "no"), CRASH).unexpectedFaults())
                .extracting(Fault::excerpt)
                .containsExactly("", "last words");
    }

    @Test
    void onlySoManyFailedChecksAreExpectedAndNothingElse() {
        String check = plainFailure("expects_two", "no");
        assertThat(log("expects_two", List.of(nCopies(2, check))).unexpectedFaults())
                .isEmpty();
        assertThat(log("expects_two", List.of(nCopies(3, check))).unexpectedFaults())
                .hasSize(3);
        assertThat(log("expects_two", List.of(List.of(check.replace("error", "fatal error"))))
                        .unexpectedFaults())
                .extracting(Fault::cause)
                .containsExactly(Fault.Cause.REQUIREMENT);
    }

    @Test
    void ofManyFailedChecksTheFirstAreShownWithWhatStoppedTheCase() {
        List<String> checks = nCopies(Limits.FAILURES_SHOWN + 5, plainFailure("a", "no"));
        List<Fault> shown = log("a", List.of(checks, List.of(CRASH))).faults();
        assertThat(shown).hasSize(Limits.FAILURES_SHOWN + 2);
        assertThat(shown.get(Limits.FAILURES_SHOWN).cause()).isEqualTo(Fault.Cause.SIGNAL);
        assertThat(messages(shown)).endsWith("... and 5 more failed checks");
    }

    @Test
    void aFullLogKeepsTheFirstFailuresAndCountsTheOthers() {
        List<String> checks = nCopies(Limits.FAILURES_SHOWN + 5, plainFailure("a", "no"));
        LogLines lines = lines(List.of(FILLING));
        assertThat(lines.isFull()).isFalse();
        Stream.of(List.of("a message"), checks, List.of(CRASH))
                .flatMap(List::stream)
                .forEach(lines::add);

        assertThat(lines.isFull()).isTrue();
        assertThat(lines.lines()).hasSize(Limits.FAILURES_SHOWN + 2).endsWith(CRASH);
        assertThat(messages(new UnitLog(TREE, unit("a"), lines, "", true).faults()))
                .endsWith("... and 5 more failed checks");
    }

    @Test
    void aLogIsAlsoFullAfterTenThousandLines() {
        assertThat(lines(nCopies(10_001, "said")).lines()).hasSize(10_000);
    }

    @Test
    void failuresThatAFullLogDroppedAreNotTakenForExpectedOnes() {
        List<String> own = List.of(plainFailure("expects_two", "no"));
        List<String> others = nCopies(Limits.FAILURES_SHOWN, plainFailure("b", "no"));
        assertThat(messages(log("expects_two", List.of(own, List.of(FILLING), others, own, own))
                        .unexpectedFaults()))
                .containsExactly("no", "... and 2 more failed checks");
    }

    @Test
    void messagesThatAFullLogDroppedComeFromTheXmlLog() {
        assertThat(log(xmlEntry("Message", "t.cpp", "said"), FILLING, "said").output())
                .startsWith("said\n");
    }

    @Test
    void anEntryFromAHeaderIsShownOnce() {
        assertThat(log(xmlEntry("Message", "helper.hpp", "said"), "said").output())
                .isEqualTo("said\n");
    }

    @Test
    void aLaterCasesEntryIsNoOutputOfACaseThatLostItsEnd() {
        UnitLog log = new UnitLog(TREE, unit("a"), lines(List.of()), "own" + xmlEntry("Error", "t.cpp", "no"), false);
        assertThat(log.output()).isEqualTo("own");
    }
}
