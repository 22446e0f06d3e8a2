package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Cancellation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The further runs that tell why a process ended within a case. */
class DeathInquiryTest {
    @TempDir
    Path directory;

    /** Its log is in its output, and a wrapper cuts that off within the first case, as if that had closed its streams. */
    private Trial withClosedStreams(String mishap, int exitCode) {
        String cutting = """
                case "$*" in *--list_content*) exec "$@" ;; esac
                "$@" > whole 2>&1
                sed -E '/Entering test case|<TestCase/ { s/(<TestCase[^>]*>).*/\\1/; q; }' whole
                exit %d
                """.formatted(exitCode);
        return new Trial(NativeModule.withDeathTests("mishaps"), directory)
                .env("MISHAP", mishap)
                .wrapper("sh", "-c", cutting, "sh");
    }

    @Test
    void aCaseThatOnlyClosedItsStreamsHasNotDied() {
        Trial trial = withClosedStreams("", 0).run("first");
        assertThat(trial.verdicts()).isEqualTo("P");
        assertThat(trial.decisions).anyMatch(line -> line.contains("may only have closed its streams"));
    }

    @Test
    void aFailureBehindClosedStreamsGoesToItsOwnCase() {
        Trial trial = withClosedStreams("case fails", 201).run("first,Middle");
        assertThat(trial.verdicts()).isEqualTo("PFP");
        assertThat(trial.says("Middle/victim")).contains("trouble in case");
    }

    @Test
    void anExitCodeThatIsNotBoostsIsADeath() {
        Trial trial = withClosedStreams("", 5).run("first");
        assertThat(trial.results.get("first").has(Fault.Cause.EXIT)).isTrue();
        assertThat(trial.decisions).noneMatch(line -> line.contains("may only have closed its streams"));
    }

    @Test
    void aCaseThatASignalToTheRunEndsIsAnErrorAndDoesNotRunAgain() throws IOException {
        Trial trial = GeneratedTree.of(directory, List.of("a hangs", "b")).trial();
        Cancellation cancellation = new Cancellation();
        trial.perform("", cancellation, trial.andThen(event -> {
            if (event instanceof Event.CaseStarted) {
                cancellation.cancel(Stop.SIGNAL);
            }
        }));
        assertThat(trial.verdicts()).isEqualTo("ES");
        assertThat(trial.results.get("a").has(Fault.Cause.INTERRUPTED)).isTrue();
        assertThat(trial.decisions).noneMatch(line -> line.contains("runs again"));
    }
}
