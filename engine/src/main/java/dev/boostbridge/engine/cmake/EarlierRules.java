package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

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
    private final Cache cache;
    private final long configuredAt;
    private final boolean wasCacheEdited;
    private final Set<String> rules;

    /** @param entries none if only flags or properties differ */
    record Loss(Path directory, List<String> entries) {
        String message() {
            return "CMake had to configure " + directory + " again. None of its scripts has changed, yet it has "
                    + (entries.isEmpty()
                            ? "other flags or CTest properties now"
                            : "lost these CTest entries: " + Names.some(entries))
                    + ". If it was configured with other environment variables, set those or give its preset, and configure it again.";
        }
    }

    EarlierRules(Path directory) throws IOException {
        this.directory = directory;
        cache = Cache.read(directory);
        configuredAt =
                directory.resolve("CMakeFiles/cmake.check_cache").toFile().lastModified();
        wasCacheEdited = isNewer(directory.resolve("CMakeCache.txt"));
        rules = read();
    }

    /** What is gone though the user has changed neither the cache nor one of these files. */
    Optional<Loss> loss(List<Path> scripts) throws IOException {
        if (wasCacheEdited
                || scripts.stream().anyMatch(this::isNewer)
                || !Cache.read(directory).asScript().equals(cache.asScript())) {
            return Optional.empty();
        }
        Set<String> now = read();
        if (now.containsAll(rules)) {
            return Optional.empty();
        }
        Set<String> kept = new HashSet<>(entriesAmong(now));
        return Optional.of(new Loss(
                directory,
                entriesAmong(rules).stream()
                        .filter(name -> !kept.contains(name))
                        .toList()));
    }

    private boolean isNewer(Path file) {
        return file.toFile().lastModified() > configuredAt;
    }

    private static List<String> entriesAmong(Set<String> rules) {
        return rules.stream()
                .map(ENTRY::matcher)
                .filter(Matcher::matches)
                .map(entry -> entry.group(1))
                .distinct()
                .sorted()
                .toList();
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
