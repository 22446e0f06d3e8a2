package dev.boostbridge.engine.journal;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.CaseTimes;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.Times;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads how long each case took from the record of an earlier run. */
public final class RecordedTimes {
    private RecordedTimes() {}

    /**
     * A record that was cut off gives what it has, and so an empty file gives nothing. Any other fault is an error: a
     * part that went on without the times would take other cases than the rest expect.
     *
     * @param setting how a message is to name it
     */
    public static CaseTimes read(Path file, String setting) {
        if (!Files.isRegularFile(file)) {
            throw BridgeException.usage(
                    setting + " names " + file + ", but there is no such file. Give every part the same"
                            + " record, or an empty file until there is one.");
        }
        RunRecord record = RunRecord.read(file);
        if (record.state() == RunRecord.State.DAMAGED) {
            throw BridgeException.usage(
                    setting + " names " + file + ", which has changed since it was written. Give another record.");
        }
        Map<String, Map<String, Long>> micros = new HashMap<>();
        record.tell(event -> {
            if (event instanceof Event.CaseFinished finished && isTimed(finished.result())) {
                // A project is named after its folder, which may be another on each machine. So namesakes share a time.
                micros.computeIfAbsent(finished.binary().id(), id -> new HashMap<>())
                        .merge(
                                finished.result().unit().path(),
                                Times.micros(finished.result().time()),
                                Math::max);
            }
        });
        return new CaseTimes(micros);
    }

    /** Boost gives no time for a case that ends its process. */
    private static boolean isTimed(CaseResult result) {
        return !result.isSkippedFor(Skip.Cause.STOPPED)
                && !(result.failed() && result.time().isZero());
    }
}
