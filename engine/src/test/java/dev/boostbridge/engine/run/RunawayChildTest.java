package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunawayChildTest {
    private static final NativeModule RUNAWAY = NativeModule.shared("runaway");

    @TempDir
    Path directory;

    @Test
    void casesThatPassInBothProcessesPass() {
        Trial trial = new Trial(RUNAWAY, directory).run();
        assertThat(trial.verdicts()).isEqualTo("PPSPP");
        assertThat(trial.problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PARENT, forks fails, FPSPP, forks, trouble in forks",
        "PARENT, later fails, PFSPP, later, trouble in later",
        "PARENT, nested fails, PPSFP, Outer/nested, trouble in nested",
        "PARENT, later exits, PESPP, later, exit code 0 before the case finished",
        "PARENT, later is killed, PESPP, later, SIGKILL (exit code 137) before the case finished",
        "CHILD, later fails, PFSPP, later, trouble in later"
    })
    void aMishapInEitherProcessIsTheCases(String process, String mishap, String verdicts, String path, String cause) {
        Trial trial = new Trial(RUNAWAY, directory).env(process, mishap).run();
        assertThat(trial.verdicts()).isEqualTo(verdicts);
        assertThat(trial.says(path)).endsWith(cause);
        assertThat(trial.problems).isEmpty();
    }

    @Test
    void theParentIsHeardInASuiteThatTheChildHasLeft() {
        Trial trial =
                new Trial(RUNAWAY, directory).env("PARENT", "nested fails").run("forks_inside,nested,tolerant");
        assertThat(trial.verdicts()).isEqualTo("PFP");
        assertThat(trial.says("Outer/nested")).endsWith("trouble in nested");
        assertThat(trial.problems).isEmpty();
    }

    @Test
    void aCaseThatOnlyTheChildSkipsStillFailsTheRun() {
        Trial trial = new Trial(RUNAWAY, directory)
                .env("CHILD", "later is unwanted")
                .env("PARENT", "later fails")
                .run();
        assertThat(trial.problems).singleElement().asString().contains("trouble in later", "_exit()");
    }

    @ParameterizedTest
    @CsvSource({
        "forks fails, trouble in forks",
        "later fails, 'later failed in a second process, after its verdict was given: trouble in later'",
        "later is killed, SIGKILL"
    })
    void withoutSourcesTheParentsMishapIsTheBinarysProblem(String mishap, String cause) {
        NativeModule elsewhere = NativeModule.shared(
                "runaway", "-ffile-prefix-map=" + RUNAWAY.source().getParent() + "=/nowhere");
        assertThat(new Trial(elsewhere, directory).env("PARENT", mishap).run("forks,later").problems)
                .singleElement()
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"runaway, true", "rowdy, false", "orchard, false"})
    void onlyAForkWithoutAnExitDelaysPasses(String module, boolean delays) {
        TestTree tree = new Trial(NativeModule.shared(module), directory)
                .inventory()
                .modules()
                .get(0)
                .tree();
        assertThat(new Sources().forks().mayLetChildRunOn(tree.cases().get(0))).isEqualTo(delays);
    }
}
