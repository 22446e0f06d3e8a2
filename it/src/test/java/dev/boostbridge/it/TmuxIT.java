package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tools.MATRIX)
class TmuxIT {
    @TempDir
    Path directory;

    /** Otherwise a run that still writes its record would race with the deletion of the test's folder. */
    @Test
    void closingWaitsForWhatOutlivesTheTerminal() throws Exception {
        try (Tmux terminal = new Tmux(directory)) {
            terminal.start("sh -c 'trap \"\" HUP; echo started; sleep 2; touch record'");
            terminal.expect("started");
        }
        assertThat(directory.resolve("record")).exists();
    }
}
