package dev.boostbridge.engine.model;

import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * How long cases took in an earlier run, on whatever machine.
 *
 * @param micros by the id of the binary, and the path of the case
 */
public record CaseTimes(Map<String, Map<String, Long>> micros) {
    public static final CaseTimes NONE = new CaseTimes(Map.of());

    public boolean isEmpty() {
        return micros.isEmpty();
    }

    /** A case that is not known counts as the median one of its binary, or else of all. */
    public ToLongFunction<String> estimatesOf(String binary) {
        Map<String, Long> known = micros.getOrDefault(binary, Map.of());
        long[] sorted = (known.isEmpty() ? micros.values() : List.of(known))
                .stream()
                        .flatMap(times -> times.values().stream())
                        .mapToLong(Long::longValue)
                        .sorted()
                        .toArray();
        long typical = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
        return path -> known.getOrDefault(path, typical);
    }

    /** The same for the same times, in any order. */
    public long checksum() {
        long sum = 0;
        for (Map<String, Long> times : micros.values()) {
            for (Map.Entry<String, Long> time : times.entrySet()) {
                sum += Checksum.mix(Checksum.ofName(time.getKey()), time.getValue());
            }
        }
        return sum;
    }
}
