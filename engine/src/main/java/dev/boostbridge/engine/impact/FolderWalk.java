package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** Finds all that lies below some folders, and follows links. It enters no folder twice. */
final class FolderWalk {
    private static final int FEW = 16;

    private final int most;
    private final Map<String, FoundFile> found = new ConcurrentHashMap<>();
    private final Set<Path> entered = ConcurrentHashMap.newKeySet();
    private final Set<Path> linksToRoot = ConcurrentHashMap.newKeySet();
    private final AtomicInteger seen = new AtomicInteger();

    /** What a walk leaves out. Several threads ask at once. */
    interface Rule {
        /** Which of a folder's names to leave out; nothing to leave out the folder itself. */
        Optional<Predicate<String>> in(Path folder, Set<String> names);

        default boolean keeps(FoundFile file) {
            return true;
        }

        /** Whether a link to this folder makes its files count. */
        default boolean followsLinkTo(Path folder) {
            return true;
        }
    }

    /** @param most it gives up after so many entries */
    FolderWalk(int most) {
        this.most = most;
    }

    Map<String, FoundFile> found() {
        return found;
    }

    Set<Path> entered() {
        return entered;
    }

    boolean isComplete() {
        return hasRoom() && linksToRoot.isEmpty();
    }

    private boolean hasRoom() {
        return seen.get() < most;
    }

    /** A link whose files would count, but which it has not followed, since they are all those of the machine. */
    Optional<Path> linkToRoot() {
        return linksToRoot.stream().sorted().findFirst();
    }

    /** Gives up at once if these would be too many. */
    void expect(long entries) {
        if (entries > most) {
            seen.set(most);
        }
    }

    /** @param start a folder or a file */
    void from(Path start, Rule rule, boolean isProduct) {
        List<Path> level = new ArrayList<>();
        FoundFile.at(start, isProduct).ifPresent(file -> take(file, rule, level));
        for (List<Path> next = level; !next.isEmpty() && hasRoom(); ) {
            next = (next.size() > FEW ? next.parallelStream() : next.stream())
                    .flatMap(folder -> enter(folder, rule, isProduct).stream())
                    .toList();
        }
    }

    /** Returns the folders in it. */
    private List<Path> enter(Path folder, Rule rule, boolean isProduct) {
        List<Path> below = new ArrayList<>();
        if (!hasRoom() || entered.contains(folder)) {
            return below;
        }
        List<Path> entries = entriesOf(folder);
        List<String> names = new ArrayList<>(entries.size());
        // Each entry's whole text is needed anyway, and a path of its name alone is not.
        entries.forEach(entry ->
                names.add(entry.toString().substring(entry.toString().lastIndexOf(File.separatorChar) + 1)));
        Predicate<String> isLeftOut = rule.in(folder, new HashSet<>(names)).orElse(null);
        if (isLeftOut != null && entered.add(folder)) {
            seen.addAndGet(entries.size());
            FoundFile.at(folder, isProduct).ifPresent(itself -> keep(itself, rule));
            for (int i = 0; i < entries.size() && hasRoom(); i++) {
                if (!isLeftOut.test(names.get(i))) {
                    FoundFile.at(entries.get(i), isProduct).ifPresent(file -> take(file, rule, below));
                }
            }
        }
        return below;
    }

    private void take(FoundFile file, Rule rule, List<Path> below) {
        if (file.isFolder() && file.link().isEmpty()) {
            below.add(file.path());
            return;
        }
        keep(file, rule);
        if (file.isFolder()) {
            follow(file.path(), rule, below);
        }
    }

    private void follow(Path link, Rule rule, List<Path> below) {
        Path folder = Folders.real(link);
        if (!rule.followsLinkTo(folder)) {
            return;
        }
        if (folder.getParent() == null) {
            linksToRoot.add(link);
        } else {
            below.add(folder);
        }
    }

    private void keep(FoundFile file, Rule rule) {
        if (rule.keeps(file)) {
            found.putIfAbsent(file.name(), file);
        }
    }

    /** What the bridge may not list, a case may not either. */
    private static List<Path> entriesOf(Path folder) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        } catch (IOException | DirectoryIteratorException e) {
            entries.clear();
        }
        return entries;
    }
}
