package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.verdict.Judge;
import dev.boostbridge.engine.verdict.Outcome;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** Asks one process for its logs and its report, and brings them to a {@link Judge}. {@link EvidenceSource} has the kinds. */
sealed interface Evidence extends Closeable permits FileEvidence, InlineEvidence, RankEvidence {
    /**
     * What the process is to run.
     *
     * @param cases with their prerequisites, in the listing's order
     * @param filterIsSure whether the filter is known to choose a case
     */
    record Subject(TestModule module, List<Unit> cases, Predicate<Unit> filterIsSure) {}

    Command command(List<String> filter);

    /** Where the process writes its standard streams. */
    Path streams();

    /** The files of the process that the bridge has started itself. They give the live output. */
    FileEvidence own();

    /** The files that {@link #read} follows. Each has a judge and a clock of its own. */
    default List<FileEvidence> followed() {
        return List.of(own());
    }

    /** Reads a little more, and returns whether there was any. */
    boolean read() throws IOException;

    /**
     * Reads the rest, and sends the last verdicts.
     *
     * @param exitCode nothing if the process was ended for another's sake
     */
    Outcome end(OptionalInt exitCode) throws IOException;

    /** What CTest would have read from the process, if that can be told. */
    default Optional<String> plainConsole(Options options) throws IOException {
        return Optional.empty();
    }
}
