package dev.boostbridge.engine.source;

import dev.boostbridge.engine.model.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between the lines of a file and those that its {@code #line} directives make the compiler report. */
public final class LineDirectives {
    private static final Pattern DIRECTIVE =
            Pattern.compile("[ \\t]*#[ \\t]*(?:line[ \\t]+)?(\\d{1,9})(?:[ \\t]+\"(.*?)\".*|\\s*(?:/[/*].*)?)");

    private final List<Stretch> stretches = new ArrayList<>();

    /** From its first line on, and up to its end, the file counts as that other place. */
    private record Stretch(int first, int end, Location reported) {}

    public LineDirectives(String file, Sources sources, UnaryOperator<String> sourcePaths) {
        List<String> lines = sources.text(file).orElse("").lines().toList();
        Location reported = new Location(file, 1);
        int first = 1;
        for (int line = 1; line <= lines.size(); line++) {
            Matcher directive = DIRECTIVE.matcher(lines.get(line - 1).contains("#") ? lines.get(line - 1) : "");
            if (directive.matches()) {
                stretches.add(new Stretch(first, line, reported));
                reported = new Location(
                        directive.group(2) == null ? reported.file() : sourcePaths.apply(directive.group(2)),
                        Integer.parseInt(directive.group(1)));
                first = line + 1;
            }
        }
        stretches.add(new Stretch(first, first == 1 ? Integer.MAX_VALUE : lines.size() + 1, reported));
    }

    /** The lines of the file that are reported as this place, the last first. */
    public List<Integer> linesReportedAs(Location place, BiPredicate<String, String> isSameFile) {
        List<Integer> lines = new ArrayList<>(1);
        for (Stretch stretch : stretches) {
            long line =
                    (long) stretch.first() + place.line() - stretch.reported().line();
            if (line >= stretch.first()
                    && line < stretch.end()
                    && isSameFile.test(place.file(), stretch.reported().file())) {
                lines.add(0, (int) line);
            }
        }
        return lines;
    }
}
