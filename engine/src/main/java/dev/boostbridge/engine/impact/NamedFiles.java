package dev.boostbridge.engine.impact;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files and folders that a launch names: its wrapper's programs, its directory, its arguments and its variables. */
public final class NamedFiles {
    static final int MOST_IN_A_FOLDER = 2000;
    private static final Pattern SHELL_WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|(?:\\\\ |[^\\s'\"<>|&()])++");
    // The colon of a drive's letter divides nothing.
    private static final Pattern IN_A_LIST = Pattern.compile("[=,;]|:(?![\\\\/])|(?<=[^=,;].):");

    private NamedFiles() {}

    /** Each under words that can follow "the". A variable's value is never shown or stored, so it goes by the variable. */
    public static Map<String, Path> of(Launch launch) {
        Map<String, Path> named = new TreeMap<>();
        Stream.of(
                        Stream.of(launch.workingDirectory()),
                        launch.wrapper().stream().flatMap(word -> Host.findProgram(word).stream()),
                        Stream.concat(launch.wrapper().stream(), launch.args().stream())
                                .flatMap(NamedFiles::withParts)
                                .flatMap(word -> pathIn(word, launch).stream()))
                .flatMap(paths -> paths)
                .forEach(path -> named.put(kindOf(path) + " " + path, path));
        launch.environment().forEach((name, value) -> named.putAll(inVariable(name, value, launch)));
        return named;
    }

    /** The {@code REQUIRED_FILES} of its CTest entries. */
    public static List<Path> requiredBy(TestModule module) {
        return module.claims()
                .entries()
                .flatMap(entry -> entry.constraints().requiredFiles().stream()
                        .filter(Host::canSpell)
                        .map(entry.directory()::resolve))
                .distinct()
                .toList();
    }

    /** A list that only extends the user's own, as for {@code PATH}, names just what it adds. */
    private static Map<String, Path> inVariable(String name, String value, Launch launch) {
        Optional<Path> whole = pathIn(value, launch);
        if (whole.isPresent()) {
            return Map.of(kindOf(whole.get()) + " in the variable " + name, whole.get());
        }
        List<String> inherited =
                withParts(requireNonNullElse(System.getenv(name), "")).toList();
        Map<String, Path> named = new TreeMap<>();
        withParts(value)
                .filter(part -> !inherited.contains(part))
                .flatMap(part -> pathIn(part, launch).stream())
                .distinct()
                .forEach(path ->
                        named.put(kindOf(path) + " in part " + (named.size() + 1) + " of the variable " + name, path));
        return named;
    }

    /** A file itself, or all below a folder; nothing if that is too much. A folder of the project is among its files anyway. */
    public static Optional<Collection<FoundFile>> filesAt(Path path, ProjectFiles project) {
        if (!Files.isDirectory(path)) {
            return Optional.of(FoundFile.at(path, false).stream().toList());
        }
        FolderWalk walk = new FolderWalk(MOST_IN_A_FOLDER);
        if (project.isOutside(path)) {
            walk.from(path, (folder, names) -> Optional.of(".git"::equals), false);
        }
        return walk.isComplete() ? Optional.of(new TreeMap<>(walk.found()).values()) : Optional.empty();
    }

    /** A word may hold a list of paths or a command for a shell, and a path may follow a letter as in {@code -I../data}. */
    private static Stream<String> withParts(String word) {
        return Stream.concat(
                        Stream.of(word),
                        SHELL_WORD
                                .matcher(word)
                                .results()
                                .map(found -> found.group()
                                        .replaceAll("^['\"]|['\"]$", "")
                                        .replace("\\ ", " ")))
                .distinct()
                .flatMap(part ->
                        Stream.concat(Stream.of(part), IN_A_LIST.splitAsStream(part.replaceFirst("^-\\w(?=[./])", ""))))
                .distinct();
    }

    private static String kindOf(Path path) {
        return Files.isDirectory(path) ? "folder" : "file";
    }

    /** A path with a wildcard stands for the folder before it. */
    private static Optional<Path> pathIn(String word, Launch launch) {
        String path = word.substring(word.indexOf('=') + 1);
        int wildcard = path.replace('?', '*').indexOf('*');
        File named = new File(wildcard < 0 ? path : path.substring(0, Math.max(0, path.lastIndexOf('/', wildcard))));
        return Optional.of(
                        named.isAbsolute()
                                ? named
                                : new File(launch.workingDirectory().toFile(), named.getPath()))
                .filter(file -> !named.getPath().isEmpty() && (file.isFile() || file.isDirectory()))
                .map(File::toPath);
    }
}
