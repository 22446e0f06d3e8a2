package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.os.Host;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the files that CMake has written for Make, Ninja and CTest ask for. They are all there is of a build that has
 * never been asked for its code model.
 *
 * @param entries the names of CTest's
 * @param sources those of each target
 * @param flags the words of each entry, and of each way to compile or link
 */
record BuildRules(Set<String> entries, Set<LinkedSources.Link> sources, Set<String> flags) {
    private static final Pattern ENTRY = Pattern.compile("\\s*add_test\\((?:\\[=+\\[|\")?(.*?)(?:]=+]|\")? \".*");
    private static final Pattern OF_AN_ENTRY = Pattern.compile("\\s*(?:add_test|set_tests_properties)\\((.*?)\\)?\\s*");
    // Each version of CMake quotes in its own way.
    private static final Pattern QUOTES = Pattern.compile("\\[=+\\[|]=+]|\"");
    private static final Pattern FLAGS = Pattern.compile("\\s*\\w*(?:DEFINES|FLAGS|INCLUDES|LIBRARIES) = (.*)");
    // These come and go with the files that a glob finds.
    private static final Pattern OWN_FILES =
            Pattern.compile(" (?:-o \\S+|\"[^\"]*\\.o(?:bj)?\"|\\S*\\.o(?:bj)?|\\S*CMakeFiles/\\S*)(?!\\S)");

    static BuildRules in(Path directory) throws IOException {
        BuildRules rules = new BuildRules(new HashSet<>(), new HashSet<>(), new HashSet<>());
        LinkedSources linked = new LinkedSources(directory);
        for (String glob : List.of("*.ninja", "CMakeFiles/*.ninja")) {
            for (Path file : Glob.expand(directory, glob)) {
                eachLine(file, line -> {
                    rules.addFlags(line);
                    linked.addOfNinja(line);
                });
            }
        }
        Set<Path> folders = new HashSet<>();
        for (Path target : targetFoldersIn(directory)) {
            folders.add(target.resolve("../..").normalize());
            eachLine(target.resolve("flags.make"), rules::addFlags);
            eachLine(target.resolve("link.txt"), rules::addLinking);
            eachLine(target.resolve("build.make"), line -> linked.addOfMake(target, line));
        }
        for (Path folder : folders) {
            eachLine(folder.resolve(CTestListing.TEST_FILE), rules::addOfCTest);
        }
        rules.sources.addAll(linked.all());
        return rules;
    }

    /** CMake leaves the files of a target or a folder that is gone, so only this list says which are in use. */
    private static List<Path> targetFoldersIn(Path directory) throws IOException {
        List<String> lines = new ArrayList<>();
        eachLine(directory.resolve("CMakeFiles/TargetDirectories.txt"), lines::add);
        return lines.stream().filter(Host::canSpell).map(directory::resolve).toList();
    }

    private void addFlags(String line) {
        whenMatched(FLAGS, line, flags::add);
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

    private static void whenMatched(Pattern pattern, String line, Consumer<String> firstGroup) {
        Matcher matcher = pattern.matcher(line);
        if (matcher.matches()) {
            firstGroup.accept(matcher.group(1));
        }
    }

    private static void eachLine(Path file, Consumer<String> reader) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            lines.lines().forEach(reader);
        }
    }
}
