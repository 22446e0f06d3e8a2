package dev.boostbridge.engine.schedule;

import dev.boostbridge.engine.model.Unit;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** How long the cases of a binary took when they last ran, in microseconds. */
public record Durations(Map<Unit, Long> micros) {
    /** Whether so many of the cases have a history that their sum can be trusted. */
    boolean knows(List<Unit> cases) {
        return 10L * cases.stream().filter(micros::containsKey).count() >= 9L * cases.size();
    }

    /** A case that has no history counts as an average one. */
    ToLongFunction<Unit> estimates() {
        long average = (long)
                micros.values().stream().mapToLong(Long::longValue).average().orElse(100_000);
        return unit -> micros.getOrDefault(unit, average);
    }
}
