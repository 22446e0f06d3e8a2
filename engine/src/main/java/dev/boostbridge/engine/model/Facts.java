package dev.boostbridge.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the verdicts of a binary may depend on, at one moment. Each fact has a name that can follow "the" in a message,
 * such as "variable TZ", and only a checksum of its state.
 *
 * @param doubts why something could not be established. Facts with a doubt prove nothing.
 */
public record Facts(Map<String, Long> checksums, List<String> doubts) {
    public static final Facts NONE = of(Map.of());

    private static final String WRITTEN = "written: ";

    public static Facts of(Map<String, Long> checksums) {
        return new Facts(checksums, List.of());
    }

    /** For a run during which these were written. Nobody knows what its cases read, so no later facts equal these. */
    public static Facts ofWritten(Collection<String> names) {
        Builder facts = new Builder();
        names.forEach(name -> facts.add(WRITTEN + name, ""));
        return facts.build();
    }

    /** The names that {@link #ofWritten} was given. */
    public List<String> written() {
        return checksums.keySet().stream()
                .filter(name -> name.startsWith(WRITTEN))
                .map(name -> name.substring(WRITTEN.length()))
                .toList();
    }

    /** The names of the facts that have come, gone or changed, in alphabetical order. */
    public List<String> changesSince(Facts before) {
        Set<String> names = new TreeSet<>(checksums.keySet());
        names.addAll(before.checksums.keySet());
        names.removeIf(name -> Objects.equals(checksums.get(name), before.checksums.get(name)));
        return List.copyOf(names);
    }

    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.checksums.putAll(checksums);
        builder.doubts.addAll(doubts);
        return builder;
    }

    /** Collects facts. */
    public static final class Builder {
        private final Map<String, Long> checksums = new TreeMap<>();
        private final List<String> doubts = new ArrayList<>();

        /** The state's text has to be the same in every JVM. A second state under one name counts too. */
        public Builder add(String name, Object state) {
            checksums.put(name, Checksum.of(List.of(checksums.getOrDefault(name, 0L), state)));
            return this;
        }

        public Builder doubt(String why) {
            doubts.add(why);
            return this;
        }

        public Facts build() {
            return new Facts(new TreeMap<>(checksums), List.copyOf(doubts));
        }
    }
}
