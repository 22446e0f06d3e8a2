package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Tries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Retries, stress, shuffling and the settings for some cases, over real processes. */
class FlakyCasesTest {
    @TempDir
    Path directory;

    private GeneratedTree tree(String... lines) throws IOException {
        return GeneratedTree.of(directory, List.of(lines));
    }

    @Test
    void aFlakyCaseRunsAgainWithItsPrerequisiteAndWhatItKeptFromRunning() throws IOException {
        GeneratedTree tree = tree("other", "base", "flaky needs=base every=9", "later needs=flaky", "broken fails");

        Trial trial = tree.trial().set(Setting.RETRIES, "2").run();

        assertThat(trial.verdicts()).isEqualTo("PPPPF");
        assertThat(tree.processes())
                .containsExactlyInAnyOrder(
                        List.of("other", "base", "broken", "flaky"),
                        List.of("base", "flaky", "later"),
                        List.of("broken"),
                        List.of("broken"));
        assertThat(trial.tries.get("flaky").failed()).hasSize(1);
        assertThat(trial.tries.get("broken").failed()).hasSize(2);
        assertThat(trial.problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"victim after=a, '', true", "victim every=9, victim, false"})
    void aRetryTellsWhetherTheCaseHadFailedAfterOthers(String victim, String test, boolean afterOthers)
            throws IOException {
        Trial trial = tree("a", victim)
                .trial()
                .set(Setting.RETRIES, "1")
                .set(Setting.FAIL_ON_FLAKY, "true")
                .run(test);

        assertThat(trial.tries.get("victim").failedAfterOthers()).isEqualTo(afterOthers);
        assertThat(trial.problems).singleElement().asString().contains("victim is flaky");
    }

    @Test
    void noRetryClearsAProblem() {
        Trial trial = new Trial(NativeModule.shared("mishaps"), directory)
                .env("MISHAP", "global teardown fails")
                .set(Setting.RETRIES, "2")
                .run();

        assertThat(trial.problems).hasSize(1);
    }

    @Test
    void stressCountsEachCasesFailuresAndGoesOn() throws IOException {
        GeneratedTree tree = tree("steady", "flaky every=4");

        Trial trial = tree.trial().set(Setting.STRESS, "10").run();

        assertThat(trial.verdicts()).isEqualTo("PF");
        assertThat(trial.tries.get("flaky"))
                .extracting(Tries::failedRounds, Tries::rounds)
                .containsExactly(3, 10);
        assertThat(tree.ran()).hasSize(20);
    }

    @Test
    void theSeedOfAShuffledFailureGivesItAgain() throws IOException {
        GeneratedTree tree = tree("victim after=last", "a", "b", "last");

        String seed = tree.trial()
                .set(Setting.SHUFFLE, "true")
                .set(Setting.REPEAT, "100")
                .run()
                .tries
                .get("victim")
                .seed();

        assertThat(tree.trial().set(Setting.SHUFFLE, seed).run().says("victim")).contains("shuffle=" + seed);
    }

    @Test
    void overridesReachOnlyTheirCasesAndTheLastMatchWins() throws IOException {
        GeneratedTree tree = tree("a", "b", "alone", "net @network every=9", "stuck @network hangs");
        Files.writeString(directory.resolve("boost-test.toml"), """
                overrides = [
                  { cases = "@network", retries = 1, timeout = "1h" },
                  { cases = "stuck", retries = 0, timeout = "300ms" },
                  { cases = "alone", isolation = "case" },
                  { cases = "gone", retries = 1 }]
                """);

        Trial trial = tree.trial().run();

        assertThat(trial.verdicts()).isEqualTo("PPPPE");
        assertThat(tree.processes())
                .containsExactlyInAnyOrder(List.of("a", "b", "net", "stuck"), List.of("net"), List.of("alone"));
        assertThat(trial.notices)
                .anyMatch(line -> line.contains("boost-test.toml:") && line.contains("no case matches \"gone\""));
    }
}
