package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A file or folder that a word names.
 *
 * @param wildcards if the word has any, all of it that follows the folder
 */
public record NamedPath(Path path, String wildcards) {
    static final int MOST_FILES = 2000;
    private static final Pattern CLASS_OR_CHOICE = Pattern.compile("\\[[^]/]*]|\\{[^}/]*}");
    // Wildcards alone, at the root or after a backslash are more likely a filter, an XPath or a regular expression.
    private static final Pattern NO_PATH = Pattern.compile("(?s)[*?/]*|/+[^/]*[*?].*|.*\\\\.*");

    public static NamedPath of(Path path) {
        return new NamedPath(path, "");
    }

    /** Nothing unless the file, or the folder before a wildcard, is there. */
    static Optional<NamedPath> by(String word, Path directory) {
        Optional<Path> plain = word.isEmpty() ? Optional.empty() : existing(word, directory);
        return plain.map(NamedPath::of).or(() -> withWildcards(word.replace(File.separatorChar, '/'), directory));
    }

    /** Folders that are there stand for themselves, whatever their names hold. */
    private static Optional<NamedPath> withWildcards(String word, Path directory) {
        if (!Glob.isGlob(asGlob(word))) {
            return Optional.empty();
        }
        int start = 0;
        for (int slash = word.indexOf('/');
                slash >= 0 && existing(word.substring(0, slash + 1), directory).isPresent();
                slash = word.indexOf('/', slash + 1)) {
            start = slash + 1;
        }
        String folder = word.substring(0, start);
        String rest = asGlob(word.substring(start));
        return Glob.isGlob(rest.split("/", 2)[0])
                        && !NO_PATH.matcher(folder + rest).matches()
                ? existing(folder, directory).map(path -> new NamedPath(path, rest))
                : Optional.empty();
    }

    private static String asGlob(String word) {
        return CLASS_OR_CHOICE.matcher(word).replaceAll("*");
    }

    private static Optional<Path> existing(String name, Path directory) {
        File file = new File(name).isAbsolute() ? new File(name) : new File(directory.toFile(), name);
        return file.isFile() || file.isDirectory() ? Optional.of(file.toPath()) : Optional.empty();
    }

    String kind() {
        return Files.isDirectory(path) ? "folder" : "file";
    }

    /** In words that can follow "the". */
    String name() {
        return kind() + " " + path + (wildcards.isEmpty() ? "" : " (" + wildcards + ")");
    }

    /**
     * A file itself, or all below a folder; nothing if that is too much. A folder of the project is among its files
     * anyway, so there only what git ignores and the wildcards match is added.
     */
    public Optional<Collection<FoundFile>> files(ProjectFiles project) {
        if (!Files.isDirectory(path)) {
            return Optional.of(FoundFile.at(path, false).stream().toList());
        }
        if (!project.isOutside(path)) {
            return Optional.of(ignoredMatches(project)).filter(files -> files.size() <= MOST_FILES);
        }
        FolderWalk walk = new FolderWalk(MOST_FILES);
        walk.from(path, (folder, names) -> Optional.of(".git"::equals), false);
        return walk.isComplete() ? Optional.of(new TreeMap<>(walk.found()).values()) : Optional.empty();
    }

    private Collection<FoundFile> ignoredMatches(ProjectFiles project) {
        return wildcards.isEmpty()
                ? List.of()
                : Glob.expand(Folders.real(path), wildcards).stream()
                        .filter(project::isIgnored)
                        .limit(MOST_FILES + 1L)
                        .flatMap(file -> FoundFile.at(file, false).stream())
                        .toList();
    }
}
