package dev.boostbridge.engine.merge;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.journal.Census;
import dev.boostbridge.engine.journal.RunRecord;
import dev.boostbridge.engine.model.Stop;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The record of one machine.
 *
 * @param shard nothing if the record ends before it says; {@code 1/1} for a run that was not divided
 */
record Part(RunRecord record, Optional<Settings.Shard> shard) {
    static final Comparator<Part> IN_ORDER = Comparator.comparingInt(
                    (Part part) -> part.shard().map(Settings.Shard::index).orElse(Integer.MAX_VALUE))
            .thenComparing(part -> part.record().file());

    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    static Part of(RunRecord record) {
        return new Part(
                record,
                record.starts().stream()
                        .limit(1)
                        .map(start -> SHARD.matcher(start.part().isEmpty() ? "1/1" : start.part()))
                        .filter(Matcher::matches)
                        .map(numbers -> new Settings.Shard(
                                Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))))
                        .findFirst());
    }

    /** For a message. */
    String name() {
        return shard.map(own -> "part " + own + " (" + record.file() + ")").orElse("the part in " + record.file());
    }

    /** For its row of the timeline. */
    String machine() {
        return (shard.map(Settings.Shard::toString).orElse("?") + " " + record.host()).strip();
    }

    /** A record that is itself a merge keeps the rows that it has. */
    List<String> machines() {
        List<String> own = record.starts().stream()
                .flatMap(start -> start.machines().stream())
                .toList();
        return own.isEmpty() ? List.of(machine()) : own;
    }

    Optional<Long> start() {
        return record.starts().stream().map(Event.RunStarted::at).min(Comparator.naturalOrder());
    }

    /** Its patterns, and each setting that was given as {@code name=value}. */
    List<String> arguments() {
        return record.starts().stream()
                .flatMap(start -> start.arguments().stream())
                .distinct()
                .toList();
    }

    /** Each module of a Maven build may have its own. */
    Set<String> valuesOf(Setting<?> setting) {
        return arguments().stream()
                .filter(argument -> argument.startsWith(setting.name() + "="))
                .map(argument -> argument.substring(setting.name().length() + 1).strip())
                .collect(toSet());
    }

    boolean wasGiven(Setting<?> setting) {
        return valuesOf(setting).stream().anyMatch(value -> !value.equalsIgnoreCase("false"));
    }

    Stream<String> projects() {
        return Stream.concat(
                        record.censuses().stream().map(Census::project),
                        record.binaries().stream().map(binary -> binary.name().project()))
                .distinct();
    }

    /** What keeps it from counting, whatever the other parts are. It can follow its name in a sentence. */
    Optional<String> flaw() {
        Optional<Stop> stop =
                record.ends().stream().flatMap(end -> end.stop().stream()).findFirst();
        if (record.state() == RunRecord.State.DAMAGED) {
            return Optional.of(
                    "is damaged: its file has changed since it was written. Fetch it again, or run it again.");
        }
        if (!record.aborts().isEmpty()) {
            return Optional.of("was aborted: " + record.aborts().get(0).message());
        }
        if (stop.isPresent()) {
            return Optional.of("did not come to its end: " + stop.get().reason() + ".");
        }
        if (record.state() == RunRecord.State.CUT_OFF
                || record.ends().size() < record.starts().size()) {
            return Optional.of("is cut off. It was killed, is still running, or its file is not complete.");
        }
        return shard.isEmpty() || record.censuses().isEmpty()
                ? Optional.of("ended before it came to its tests.")
                : Optional.empty();
    }
}
