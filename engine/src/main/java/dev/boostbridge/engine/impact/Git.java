package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Question;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What git says of the repositories that hold a project. Several threads may ask at once. */
final class Git {
    private final Set<String> ignored = ConcurrentHashMap.newKeySet();
    private final Map<Path, String> heads = new ConcurrentHashMap<>();
    private final Map<Path, Boolean> answered = new ConcurrentHashMap<>();
    private final Map<Path, Optional<NavigableSet<String>>> tracked = new ConcurrentHashMap<>();

    /** Whether git has exchanged files in one of the opened repositories since, as for a checkout, a merge or a stash. */
    boolean hasMoved() {
        return heads.entrySet().stream().anyMatch(head -> !headOf(head.getKey()).equals(head.getValue()));
    }

    private static String headOf(Path repository) {
        Path own = repository.resolve(".git");
        try {
            // In a worktree or a submodule, it is a file that names the folder.
            Path folder = Files.isRegularFile(own)
                    ? repository.resolve(
                            Files.readString(own).replaceFirst("^gitdir:", "").strip())
                    : own;
            return FileStamp.of(folder.resolve("HEAD")) + " " + FileStamp.of(folder.resolve("logs/HEAD"));
        } catch (IOException | InvalidPathException e) {
            return "";
        }
    }

    /** Knows what these repositories have ignored so far, and asks anew what they track. */
    Git later() {
        Git later = new Git();
        later.ignored.addAll(ignored);
        later.answered.putAll(answered);
        return later;
    }

    /** Learns what the repository with this top folder ignores. */
    void open(Path repository) {
        if (!answered.containsKey(repository)) {
            heads.put(repository, headOf(repository));
            Optional<List<String>> files =
                    list(repository, "--others", "--ignored", "--exclude-standard", "--directory");
            files.ifPresent(ignored::addAll);
            answered.put(repository, files.isPresent());
        }
    }

    /** The files and folders that the opened repositories ignore, without what lies in those folders. */
    List<Path> ignored() {
        return ignored.stream().filter(Host::canSpell).map(Path::of).toList();
    }

    Predicate<String> ignoredIn(Path folder) {
        String start = folder + File.separator;
        return name -> ignored.contains(start.concat(name));
    }

    /** The opened repositories that git has refused, as it does those of another user. */
    List<Path> refused() {
        return answered.entrySet().stream()
                .filter(repository -> !repository.getValue())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** Whether git tracks this file or any in this folder, or cannot be asked. */
    boolean mayTrack(Path path) {
        return trackedAt(path).map(files -> !files.isEmpty()).orElse(true);
    }

    /** The tracked files at or below this path; nothing if git cannot be asked. */
    Optional<List<String>> trackedAt(Path path) {
        Optional<Path> repository =
                Optional.ofNullable(path.getParent()).flatMap(folder -> Folders.holding(".git", folder));
        if (repository.isEmpty()) {
            return Optional.of(List.of());
        }
        String name = path.toString();
        return tracked.computeIfAbsent(
                        repository.get(), top -> list(top, "--cached").map(TreeSet::new))
                .map(files -> files.contains(name)
                        ? List.of(name)
                        : List.copyOf(files.subSet(name + File.separatorChar, name + (char) (File.separatorChar + 1))));
    }

    private static Optional<List<String>> list(Path repository, String... options) {
        List<String> words = Stream.concat(Stream.of("git", "ls-files", "-z"), Stream.of(options))
                .toList();
        // A hook that runs the tests has these set for its own repository and folder.
        Map<String, String> environment =
                Map.of("GIT_DIR", Launch.UNSET, "GIT_WORK_TREE", Launch.UNSET, "GIT_INDEX_FILE", Launch.UNSET);
        return Question.ask(new Command(words, repository, environment))
                .map(listed -> Stream.of(listed.split("\0", -1))
                        .filter(name -> !name.isEmpty())
                        .map(name -> new File(repository.toFile(), name).getPath())
                        .toList());
    }
}
