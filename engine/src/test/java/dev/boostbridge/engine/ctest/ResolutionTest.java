package dev.boostbridge.engine.ctest;

import static dev.boostbridge.engine.Entries.entry;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Unit;
import org.junit.jupiter.api.Test;

class ResolutionTest {
    /** Each binary with the cases that it reports by default. */
    private static String resolved(CTestEntry... entries) {
        return Entries.resolve(Notices.NONE, entries).modules().stream()
                .map(module -> module.id() + ":"
                        + module.tree().cases().stream()
                                .filter(module.claims()::isDefault)
                                .map(Unit::name)
                                .collect(joining()))
                .collect(joining(" "));
    }

    @Test
    void namesSplitABinaryAndLabelsOrExclusionsChooseFromIt() {
        assertThat(resolved()).isEqualTo("t:abc");
        assertThat(resolved(entry("x", "t -t a"), entry("y", "t --run_test=b"))).isEqualTo("t:abc");
        assertThat(resolved(entry("x", "t -t @slow"))).isEqualTo("t:b");
        assertThat(resolved(entry("x", "t", "ENV=BOOST_TEST_RUN_FILTERS=!b"), entry("y", "t -t a")))
                .isEqualTo("t:ac");
    }

    @Test
    void aCaseRunsOnceForEachSetOfSettings() {
        assertThat(resolved(entry("x", "t -t a"), entry("y", "t -t a -- other")))
                .isEqualTo("t:abc t_y:a");
        assertThat(resolved(entry("x", "t"), entry("y", "t -t a", "LABELS=l"))).isEqualTo("t:abc");
        assertThat(resolved(entry("x", "t"), entry("y", "t -t a", "WILL_FAIL=ON")))
                .isEqualTo("t:abc t_y:a");
        assertThat(resolved(entry("x", "t -t a", "LOCK=l"), entry("y", "t -t b", "WILL_FAIL=ON")))
                .isEqualTo("t:abc");
    }

    @Test
    void theUnnamedCasesAvoidSettingsThatAreMeantToBreak() {
        assertThat(resolved(entry("x", "t -t a", "WILL_FAIL=ON", "ENV=BREAK=1"), entry("y", "t -t b")))
                .isEqualTo("t:a t_y:bc");
    }

    @Test
    void aFilterThatMatchesNothingIsRunAndOtherCommandsAreNot() {
        assertThat(resolved(
                        entry("gone", "t -t z"), entry("list", "t --list_content"), entry("copy", "cmake -E copy t u")))
                .isEqualTo("t:abc ctest:gone");
    }

    @Test
    void theWarningSaysWhatAnEntrySeemsToStart() {
        Trial notices = new Trial(Entries.BUILD, Entries.BUILD);
        Entries.resolve(notices, entry("x", "cmake --build /t/x --target t_run"), entry("y", "lint /t/y"));
        assertThat(notices.notices)
                .singleElement()
                .asString()
                .contains("x (it seems to start t,", "), y. Set boost.test.otherTests");
    }
}
