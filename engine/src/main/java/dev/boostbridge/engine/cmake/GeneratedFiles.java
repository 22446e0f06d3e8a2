package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reaches what CMake has written for Ninja or Make. */
final class GeneratedFiles {
    private GeneratedFiles() {}

    /** One for each configuration. */
    static List<String> ninjaFilesIn(Path directory) {
        return List.of(requireNonNullElse(
                directory.toFile().list((parent, name) -> name.matches("build(-.*)?\\.ninja")), new String[0]));
    }

    /** The lines that one of Ninja's tools prints. */
    static Stream<String> askNinja(Path directory, String file, String... tool) {
        String ninja = Cache.read(directory).values().getOrDefault("CMAKE_MAKE_PROGRAM", "ninja");
        List<String> words = Stream.concat(Stream.of(ninja, "-f", file, "-t"), Stream.of(tool))
                .toList();
        return Question.ask(new Command(words, directory, Map.of())).orElse("").lines();
    }

    /** Make's files for the targets of one folder of a build. Since CMake 4.2 they may lie in {@code .o}. */
    static List<File> ofTargetsIn(Path folder) {
        List<File> files = new ArrayList<>();
        collect(folder.resolve("CMakeFiles").toFile(), files);
        collect(folder.resolve(".o").toFile(), files);
        return files;
    }

    /** The file that a word of a Makefile's rule stands for. */
    static String unescapedForMake(String word) {
        return word.replaceAll("\\\\([ #])", "$1").replace("$$", "$");
    }

    private static void collect(File folder, List<File> files) {
        for (File entry : requireNonNullElse(folder.listFiles(), new File[0])) {
            if (entry.isDirectory()) {
                collect(entry, files);
            } else {
                files.add(entry);
            }
        }
    }
}
