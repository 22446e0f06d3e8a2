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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the targets that a plain build makes. The File API does not say, so this reads the generator's own files. */
final class DefaultTargets {
    private static final Pattern NINJA_RULE = Pattern.compile("build ((?:.*/)?all(?:\\$:\\S+)?): phony(.*)");
    private static final Pattern MAKE_RULE = Pattern.compile("((?:[^#\\t].*/)?all): (.*)");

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
            made = reachable("all", root.resolve("CMakeFiles/Makefile2"), MAKE_RULE::matcher);
        } else {
            // Visual Studio and Xcode have a target for it, and another in each folder that calls project().
            List<Target> all = model.targets().stream()
                    .filter(target -> target.name().equals("ALL_BUILD") && target.isInTopFolder())
                    .toList();
            return model.withDependencies(all.isEmpty() ? model.targets() : all);
        }
        Set<String> names = made.stream()
                .map(rule -> rule.replaceFirst("^.*CMakeFiles/(.*)\\.dir/all$|^(?:.*/)?([^/]*?)(?:\\$:.*)?$", "$1$2"))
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

    /** For MSVC, Ninja's paths have backslashes. */
    private static Set<String> reachableInNinja(String goal, Path file) throws IOException {
        return reachable(goal, file, line -> NINJA_RULE.matcher(line.replace('\\', '/')));
    }

    private static Set<String> reachable(String goal, Path file, Function<String, Matcher> rule) throws IOException {
        Map<String, List<String>> needs = new HashMap<>();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher parts = rule.apply(line.contains("all") ? line : "");
                if (parts.matches()) {
                    List<String> needed = needs.computeIfAbsent(unescaped(parts.group(1)), key -> new ArrayList<>());
                    Stream.of(parts.group(2).strip().split("(?<![$\\\\]) +", -1))
                            .map(DefaultTargets::unescaped)
                            .forEach(needed::add);
                }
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
