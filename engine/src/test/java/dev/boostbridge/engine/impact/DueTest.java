package dev.boostbridge.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Facts;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DueTest {
    private static final Facts SAME = Facts.of(Map.of("file t", 1L, "variable TZ", 2L));

    private static Due afterAPass(Facts before, Facts now) {
        return Due.decide(new Due.Before(before, true, 0, 3), now, Optional::empty);
    }

    @ParameterizedTest
    @CsvSource({"true, 0, NOTHING", "true, 1, ALL", "false, 0, FAILED_FIRST", "false, 2, FAILED_FIRST", "false, 3, ALL"
    })
    void withTheSameFactsOnlyAPassThatStillStandsLeavesABinaryOut(boolean passed, int failing, Due.Extent extent) {
        assertThat(Due.decide(new Due.Before(SAME, passed, failing, 3), SAME, Optional::empty))
                .isEqualTo(new Due(extent, ""));
    }

    @Test
    void aFactThatHasChangedComeOrGoneIsNamed() {
        Facts more = SAME.toBuilder().add("setting jobs", 2).build();

        assertThat(afterAPass(SAME, Facts.of(Map.of("file t", 1L, "variable TZ", 3L))))
                .isEqualTo(new Due(Due.Extent.ALL, "the variable TZ has changed"));
        assertThat(afterAPass(SAME, more))
                .isEqualTo(afterAPass(more, SAME))
                .isEqualTo(new Due(Due.Extent.ALL, "the setting jobs has changed"));
    }

    @Test
    void manyChangesAreCounted() {
        assertThat(afterAPass(SAME, Facts.of(Map.of("file u", 1L))).reason())
                .isEqualTo("the file t, the file u, the variable TZ have changed");
        assertThat(afterAPass(SAME, Facts.of(Map.of("file u", 1L, "file v", 1L)))
                        .reason())
                .isEqualTo("the file t, the file u, the file v and 1 more have changed");
    }

    @Test
    void aChangeRunsAllThoughAFailureMayStillBeThere() {
        assertThat(Due.decide(new Due.Before(SAME, false, 1, 3), Facts.of(Map.of("file t", 1L)), Optional::empty)
                        .extent())
                .isEqualTo(Due.Extent.ALL);
    }

    @Test
    void withTheSameFactsTheProjectsFilesDecide() {
        assertThat(Due.decide(new Due.Before(SAME, true, 0, 3), SAME, () -> Optional.of("rates")))
                .isEqualTo(new Due(Due.Extent.ALL, "rates"));
    }

    @Test
    void inDoubtTheCasesRun() {
        assertThat(afterAPass(SAME, SAME.toBuilder().doubt("git is mute").build()))
                .isEqualTo(new Due(Due.Extent.ALL, "git is mute"));
        assertThat(afterAPass(Facts.NONE, Facts.NONE))
                .isEqualTo(new Due(Due.Extent.ALL, "the inputs of the last run are not on record"));
    }
}
