package dev.boostbridge.engine.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Fault;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RerunsTest {
    @ParameterizedTest
    @CsvSource({
        "boost-test -B out -- --db, run, boost-test|a|-B|out|--shuffle=7|--|--db",
        "boost-test, bisect, boost-test|bisect|a|--shuffle=7",
        "mvn -Pnative, run, mvn|boost-test:run|-Dtest=a|-Pnative|-Dboost.test.shuffle=7",
        "bazel //:t --binaries=t, run, bazel|test|//:t|--run_under=boost-test --shuffle=7 --bazel|--test_filter=a",
        "bazel //:t --binaries=t, bisect, boost-test|bisect|a|--binaries=t|--shuffle=7",
        "rm -r, run, boost-test|a|-r|--shuffle=7"
    })
    void eachToolHasItsOwnOrderOfWordsAndARecordNamesNoOtherProgram(String call, String verb, String words) {
        assertThat(Reruns.words(List.of(call.split(" ", -1)), verb, "a", Map.of(Setting.SHUFFLE, "7")))
                .containsExactly(words.split("\\|", -1));
    }

    @Test
    void theCallThatARunHasRecordedWinsOverThatOfWhoeverShowsIt() {
        FakeBinary t = new FakeBinary("a");
        Reruns reruns = new Reruns(List.of("boost-test", "-B", "out"));

        reruns.accept(new Event.RunStarted(0));
        String unrecorded = reruns.of(t.binary).get(0).command();
        reruns.accept(new Event.RunStarted("", 0, 0, List.of(), "", List.of(), List.of("boost-test", "--", "a b")));

        assertThat(unrecorded).isEqualTo("boost-test a -B out");
        assertThat(reruns.of(t.binary).get(0).command()).isEqualTo("boost-test a -- 'a b'");
    }

    @ParameterizedTest
    @CsvSource({"TIMEOUT, boost-test a --timeout=1s", "CHECK, boost-test a"})
    void aCaseThatHasTimedOutIsRunAgainWithItsLimit(Fault.Cause cause, String command) {
        Reruns reruns = new Reruns(List.of("boost-test"));
        reruns.accept(new Event.RunStarted("", 0, 0, List.of("jobs=2", "timeout=1s"), ""));

        assertThat(reruns.of((Event.CaseFinished) new FakeBinary("a").finished(FakeBinary.fault("a", cause), 0)))
                .containsExactly(new Reruns.Rerun("again", command));
    }
}
