package dev.boostbridge.engine.run;

import dev.boostbridge.engine.event.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Passes on the batches of the rounds after the first, for their times alone: with its cases, a batch would clear a
 * problem of an earlier round. A night of rounds must not fill the journal, so each job's last ones become one.
 */
final class LaterBatches {
    static final int MOST_SPANS = 5_000;

    private final Consumer<Event> events;
    private final Map<Integer, Event.BatchFinished> restByJob = new LinkedHashMap<>();
    private long spans;

    LaterBatches(Consumer<Event> events) {
        this.events = events;
    }

    void add(Event.BatchFinished batch) {
        spans += 1 + batch.attempts().size();
        if (spans <= MOST_SPANS) {
            events.accept(new Event.BatchFinished(
                    batch.binary(), List.of(), batch.job(), batch.start(), batch.at(), batch.attempts()));
        } else {
            Event.BatchFinished first = restByJob.getOrDefault(batch.job(), batch);
            restByJob.put(
                    batch.job(),
                    new Event.BatchFinished(
                            first.binary(), List.of(), batch.job(), first.start(), batch.at(), List.of()));
        }
    }

    void end() {
        restByJob.values().forEach(events);
    }
}
