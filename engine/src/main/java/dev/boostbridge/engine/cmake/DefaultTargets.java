package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the targets that a plain build makes. The File API does not say, so this reads the generator's own files. */
final class DefaultTargets {
    private static final Pattern NINJA_RULE = Pattern.compile("build ((?:.*/)?all(?:\\$:\\S+)?): phony(.*)");
    private static final Pattern MAKE_RULE = Pattern.compile("((?:[^#\\t].*/)?all): (.*)");
    private static final Pattern MAKE_NAME = Pattern.compile("([^#\\s]+) ?: (.*)/rule");

    private DefaultTargets() {}

    static Set<Target> of(CodeModel model) throws IOException {
        Path root = model.buildRoot();
        Path forConfiguration = root.resolve("CMakeFiles/impl-" + model.configuration() + ".ninja");
        Set<String> made;
        if (Files.exists(forConfiguration)) {
            made = reachableInNinja("all$:" + model.configuration(), forConfiguration);
        } else if (Files.exists(root.resolve("build.ninja"))) {
            made = reachableInNinja("all", root.resolve("build.ninja"));
        } else if (Files.exists(root.resolve("CMakeFiles/Makefile2"))) {
            made = reachableInMake(root.resolve("CMakeFiles/Makefile2"));
        } else {
            // Visual Studio and Xcode have a target for it, and another in each folder that calls project().
            List<Target> all = model.targets().stream()
                    .filter(target -> target.name().equals("ALL_BUILD") && target.isInTopFolder())
                    .toList();
            return model.withDependencies(all.isEmpty() ? model.targets() : all);
        }
        Set<String> names = made.stream()
                .map(rule -> rule.replaceFirst("^(?:.*/)?([^/]*?)(?:\\$:.*)?$", "$1"))
                .collect(toSet());
        Set<Path> files = made.stream()
                .map(rule ->
                        root.resolve(rule.replace("$:", ":").replace("$$", "$")).normalize())
                .collect(toSet());
        return model.withDependencies(model.targets().stream()
                .filter(target -> names.contains(target.name())
                        || target.artifact().filter(files::contains).isPresent())
                .toList());
    }

    /** The names of targets. A target's folder may be named by a hash, so its name is taken from the rule that leads there. */
    private static Set<String> reachableInMake(Path file) throws IOException {
        List<String> lines = linesOf(file, line -> line.contains("all") || line.endsWith("/rule"));
        Set<String> rules = reachable("all", lines, MAKE_RULE::matcher);
        return lines.stream()
                .map(MAKE_NAME::matcher)
                .filter(name -> name.matches() && rules.contains(unescaped(name.group(2)) + "/all"))
                .map(name -> name.group(1))
                .collect(toSet());
    }

    /** For MSVC, Ninja's paths have backslashes. */
    private static Set<String> reachableInNinja(String goal, Path file) throws IOException {
        return reachable(
                goal, linesOf(file, line -> line.contains("all")), line -> NINJA_RULE.matcher(line.replace('\\', '/')));
    }

    private static List<String> linesOf(Path file, Predicate<String> isWanted) throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            return lines.lines().filter(isWanted).toList();
        }
    }

    private static Set<String> reachable(String goal, List<String> lines, Function<String, Matcher> rule) {
        Map<String, List<String>> needs = new HashMap<>();
        for (String line : lines) {
            Matcher parts = rule.apply(line);
            if (parts.matches()) {
                List<String> needed = needs.computeIfAbsent(unescaped(parts.group(1)), key -> new ArrayList<>());
                Stream.of(parts.group(2).strip().split("(?<![$\\\\]) +", -1))
                        .map(DefaultTargets::unescaped)
                        .forEach(needed::add);
            }
        }
        Set<String> reached = new HashSet<>();
        Deque<String> unvisited = new ArrayDeque<>(List.of(goal));
        while (!unvisited.isEmpty()) {
            needs.getOrDefault(unvisited.remove(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(unvisited::add);
        }
        return reached;
    }

    private static String unescaped(String word) {
        return word.replace("$ ", " ").replace("\\ ", " ");
    }
}
