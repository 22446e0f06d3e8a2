package dev.boostbridge.engine.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says where the folders that a build was made in lie now. */
public final class Relocation {
    public static final Relocation NONE = new Relocation(Map.of());

    // A path begins a word, a value or a list's item, or follows an option such as -L.
    private static final String START = "(?:(?<![\\p{L}\\d_.-])|(?<=(?:^|[\\s;,])-[A-Za-z]{1,20}))";
    private static final String END = "(?![\\p{L}\\d_.+~@-])";

    private final Map<String, String> folders;
    private final Pattern oldFolder;
    private final boolean isNone;

    /** @param folders each old one with its new place, both with forward slashes. The longest that fits a path counts. */
    public Relocation(Map<String, String> folders) {
        this.folders = new HashMap<>(folders);
        // A new place may lie within an old one, and must not be moved again.
        folders.values().forEach(place -> this.folders.putIfAbsent(place, place));
        oldFolder = Pattern.compile(this.folders.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(joining("|", START + "(?:", ")" + END)));
        isNone = oldFolders().isEmpty();
    }

    public boolean isNone() {
        return isNone;
    }

    /** Respells each path in the text. */
    public String apply(String text) {
        return isNone()
                ? text
                : oldFolder
                        .matcher(text)
                        .replaceAll(old -> Matcher.quoteReplacement(requireNonNull(folders.get(old.group()))));
    }

    public Path apply(Path path) {
        return isNone() ? path : Path.of(apply(spell(path)));
    }

    /** Whether it lies at a place that was left. */
    public boolean isOld(Path path) {
        return !apply(spell(path)).equals(spell(path));
    }

    /** The places that were left. */
    public List<String> oldFolders() {
        return folders.keySet().stream()
                .filter(folder -> !folder.equals(folders.get(folder)))
                .sorted()
                .toList();
    }

    /** As CMake writes it. */
    public static String spell(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
