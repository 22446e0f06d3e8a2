package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The entries, sources and flags of a user's build before the bridge configures it. CMake does not keep the environment
 * that they came from, so only a comparison shows that some are lost.
 */
final class EarlierRules {
    private final Path directory;
    private final boolean hasOptions;
    private final Cache cache;
    private final long configuredAt;
    private final boolean wasCacheEdited;
    private final BuildRules rules;

    /** @param mayLoseTests whether entries or sources are gone, and no deleted file explains that */
    record Loss(String message, boolean mayLoseTests) {}

    /** @param hasOptions whether the user has asked for a preset, a variable or the like */
    EarlierRules(Path directory, Cache cache, boolean hasOptions) throws IOException {
        this.hasOptions = hasOptions;
        this.directory = directory;
        this.cache = cache;
        configuredAt =
                directory.resolve("CMakeFiles/cmake.check_cache").toFile().lastModified();
        wasCacheEdited = isNewer(directory.resolve("CMakeCache.txt"));
        rules = BuildRules.in(directory);
    }

    /** What is gone though the user has changed neither the cache nor one of these files. */
    Optional<Loss> loss(List<Path> scripts) throws IOException {
        Cache later = Cache.read(directory);
        // Another CMake changes the cache by itself.
        if (wasCacheEdited
                || scripts.stream().anyMatch(this::isNewer)
                || (hasOptions && isBySameCMake(later) && !later.asScript().equals(cache.asScript()))) {
            return Optional.empty();
        }
        BuildRules now = BuildRules.in(directory);
        List<Path> dropped = rules.sources().stream()
                .filter(link -> !now.sources().contains(link))
                .map(LinkedSources.Link::source)
                .distinct()
                .sorted()
                .toList();
        List<String> deleted = namesOf(dropped.stream().filter(Files::notExists));
        Optional<String> tests = lost(
                        "CTest entries", without(rules.entries(), now.entries()).toList())
                .or(() -> lost("sources", namesOf(dropped.stream().filter(Files::exists))));
        return tests.or(() -> otherFlagsIn(now))
                .map(what -> new Loss(
                        "CMake had to configure " + directory + " again. None of its scripts has changed, yet it has "
                                + what + ". " + likelyCause(later, deleted),
                        tests.isPresent() && deleted.isEmpty()));
    }

    /** @param deleted sources that a glob had found */
    private String likelyCause(Cache later, List<String> deleted) {
        if (!isBySameCMake(later)) {
            return "It was made by CMake " + cache.version() + ", which is no longer there, and now has "
                    + later.version() + ".";
        }
        return (deleted.isEmpty() ? "" : "That may be because " + deleted.get(0) + " is gone. ")
                + "If it was configured with other environment variables, set those or give its preset, and configure it again.";
    }

    private boolean isBySameCMake(Cache later) {
        return later.version().equals(cache.version());
    }

    private static Optional<String> lost(String kind, List<String> names) {
        return names.isEmpty() ? Optional.empty() : Optional.of("lost these " + kind + ": " + Names.some(names));
    }

    private static List<String> namesOf(Stream<Path> files) {
        return files.map(file -> String.valueOf(file.getFileName())).toList();
    }

    /** Names the words that only the earlier or only the later rules have, without their values. */
    private Optional<String> otherFlagsIn(BuildRules now) {
        if (now.flags().containsAll(rules.flags())) {
            return Optional.empty();
        }
        Set<String> earlier = wordsOf(rules);
        Set<String> later = wordsOf(now);
        List<String> words = Stream.concat(without(earlier, later), without(later, earlier))
                .map(word -> word.replaceFirst("=.*", ""))
                .distinct()
                .toList();
        return Optional.of("other flags or CTest properties now" + (words.isEmpty() ? "" : ": " + Names.some(words)));
    }

    private static Stream<String> without(Set<String> some, Set<String> others) {
        return some.stream().filter(one -> !others.contains(one)).sorted();
    }

    private static Set<String> wordsOf(BuildRules rules) {
        return rules.flags().stream()
                .flatMap(rule -> Stream.of(rule.split("\\s+", -1)))
                .filter(word -> !word.isEmpty())
                .collect(toSet());
    }

    private boolean isNewer(Path file) {
        return file.toFile().lastModified() > configuredAt;
    }
}
