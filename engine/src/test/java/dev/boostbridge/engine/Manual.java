package dev.boostbridge.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the tables of the manual. */
final class Manual {
    private Manual() {}

    /** The rows of the table whose first column has this heading, by their first cell, without code marks. */
    static Map<String, List<String>> table(String page, String heading) throws IOException {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        Files.readAllLines(Path.of("../docs", page)).stream()
                .dropWhile(line -> !line.startsWith("| " + heading + " |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> Stream.of(line.substring(1).replace("`", "").split("\\|", -1))
                        .map(String::strip)
                        .toList())
                .forEach(cells -> rows.put(cells.get(0), cells));
        return rows;
    }
}
