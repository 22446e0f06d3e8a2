package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.event.Event;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The inputs as a run has recorded them. It holds no tree, since Maven keeps it while the cases run. */
public record NotedInputs(Event.InputsNoted event, ProjectFiles files) {
    // A folder's time comes from a clock that lags a little.
    private static final long CLOCK_LAG_MILLIS = 20;

    /** What has come and gone since. */
    public Optional<Event.FilesMoved> moves() {
        if (files.folders().stream()
                .allMatch(folder -> new File(folder).lastModified() + CLOCK_LAG_MILLIS < event.at())) {
            return Optional.empty();
        }
        ProjectFiles now = files.again();
        Set<String> created = new TreeSet<>(now.all());
        Set<String> removed = files.all();
        removed.removeIf(created::remove);
        return created.isEmpty() && removed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Event.FilesMoved(
                        List.copyOf(created), List.copyOf(removed), event.files(), now.checksum()));
    }
}
