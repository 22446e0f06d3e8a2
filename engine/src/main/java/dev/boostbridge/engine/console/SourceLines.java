package dev.boostbridge.engine.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.source.Sources;
import dev.boostbridge.engine.text.Text;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The source around a fault. */
public final class SourceLines {
    private static final int MOST_FURTHER_LINES = 3;

    private final Sources sources = new Sources();
    private final Map<String, List<String>> files = new HashMap<>();

    /**
     * By their numbers: the line before the place, and the statement that begins there.
     *
     * @param at when the fault was found. A file that is newer may show other lines, and so gives none.
     */
    public SortedMap<Integer, String> upTo(Location place, long at) {
        SortedMap<Integer, String> shown = new TreeMap<>();
        List<String> lines = !place.isKnown() || new File(place.file()).lastModified() > at
                ? List.of()
                : files.computeIfAbsent(
                        place.file(),
                        file -> sources.text(file).orElse("").lines().toList());
        if (place.line() > lines.size() || lines.isEmpty()) {
            return shown;
        }
        int last = place.line();
        while (last < Math.min(lines.size(), place.line() + MOST_FURTHER_LINES)
                && isOpen(lines.subList(place.line() - 1, last))) {
            last++;
        }
        for (int number = Math.max(1, place.line() - 1); number <= last; number++) {
            String line = lines.get(number - 1).stripTrailing().replace("\t", "    ");
            if (!line.isEmpty()) {
                shown.put(number, Text.decode(line.getBytes(UTF_8)));
            }
        }
        return shown;
    }

    private static boolean isOpen(List<String> lines) {
        return String.join("", lines)
                        .chars()
                        .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                        .sum()
                > 0;
    }
}
