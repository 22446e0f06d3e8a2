package dev.boostbridge.engine.merge;

import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.RunRecord;
import dev.boostbridge.engine.model.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a merge of these files tells. */
final class Merged {
    final Totals totals = new Totals();
    final Heard heard = new Heard();
    final List<Event> events = new ArrayList<>();
    final List<BinaryResult> results;

    Merged(List<Path> files) {
        this(files, Map.of());
    }

    Merged(List<Path> files, Map<String, String> properties) {
        Merge merge = new Merge(
                files.stream().map(RunRecord::read).toList(),
                file -> "/here/" + file,
                Settings.from(properties, Wording.COMMAND));
        results = Results.of(fold -> merge.tell(fold.andThen(totals).andThen(events::add), heard));
    }

    List<String> gaps() {
        return results.stream()
                .filter(result -> result.binary().name().equals(Merge.GAPS))
                .flatMap(result -> result.problems().stream())
                .map(Fault::message)
                .toList();
    }

    List<String> verdicts() {
        return results.stream()
                .flatMap(binary -> binary.results().stream()
                        .map(result ->
                                binary.binary().name().className() + "#" + result.unit() + " " + result.verdict()))
                .sorted()
                .toList();
    }

    <T> List<T> all(Class<T> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
