package dev.boostbridge.engine.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FixedRun;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.history.CaseHistory;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.WholeRun;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.os.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files were written by release 0.2.0, in three runs: of all cases, of the one that failed, and of Stock with a retry. */
class ReleasedFilesTest {
    @TempDir
    Path directory;

    @BeforeEach
    void copyFiles() throws IOException {
        Path journals = Files.createDirectory(directory.resolve("journals"));
        for (Path file : Glob.expand(FixedRun.RELEASED, "journals/*")) {
            Files.copy(file, journals.resolve(file.getFileName()));
        }
    }

    @Test
    void theHistoryOpensWholeAndStaysSoInTodaysFormat() {
        for (int reading = 0; reading < 2; reading++) {
            History history = new Store(directory).history();

            assertThat(history.lostAt()).isZero();
            assertThat(history.outputs()).containsOnlyKeys("/shop/receipt.txt");
            assertThat(history.of("shop").cases())
                    .isEqualTo(Map.of(
                            "closes", new CaseHistory(false, 1798159897030L, 0, 1798159897031L, 0),
                            "Cart/adds", new CaseHistory(false, 1798159897088L, 0, 1798159897031L, 30396),
                            "Cart/totals", new CaseHistory(true, 1798159897439L, 0, 1798159897407L, 247),
                            "Stock/counts", new CaseHistory(true, 1798159898063L, 0, 1798159898020L, 223),
                            "Stock/orders", new CaseHistory(false, 1798159898097L, 0, 1798159898020L, 322)));
            assertThat(history.of("shop").wholeRuns())
                    .containsExactly(
                            new WholeRun(1528383497L, 1798159896992L, Facts.NONE, 5573561208L, false),
                            new WholeRun(4182104766L, 1798159897354L, Facts.NONE, 5573561208L, false),
                            new WholeRun(4283056914L, 1798159897931L, Facts.NONE, 0, false));
            assertThat(directory.resolve("journals/history.json")).content().startsWith("{\"version\":2,");
        }
    }

    @Test
    void theLastRunIsReplayed() {
        Totals totals = new Totals();
        Replay.tell(Replay.lastRun(List.of(directory)), totals);

        assertThat(totals).hasToString("Boost.Test: 1 passed (1 flaky), 1 failed, in 173 ms");
    }
}
