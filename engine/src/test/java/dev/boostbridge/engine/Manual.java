package dev.boostbridge.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the tables of the manual. */
public final class Manual {
    private Manual() {}

    static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The rows of the tables whose first column has this heading, by their first cell, without code marks. */
    public static Map<String, List<String>> table(String page, String heading) throws IOException {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        Pattern.compile("(?m)^\\| " + heading + " \\|.*\n.*\n((?:\\|.*\n)+)")
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .flatMap(table -> table.group(1).lines())
                .map(line -> Stream.of(line.substring(1).replace("`", "").split("\\|", -1))
                        .map(String::strip)
                        .toList())
                .forEach(cells -> rows.put(cells.get(0), cells));
        return rows;
    }
}
