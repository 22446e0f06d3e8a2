package dev.boostbridge.engine.boost;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One entry of either log: a message, a warning, a failed check or an exception.
 *
 * @param owner the unit's path or the function that the plain log names with it; empty for the XML log
 */
public record LogEntry(
        Level level,
        Location location,
        String text,
        List<String> context,
        Optional<Fault.Checkpoint> checkpoint,
        String owner) {
    /** Boost's kinds of entry, with the word that the plain log has for each. */
    public enum Level {
        INFO("info"),
        MESSAGE(""),
        WARNING("warning"),
        ERROR("error"),
        FATAL_ERROR("fatal error"),
        EXCEPTION("fatal error");

        private final String word;

        Level(String word) {
            this.word = word;
        }

        public boolean isFailure() {
            return this == ERROR || this == FATAL_ERROR || this == EXCEPTION;
        }

        String word() {
            return word;
        }

        private String heading() {
            return this == INFO ? "info: " : word + ": in \"";
        }
    }

    private static final Pattern BOOSTS_OWN_REMARK = Pattern.compile(
            "Test is aborted|Test case .* did not check any assertions|Including test .* as a dependency of test .*"
                    + "|Running \\d+ test cases?\\.\\.\\.|Test cases order is shuffled using seed: \\d+");

    /** Whether a message is one of those with which Boost comments on its own work. */
    public static boolean isChatter(String message) {
        return BOOSTS_OWN_REMARK.matcher(message).matches();
    }

    public Fault toFault() {
        Fault.Cause cause = switch (level) {
            case EXCEPTION -> Signals.causeOf(text);
            case FATAL_ERROR -> Fault.Cause.REQUIREMENT;
            default -> Fault.Cause.CHECK;
        };
        String message = level == Level.EXCEPTION ? Signals.named(text) : text;
        return Fault.of(cause, location, message + contextLines()).withCheckpoint(checkpoint);
    }

    /** As it reads in a case's output. */
    public String toOutput() {
        if (level == Level.MESSAGE) {
            return isChatter(text) ? "" : text + contextLines() + "\n";
        }
        return location + ": " + level.word + ": " + text + contextLines() + "\n";
    }

    private String contextLines() {
        return context.stream()
                .map(frame -> "\n  context: " + frame.stripTrailing())
                .collect(joining());
    }

    public LogEntry ownedAsIn(String plainLine) {
        return new LogEntry(
                level,
                location,
                text,
                context,
                checkpoint,
                PlainLog.header(plainLine).map(PlainLog.Header::owner).orElse(""));
    }

    /** Whether torn lines of the plain log hold this entry's text, or the heading of its level. */
    public boolean hasTraceIn(String fragments) {
        return fragments.contains(level.heading()) || (!text.isBlank() && fragments.contains(text));
    }

    /** How many of the plain log's lines from {@code start} are this same entry; zero if they are not. */
    public int linesIn(List<String> log, int start) {
        // The two logs may have different locales.
        String first = Text.withoutGrouping(log.get(start));
        String[] own = Text.withoutGrouping(text).split("\n", -1);
        boolean begins = level == Level.MESSAGE
                ? first.equals(own[0])
                : first.endsWith(own[0]) && first.contains(level.heading());
        if (!begins) {
            return 0;
        }
        StringBuilder plain = new StringBuilder(text);
        checkpoint.ifPresent(point ->
                plain.append("\nlast checkpoint").append(point.message().isEmpty() ? "" : ": " + point.message()));
        if (!context.isEmpty()) {
            plain.append(level == Level.MESSAGE ? "\n[context:" : "\n occurred in a following context:");
            context.forEach(frame -> plain.append("\n    ").append(frame));
            plain.append(level == Level.MESSAGE ? "]" : "");
        }
        String[] endings = Text.withoutGrouping(plain.toString()).split("\n", -1);
        for (int i = 1; i < endings.length; i++) {
            String line = start + i < log.size() ? Text.withoutGrouping(log.get(start + i)) : null;
            if (line == null || !(i < own.length ? line.equals(endings[i]) : line.endsWith(endings[i]))) {
                return 0;
            }
        }
        return endings.length;
    }
}
