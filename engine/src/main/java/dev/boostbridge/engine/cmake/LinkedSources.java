package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.os.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows the rules of Make or Ninja from each target, through its objects, to their sources. */
final class LinkedSources {
    private static final Pattern NINJA_RULE = Pattern.compile("build (.*?): (\\w+_(COMPILER|LINKER)__\\S*) ([^|]*).*");
    private static final Pattern NINJA_WORD = Pattern.compile("(?:\\$.|[^$ ])++");
    private static final Pattern MAKE_RULE = Pattern.compile("([^#\\t].*?) ?: (.*)");
    private static final Pattern UNITY_FILE = Pattern.compile(".*[/\\\\]Unity[/\\\\]unity_[^/\\\\]*");
    private static final Pattern INCLUDE = Pattern.compile("(?m)^#include \"(.*)\"");

    private final Path directory;
    private final Map<String, Set<String>> objectsByTarget = new HashMap<>();
    private final Map<String, Set<String>> inputsByObject = new HashMap<>();

    /** @param target the name of its rule or its folder, since that of its file may hold a version */
    record Link(String target, Path source) {}

    LinkedSources(Path directory) {
        this.directory = directory;
    }

    void addOfNinja(String line) {
        Matcher rule = NINJA_RULE.matcher(line);
        if (rule.matches()) {
            Set<String> inputs = rule.group(3).equals("LINKER")
                    ? setIn(objectsByTarget, rule.group(2))
                    : setIn(
                            inputsByObject,
                            ninjaWords(rule.group(1)).findFirst().orElse(""));
            ninjaWords(rule.group(4)).forEach(inputs::add);
        }
    }

    void addOfMake(Path target, String line) {
        Matcher rule = MAKE_RULE.matcher(line);
        if (rule.matches()) {
            String output = unescaped(rule.group(1));
            Set<String> inputs = output.endsWith(".o") || output.endsWith(".obj")
                    ? setIn(inputsByObject, output)
                    : setIn(objectsByTarget, target.toString());
            inputs.add(unescaped(rule.group(2)));
        }
    }

    Set<Link> all() throws IOException {
        Set<Link> links = new HashSet<>();
        for (Map.Entry<String, Set<String>> target : objectsByTarget.entrySet()) {
            for (String object : target.getValue()) {
                for (String file : inputsByObject.getOrDefault(object, Set.of())) {
                    sourcesIn(file).forEach(source -> links.add(new Link(target.getKey(), source)));
                }
            }
        }
        return links;
    }

    /** CMake's own files are none, but that of a unity build stands for those that it includes. */
    private List<Path> sourcesIn(String file) throws IOException {
        List<String> names = new ArrayList<>(List.of(file));
        if (Host.canSpell(file) && UNITY_FILE.matcher(file).matches() && Files.exists(directory.resolve(file))) {
            INCLUDE.matcher(new String(Files.readAllBytes(directory.resolve(file)), UTF_8))
                    .results()
                    .forEach(include -> names.add(include.group(1)));
        }
        return names.stream()
                .filter(name -> Host.canSpell(name) && !name.contains("CMakeFiles"))
                .map(name -> directory.resolve(name).normalize())
                .toList();
    }

    private static Set<String> setIn(Map<String, Set<String>> map, String key) {
        return map.computeIfAbsent(key, unused -> new HashSet<>());
    }

    private static Stream<String> ninjaWords(String text) {
        return NINJA_WORD.matcher(text).results().map(word -> word.group().replaceAll("\\$(.)", "$1"));
    }

    private static String unescaped(String ofMake) {
        return GeneratedFiles.unescapedForMake(ofMake).replace("$(EQUALS)", "=");
    }
}
