package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.os.Glob;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The entries and flags of a user's build before the bridge configures it. CMake does not keep the environment that they
 * came from, so only a comparison shows that some are lost.
 */
final class EarlierRules {
    private static final List<String> FILES =
            List.of("**/CTestTestfile.cmake", "**/flags.make", "*.ninja", "CMakeFiles/*.ninja");
    private static final Pattern RULE =
            Pattern.compile("\\s*(\\w*(DEFINES|FLAGS|INCLUDES) = |(add_test|set_tests_properties)\\().*");
    private static final Pattern ENTRY = Pattern.compile("\\s*add_test\\((?:\\[=+\\[|\")?(.*?)(?:]=+]|\")? \".*");

    private final Path directory;
    private final boolean hasOptions;
    private final Cache cache;
    private final long configuredAt;
    private final boolean wasCacheEdited;
    private final Set<String> rules;

    /** @param words those that only the earlier or only the later rules have, without their values */
    record Loss(Path directory, List<String> entries, List<String> words) {
        String message() {
            return "CMake had to configure " + directory + " again. None of its scripts has changed, yet it has "
                    + (entries.isEmpty()
                            ? "other flags or CTest properties now: " + Names.some(words)
                            : "lost these CTest entries: " + Names.some(entries))
                    + ". If it was configured with other environment variables, set those or give its preset, and configure it again.";
        }
    }

    /** @param hasOptions whether the user has asked for a preset, a variable or the like */
    EarlierRules(Path directory, Cache cache, boolean hasOptions) throws IOException {
        this.hasOptions = hasOptions;
        this.directory = directory;
        this.cache = cache;
        configuredAt =
                directory.resolve("CMakeFiles/cmake.check_cache").toFile().lastModified();
        wasCacheEdited = isNewer(directory.resolve("CMakeCache.txt"));
        rules = read();
    }

    /** What is gone though the user has changed neither the cache nor one of these files. */
    Optional<Loss> loss(List<Path> scripts) throws IOException {
        if (wasCacheEdited
                || scripts.stream().anyMatch(this::isNewer)
                || (hasOptions && !Cache.read(directory).asScript().equals(cache.asScript()))) {
            return Optional.empty();
        }
        Set<String> now = read();
        if (now.containsAll(rules)) {
            return Optional.empty();
        }
        Set<String> earlierWords = wordsOf(rules);
        Set<String> laterWords = wordsOf(now);
        List<String> words = Stream.concat(without(earlierWords, laterWords), without(laterWords, earlierWords))
                .map(word -> word.replaceFirst("=.*", ""))
                .distinct()
                .toList();
        return Optional.of(new Loss(
                directory, without(entriesAmong(rules), entriesAmong(now)).toList(), words));
    }

    private static Stream<String> without(Set<String> some, Set<String> others) {
        return some.stream().filter(one -> !others.contains(one)).sorted();
    }

    private static Set<String> wordsOf(Set<String> rules) {
        return rules.stream()
                .flatMap(rule ->
                        Stream.of(rule.replaceFirst("^\\s*\\w+( =|\\()", "").split("\\s+", -1)))
                .filter(word -> !word.isEmpty())
                .collect(toSet());
    }

    private boolean isNewer(Path file) {
        return file.toFile().lastModified() > configuredAt;
    }

    private static Set<String> entriesAmong(Set<String> rules) {
        return rules.stream()
                .map(ENTRY::matcher)
                .filter(Matcher::matches)
                .map(entry -> entry.group(1))
                .collect(toSet());
    }

    private Set<String> read() throws IOException {
        Set<String> found = new HashSet<>();
        for (Path file : FILES.stream()
                .flatMap(glob -> Glob.expand(directory, glob).stream())
                .toList()) {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
                lines.lines().filter(RULE.asMatchPredicate()).forEach(found::add);
            }
        }
        return found;
    }
}
