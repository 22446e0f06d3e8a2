package dev.boostbridge.engine.boost;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads entries from Boost's plain (HRF) log alone. That log does not mark where an entry ends, so
 * this is the second choice, for what the XML log has lost.
 */
public final class PlainLog {
    private static final String PLACE = "(.*?)(?:\\((\\w[^()]{0,20})\\)|:(\\d+)): ";
    private static final Pattern HEADER =
            Pattern.compile("(?s)(?:" + PLACE + ")?(warning|error|fatal error): in \"(.*?)\": ?(.*)");
    private static final Pattern CHECKPOINT = Pattern.compile("(?s)" + PLACE + "last checkpoint(?:: )?(.*)");
    private static final String CONTEXT = "Failure occurred in a following context:";

    /** The first line of a warning or failure; {@code owner} is a unit's path or a function's name. */
    public record Header(LogEntry.Level level, Location location, String owner, String text) {}

    private PlainLog() {}

    public static Optional<Header> header(String line) {
        if (!line.contains("error: in \"") && !line.contains("warning: in \"")) {
            return Optional.empty();
        }
        Matcher header = HEADER.matcher(line);
        if (!header.matches()) {
            return Optional.empty();
        }
        Location location = location(header);
        // Only an exception has no place, or is said to be in a function. Names of units have no "::".
        boolean thrown = !location.isKnown() || header.group(5).contains("::");
        LogEntry.Level level = switch (header.group(4)) {
            case "warning" -> LogEntry.Level.WARNING;
            case "error" -> LogEntry.Level.ERROR;
            default -> thrown ? LogEntry.Level.EXCEPTION : LogEntry.Level.FATAL_ERROR;
        };
        return Optional.of(new Header(level, location, Text.name(header.group(5)), header.group(6)));
    }

    public static List<LogEntry> entries(List<String> lines) {
        List<LogEntry> entries = new ArrayList<>();
        int next = 0;
        while (next < lines.size()) {
            String line = lines.get(next++);
            Optional<Header> header = header(line);
            if (header.isEmpty()) {
                entries.add(
                        new LogEntry(LogEntry.Level.MESSAGE, Location.UNKNOWN, line, List.of(), Optional.empty(), ""));
                continue;
            }
            int start = next;
            while (next < lines.size() && header(lines.get(next)).isEmpty() && !LogEntry.isChatter(lines.get(next))) {
                next++;
            }
            entries.add(entry(header.get(), lines.subList(start, next)));
        }
        return entries;
    }

    private static LogEntry entry(Header header, List<String> further) {
        StringBuilder text = new StringBuilder(header.text());
        List<String> context = new ArrayList<>();
        Optional<Fault.Checkpoint> checkpoint = Optional.empty();
        boolean inContext = false;
        for (String line : further) {
            Matcher passed = CHECKPOINT.matcher(line.contains("last checkpoint") ? line : "");
            if (header.level().word().equals("fatal error") && passed.matches()) {
                checkpoint = Optional.of(new Fault.Checkpoint(location(passed), passed.group(4)));
            } else if (line.equals(CONTEXT)) {
                inContext = true;
            } else if (inContext) {
                context.add(line.strip());
            } else {
                text.append('\n').append(line);
            }
        }
        LogEntry.Level level = checkpoint.isPresent() ? LogEntry.Level.EXCEPTION : header.level();
        return new LogEntry(level, header.location(), text.toString(), context, checkpoint, header.owner());
    }

    private static Location location(Matcher place) {
        return place.group(1) == null
                ? Location.UNKNOWN
                : BoostXml.location(place.group(1), requireNonNullElse(place.group(2), place.group(3)));
    }
}
