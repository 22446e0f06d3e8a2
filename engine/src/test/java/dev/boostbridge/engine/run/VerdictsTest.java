package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictsTest {
    private static final NativeModule ORCHARD = NativeModule.shared("orchard");

    @TempDir
    Path directory;

    @Test
    void everyKindOfUnitGetsItsVerdict() {
        Trial trial = new Trial(ORCHARD, directory).run();
        assertThat(trial.verdicts()).isEqualTo("PPSSS" + "FFEPPP" + "SS" + "PP" + "PF");
        assertThat(trial.problems).isEmpty();
        assertThat(trial.says("Trees/graft")).isEqualTo("disabled");
        assertThat(trial.says("Trees/new_sort")).contains("Trees/graft", "disabled");
        assertThat(trial.says("Trees/pick")).contains("it is winter");
        assertThat(trial.says("Store/count"))
                .isEqualTo(ORCHARD.source() + ":" + ORCHARD.lineOf("the miscount")
                        + ": check crates == 12 has failed [11 != 12]");
        assertThat(trial.says("Store/inspect")).containsSubsequence("mould\non two lines", "shelf 3", "door is stuck");
        assertThat(trial.says("Store/weigh")).contains("scale is broken", "taring");
        assertThat(trial.says("is_ripe/_1")).contains("days = 20");
    }

    @Test
    void theLogInTheOutputGivesTheSameMessagesAndOutput() {
        Trial inFiles = new Trial(ORCHARD, directory).run();
        Trial inline = new Trial(NativeModule.withDeathTests("orchard"), directory).run();

        assertThat(inline.decisions).noneMatch(line -> line.contains("--logger"));
        inFiles.results.forEach((name, result) -> {
            assertThat(inline.says(name)).isEqualTo(inFiles.says(name));
            assertThat(inline.results.get(name).output()).isEqualTo(result.output());
        });
        assertThat(inline.outsideOutput).isEqualTo(inFiles.outsideOutput);
    }

    @Test
    void rowdyCasesChangeNoVerdictOfALogInTheOutput() {
        Trial trial = new Trial(NativeModule.withDeathTests("rowdy"), directory).run("!*empti*");

        trial.results.forEach(
                (name, result) -> assertThat(result.failed()).as(name).isEqualTo(name.startsWith("bad")));
        assertThat(trial.problems).isEmpty();
    }

    @Test
    void outputStaysWithItsCaseAndInOrder() {
        Trial trial = new Trial(ORCHARD, directory).run("Store");
        assertThat(trial.results.get("Store/chats").output())
                .matches("one\ntwo\nthree\n.*orchard.cpp:\\d+: warning: four\n");
        assertThat(trial.results.values())
                .filteredOn(result -> !result.output().isEmpty())
                .hasSize(1);
        assertThat(trial.outsideOutput).isEqualTo("barn opens\n");
        assertThat(trial.results.get("Store/ripens").time()).isGreaterThanOrEqualTo(Duration.ofMillis(200));
    }

    @Test
    void aFailedPrerequisiteSkipsItsDependent() {
        Trial trial = new Trial(ORCHARD, directory).env("FROST", "1").run("fruit");
        assertThat(trial.verdicts()).isEqualTo("FS");
        assertThat(trial.says("Trees/fruit")).contains("Trees/blossom");
    }

    @Test
    void parametersThatTheBridgeNeedsAreDroppedOrMapped() {
        Trial trial = new Trial(ORCHARD, directory)
                .options(
                        "-l",
                        "all",
                        "--log_format=JUNIT",
                        "--report_level=no",
                        "--result_code=no",
                        "-x",
                        "--show_progress",
                        "--run_test=Store/count:Trees/blossom")
                .env("BOOST_TEST_LOG_SINK", "lost.log")
                .run();
        assertThat(trial.verdicts()).isEqualTo("PF");
        assertThat(trial.results.get("Trees/blossom").output()).contains("has passed");
    }

    @Test
    void theReportedSeedReplaysTheOrder() {
        Trial first = new Trial(ORCHARD, directory).options("--random").run();
        String option = first.notices.get(0).replaceAll(".*(--random=\\d+).*", "$1");
        assertThat(new Trial(ORCHARD, directory).options(option).run().results.keySet())
                .containsExactlyElementsOf(first.results.keySet());
    }

    @Test
    void rowdyCasesChangeNoVerdict() throws IOException {
        Trial trial = new Trial(NativeModule.shared("rowdy"), directory).run("!*empti*");
        trial.results.forEach((name, result) -> assertThat(result.verdict())
                .as(name)
                .isEqualTo(name.startsWith("bad") ? Verdict.FAILED : Verdict.PASSED));
        trial.results
                .values()
                .forEach(result -> result.faults().stream()
                        .limit(1)
                        .forEach(fault -> assertThat(fault.message()).startsWith("real")));
        assertThat(trial.problems).isEmpty();
        assertThat(trial.says("bad_with_any_bytes")).endsWith("real ]]> ]]> </Error> \\x1B[31m \\xC3( café");
        assertThat(trial.results.get("bad_many_times").faults()).hasSize(Limits.FAILURES_SHOWN + 1);
        assertThat(trial.says("bad_many_times")).endsWith("and 29900 more failed checks");
        assertThat(trial.results.get("prints_a_failure").output()).contains("<![CDATA[forged]]>");

        for (String speaker : List.of("speaks_after_an_imitation", "speaks_after_a_gap")) {
            assertThat(trial.results.get(speaker).output()).as(speaker).isEqualTo("mine");
        }

        String flood = trial.results.get("floods").output();
        assertThat(flood).startsWith("head\n").contains("\ntail\n").hasSizeLessThan(Limits.OUTPUT_BYTES + 1000);
        assertThat(Files.size(Path.of(flood.replaceAll("(?s).*the whole output is in (\\S+) .*", "$1"))))
                .isGreaterThan(3 << 20);
    }

    @Test
    void outputIsFoundAgainAfterACaseHasEmptiedItsFile() {
        Trial trial = new Trial(NativeModule.shared("rowdy"), directory)
                .run("floods,empties_the_output,speaks_into_the_emptied_output");
        assertThat(trial.verdicts()).isEqualTo("PPP");
        assertThat(trial.results.get("speaks_into_the_emptied_output").output()).isEqualTo("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"silent", "errors only", "xml", "elsewhere", "silenced by a case", "silent for a moment"})
    void aModuleMayTakeOverTheLog(String how) {
        Trial calm = new Trial(NativeModule.shared("private_log"), directory)
                .env("LOG", how)
                .run();
        assertThat(calm.verdicts()).isEqualTo("PFPP");
        assertThat(calm.problems).isEmpty();

        Trial dying = new Trial(NativeModule.shared("private_log"), directory)
                .env("LOG", how)
                .env("DIE", "1")
                .run();
        assertThat(dying.verdicts()).isEqualTo("PFEP");
        assertThat(dying.says("may_die")).containsAnyOf("exit code 0", "exit()");
        assertThat(dying.problems).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-DAUTOMATIC -DHEADER_ONLY -s",
                "-DAUTOMATIC -static -lboost_unit_test_framework -s",
                "-l:libboost_unit_test_framework.a",
                "-DHEADER_ONLY -DBOOST_TEST_ALTERNATIVE_INIT_API",
                "-DAUTOMATIC -DBOOST_TEST_DYN_LINK -lboost_unit_test_framework -s"
            })
    void everyLinkageIsRecognisedAndRuns(String flags) {
        NativeModule module = NativeModule.compile("linkage", flags.split(" "));
        assertThat(new Trial(Path.of(module.executable() + "*"), directory)
                        .run()
                        .verdicts())
                .isEqualTo("PF");
    }
}
