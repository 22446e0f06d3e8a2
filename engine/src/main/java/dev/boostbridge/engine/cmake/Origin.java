package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a build directory was made, and from which sources, as it says itself.
 *
 * @param place where it lies now
 */
public record Origin(Path place, Path build, Path sources) {
    private static final Pattern HEADER = Pattern.compile("(?m)^# Source directory: (.+)\\R# Build directory: (.+)$");

    /** Nothing for a tree that was installed, or for a folder without a build. */
    public static Optional<Origin> of(Path place) {
        Cache cache = Cache.read(place);
        String build = cache.get("CMAKE_CACHEFILE_DIR");
        String sources = cache.get("CMAKE_HOME_DIRECTORY");
        if (sources.isEmpty()) {
            Matcher header = HEADER.matcher(headOf(place.resolve(CTestListing.TEST_FILE)));
            if (!header.find()) {
                return Optional.empty();
            }
            sources = header.group(1);
            build = header.group(2);
        }
        return Host.canSpell(build + sources)
                ? Optional.of(new Origin(place, build.isEmpty() ? place : Path.of(build), Path.of(sources)))
                : Optional.empty();
    }

    private static String headOf(Path file) {
        try {
            return OutputFile.head(file);
        } catch (IOException e) {
            return "";
        }
    }

    /** Whether CMake has configured the folder, or it has CTest's entries. */
    public static boolean isBuild(Path folder) {
        return Files.isRegularFile(folder.resolve("CMakeCache.txt")) || hasEntries(folder);
    }

    public static boolean hasEntries(Path folder) {
        return Files.isRegularFile(folder.resolve(CTestListing.TEST_FILE));
    }

    public boolean hasMoved() {
        return !Folders.real(build).equals(Folders.real(place));
    }

    /** Where the sources lie if they have come along. */
    public Path sourcesBeside() {
        return hasMoved() ? beside(sources) : sources;
    }

    private Path beside(Path old) {
        return Objects.equals(build.getRoot(), old.getRoot())
                ? place.resolve(build.relativize(old)).normalize()
                : place;
    }

    /** The sources need not exist at their new place. */
    Relocation toward(Path sourcesNow) {
        Map<String, String> folders = new HashMap<>();
        BiConsumer<Path, Path> move = (old, now) -> {
            boolean stays = Folders.real(old).equals(Folders.real(now));
            // A project may spell a folder without its links.
            Stream.of(old, Folders.real(old))
                    .forEach(spelt ->
                            folders.putIfAbsent(Relocation.spell(spelt), Relocation.spell(stays ? spelt : now)));
        };
        move.accept(build, place);
        move.accept(sources, sourcesNow);
        Path top = top();
        if (top.getParent() != null && sourcesNow.equals(sourcesBeside())) {
            for (String name : requireNonNullElse(beside(top).toFile().list(), new String[0])) {
                if (Host.canSpell(name)) {
                    move.accept(top.resolve(name), beside(top).resolve(name));
                }
            }
        }
        return new Relocation(folders);
    }

    /** The old folder that held the build and its sources, or the repository around it. What else was in it may have come along. */
    private Path top() {
        Path common = common();
        Path now = beside(common);
        Path repository = Folders.holding(".git", now).orElse(now);
        return common.endsWith(repository.relativize(now))
                ? common.resolve(now.relativize(repository)).normalize()
                : common;
    }

    private Path common() {
        Path common = build;
        while (common.getParent() != null && !sources.startsWith(common)) {
            common = common.getParent();
        }
        return common;
    }

    /** What may have moved as a whole: the first folders above both places whose names differ. It is too unsure to act on. */
    Relocation surroundings() {
        Path old = common();
        Path now = beside(old);
        while (old.getParent() != null
                && now.getParent() != null
                && Objects.equals(old.getFileName(), now.getFileName())) {
            old = old.getParent();
            now = now.getParent();
        }
        return old.getParent() == null
                ? Relocation.NONE
                : new Relocation(Map.of(Relocation.spell(old), Relocation.spell(now)));
    }
}
