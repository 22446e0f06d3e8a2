package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.os.Host;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the files that CMake has written for Make, Ninja and CTest ask for. They are all there is of a build that has
 * never been asked for its code model.
 *
 * @param entries the names of CTest's
 * @param sources those that are compiled, without CMake's own
 * @param flags the words of each entry, and of each way to compile or link
 */
record BuildRules(Set<String> entries, Set<Path> sources, Set<String> flags) {
    private static final Pattern ENTRY = Pattern.compile("\\s*add_test\\((?:\\[=+\\[|\")?(.*?)(?:]=+]|\")? \".*");
    private static final Pattern OF_AN_ENTRY = Pattern.compile("\\s*(?:add_test|set_tests_properties)\\((.*?)\\)?\\s*");
    // Each version of CMake quotes in its own way.
    private static final Pattern QUOTES = Pattern.compile("\\[=+\\[|]=+]|\"");
    private static final Pattern FLAGS = Pattern.compile("\\s*\\w*(?:DEFINES|FLAGS|INCLUDES|LIBRARIES) = (.*)");
    private static final Pattern NINJA_SOURCE = Pattern.compile("build .*: \\w+_COMPILER__\\S+ ((?:\\$.|[^$ ])++).*");
    private static final Pattern MAKE_SOURCE = Pattern.compile("  \"([^\"]*)\" \"[^\"]*\\.o(?:bj)?\".*");
    // These come and go with the files that a glob finds.
    private static final Pattern OWN_FILES =
            Pattern.compile(" (?:-o \\S+|\"[^\"]*\\.o(?:bj)?\"|\\S*\\.o(?:bj)?|\\S*CMakeFiles/\\S*)(?!\\S)");

    static BuildRules in(Path directory) throws IOException {
        BuildRules rules = new BuildRules(new HashSet<>(), new HashSet<>(), new HashSet<>());
        for (Path file : Glob.expand(directory, "**/*")) {
            String name = String.valueOf(file.getFileName());
            switch (name.endsWith(".ninja") ? "build.ninja" : name) {
                case "build.ninja" -> eachLine(file, line -> rules.addOfNinja(directory, line));
                case "flags.make" -> eachLine(file, line -> whenMatched(FLAGS, line, rules.flags::add));
                case "link.txt" -> eachLine(file, rules::addLinking);
                case "DependInfo.cmake" ->
                    eachLine(
                            file, line -> whenMatched(MAKE_SOURCE, line, source -> rules.addSource(directory, source)));
                case CTestListing.TEST_FILE -> eachLine(file, rules::addOfCTest);
                default -> {}
            }
        }
        return rules;
    }

    private void addOfNinja(Path directory, String line) {
        whenMatched(FLAGS, line, flags::add);
        whenMatched(NINJA_SOURCE, line, source -> addSource(directory, source.replaceAll("\\$(.)", "$1")));
    }

    private void addOfCTest(String line) {
        whenMatched(ENTRY, line, entries::add);
        whenMatched(OF_AN_ENTRY, line, words -> flags.add(QUOTES.matcher(words).replaceAll("")));
    }

    /** An archive is made without flags. */
    private void addLinking(String command) {
        if (command.contains(" -o ")) {
            flags.add(OWN_FILES.matcher(command).replaceAll(""));
        }
    }

    private void addSource(Path directory, String file) {
        if (Host.canSpell(file) && !file.contains("CMakeFiles")) {
            sources.add(directory.resolve(file).normalize());
        }
    }

    private static void whenMatched(Pattern pattern, String line, Consumer<String> firstGroup) {
        Matcher matcher = pattern.matcher(line);
        if (matcher.matches()) {
            firstGroup.accept(matcher.group(1));
        }
    }

    private static void eachLine(Path file, Consumer<String> reader) throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            lines.lines().forEach(reader);
        }
    }
}
