package dev.boostbridge.engine.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The files that any case may read, each with a checksum of its contents. */
public record Manifest(Map<String, Long> checksums) {
    /** In the place of a checksum, for a file that was written while the cases ran. Nobody knows what they read. */
    public static final long UNKNOWN = 0;

    /** The same for the same files with the same contents. */
    public long id() {
        long sum = 0;
        for (Map.Entry<String, Long> file : checksums.entrySet()) {
            sum += Checksum.mix(Checksum.ofName(file.getKey()), file.getValue());
        }
        return sum;
    }

    public boolean isUnknown(String file) {
        return checksums.getOrDefault(file, UNKNOWN + 1) == UNKNOWN;
    }

    /** The files that have come, gone or changed, in alphabetical order. */
    public List<String> changesSince(Manifest before) {
        Set<String> names = new TreeSet<>();
        checksums.forEach((name, checksum) -> {
            if (!checksum.equals(before.checksums.get(name))) {
                names.add(name);
            }
        });
        before.checksums.keySet().stream()
                .filter(name -> !checksums.containsKey(name))
                .forEach(names::add);
        return List.copyOf(names);
    }
}
