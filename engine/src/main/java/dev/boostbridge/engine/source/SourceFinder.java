package dev.boostbridge.engine.source;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the real file behind a {@code __FILE__}, which may be relative to a folder that is gone, or a bare name. */
public final class SourceFinder {
    private static final int INDEXED_ENTRIES = 200_000;
    private static final Set<String> NEVER_SOURCES = Set.of("node_modules", "CMakeFiles", "surefire-reports");

    private final List<Path> roots;
    private final Path top;
    private final Function<String, Optional<String>> moved;
    private @Nullable Map<String, List<Path>> filesByName;

    public SourceFinder(Project project) {
        this(project, file -> Optional.empty());
    }

    /** @param moved answers for the sources of a build that was made elsewhere, which are not to be looked for */
    public SourceFinder(Project project, Function<String, Optional<String>> moved) {
        this.moved = moved;
        roots = new ArrayList<>(project.sourceDirectories());
        roots.add(project.baseDirectory());
        top = project.cmake().sourceDirectory();
        roots.add(top);
    }

    /** Gives an absolute path, or the text itself if there is no such file or several. */
    public UnaryOperator<String> pathsOf(Binary binary) {
        List<Path> bases = new ArrayList<>(binary.sourceDirectories());
        bases.addAll(roots);
        bases.add(binary.launch().workingDirectory());
        for (Path folder = binary.executable().getParent(); folder != null; folder = folder.getParent()) {
            bases.add(folder);
        }
        Map<String, String> known = new ConcurrentHashMap<>();
        return file -> known.computeIfAbsent(
                file,
                key -> moved.apply(file)
                        .or(() -> find(file, bases).map(Path::toString))
                        .orElse(file));
    }

    private Optional<Path> find(String file, List<Path> bases) {
        String spelled = file.replace('\\', '/');
        try {
            for (Path base : bases) {
                if (Files.isRegularFile(base.resolve(spelled).normalize())) {
                    return Optional.of(base.resolve(spelled).normalize());
                }
            }
        } catch (InvalidPathException e) {
            // The path is from another system, but its last levels may still match a file of the project.
        }
        List<Path> found = endingLike(spelled);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Whether a file that a binary lists is in the folder. If it could be several, any of them will do. */
    public boolean liesIn(Path folder, String listed) {
        String spelled = listed.replace('\\', '/');
        List<Path> candidates = new Location(listed, 1).path().map(List::of).orElseGet(() -> endingLike(spelled));
        // Without its sources, a build lists their paths within the project.
        return candidates.isEmpty()
                ? Host.canSpell(spelled)
                        && Folders.holds(folder, top.resolve(spelled).normalize())
                : candidates.stream().anyMatch(file -> Folders.holds(folder, file));
    }

    /** The project's files in the folder, at any depth. */
    public List<Path> filesIn(Path folder) {
        Path real = Folders.real(folder);
        return filesByName().values().stream()
                .flatMap(List::stream)
                .filter(file -> file.startsWith(folder) || file.startsWith(real))
                .toList();
    }

    /** The project's files that share the longest ending with the path. */
    public List<Path> endingLike(String path) {
        List<String> parts = List.of(path.split("/", -1));
        List<Path> best = filesByName().getOrDefault(parts.get(parts.size() - 1), List.of());
        for (int from = parts.size() - 2; from >= 0 && best.size() > 1; from--) {
            String ending = "/" + String.join("/", parts.subList(from, parts.size()));
            List<Path> closer = best.stream()
                    .filter(file -> file.toString().replace('\\', '/').endsWith(ending))
                    .toList();
            best = closer.isEmpty() ? best : closer;
        }
        return best;
    }

    private synchronized Map<String, List<Path>> filesByName() {
        if (filesByName == null) {
            filesByName = index();
        }
        return filesByName;
    }

    private Map<String, List<Path>> index() {
        Map<String, List<Path>> index = new HashMap<>();
        Set<File> seen = new HashSet<>();
        Deque<File> unvisited =
                new ArrayDeque<>(roots.stream().map(Path::toFile).toList());
        while (!unvisited.isEmpty() && seen.size() < INDEXED_ENTRIES) {
            for (File entry : requireNonNullElse(unvisited.remove().listFiles(), new File[0])) {
                if (entry.getName().startsWith(".") || NEVER_SOURCES.contains(entry.getName()) || !seen.add(entry)) {
                    continue;
                }
                if (entry.isFile()) {
                    index.computeIfAbsent(entry.getName(), name -> new ArrayList<>())
                            .add(entry.toPath());
                } else if (entry.isDirectory() && !Files.isSymbolicLink(entry.toPath())) {
                    unvisited.add(entry);
                }
            }
        }
        return index;
    }
}
