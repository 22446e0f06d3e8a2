package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Spells files as CI systems know them: relative to the repository's root, with forward slashes. */
public final class Repository {
    private final Path root;
    private final Map<String, String> known = new ConcurrentHashMap<>();

    /** Without a repository, the top module stands for it. */
    public Repository(Path module) {
        Path top = module;
        Path folder = module;
        for (;
                folder != null && !Files.exists(folder.resolve(".git")) && !Files.exists(folder.resolve(".hg"));
                folder = folder.getParent()) {
            boolean isModule = Files.exists(folder.resolve("pom.xml"));
            top = isModule && (top.equals(folder) || isParentOf(folder, top)) ? folder : top;
        }
        root = Folders.real(requireNonNullElse(folder, top));
    }

    private static boolean isParentOf(Path folder, Path module) {
        try {
            return Files.readString(folder.resolve("pom.xml"), ISO_8859_1)
                    .contains(">" + folder.relativize(module).toString().replace('\\', '/'));
        } catch (IOException e) {
            return false;
        }
    }

    Path root() {
        return root;
    }

    /** Undoes the {@link #pathOf} of another machine, for a file that this one has too. */
    public UnaryOperator<String> finder() {
        Map<String, String> found = new HashMap<>();
        return path -> found.computeIfAbsent(path, key -> {
            File file = new File(root.toFile(), path);
            return !new File(path).isAbsolute() && file.isFile() ? file.getPath() : path;
        });
    }

    /** A file that lies outside keeps its path. */
    public String pathOf(String file) {
        return known.computeIfAbsent(file, key -> {
            Optional<Path> real = new Location(file, 1).path().map(Folders::real);
            return real.filter(path -> path.startsWith(root))
                    .map(root::relativize)
                    .map(Path::toString)
                    .orElse(file)
                    .replace('\\', '/');
        });
    }

    /**
     * A frame in the form that tools for Java's reports trace to a file: the package is the end of the file's folders,
     * and the class is the first part with a capital. They take a slash for a module's, and stop at a parenthesis.
     */
    public StackTraceElement frame(String function, Location place) {
        List<String> folders = new ArrayList<>(List.of(pathOf(place.file()).split("/", -1)));
        folders.remove(folders.size() - 1);
        int first = folders.size();
        while (first > 0 && folders.get(first - 1).matches("[a-z_][^.()\\s]*")) {
            first--;
        }
        String type = Stream.concat(folders.subList(first, folders.size()).stream(), Stream.of("Case"))
                .collect(joining("."));
        return new StackTraceElement(
                type,
                function.replace("/", "::").replace('(', '[').replace(')', ']'),
                place.isKnown() ? place.fileName() : null,
                place.isKnown() ? place.line() : -1);
    }
}
