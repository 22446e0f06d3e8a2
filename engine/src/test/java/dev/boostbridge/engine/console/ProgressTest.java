package dev.boostbridge.engine.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Verdict;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final Fault WRONG = Fault.of(Fault.Cause.CHECK, "wrong\nand more");

    private final Heard heard = new Heard();

    private void tell(boolean announcesFailures) {
        try (Progress progress = new Progress(announcesFailures, heard)) {
            new FakeRun(progress, "a", "b", "c", "d")
                    .finish("a", WRONG)
                    .flake("b", WRONG, false)
                    .flake("c", WRONG, true)
                    .finish("d")
                    .correct("d", Verdict.PASSED, WRONG)
                    .end();
        }
    }

    @Test
    void underMavenEachFailureFlakeAndCorrectionGetsOneLine() {
        tell(true);

        assertThat(heard.warnings)
                .hasSize(4)
                .startsWith("a failed: wrong", "b is flaky: it passed on a retry, and had failed: wrong")
                .endsWith("d was shown as passed, but has failed: wrong");
        assertThat(heard.warnings.get(2))
                .startsWith("c is flaky: it passed alone")
                .contains("boost-test:bisect");
    }

    @Test
    void besideTheConsoleItAnnouncesNone() {
        tell(false);

        assertThat(heard.warnings).isEmpty();
    }
}
