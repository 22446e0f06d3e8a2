package dev.boostbridge.engine.os;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the libraries that a binary would be given now. */
public final class Loader {
    private Loader() {}

    /** As the loader spells them, links and all. */
    public static List<Path> librariesOf(Binary binary) {
        Set<Path> libraries = new LinkedHashSet<>();
        Launch launch = binary.launch();
        Optional<String> answer = Elf.interpreterOf(binary.executable())
                .flatMap(loader -> Question.ask(new Command(
                        List.of(
                                loader,
                                "--list",
                                Folders.real(binary.executable()).toString()),
                        launch.workingDirectory(),
                        launch.environment())));
        for (String line : answer.orElse("").split("\n", -1)) {
            int end = line.lastIndexOf(" (0x");
            String file = end < 0
                    ? ""
                    : line.substring(line.contains("=> ") ? line.indexOf("=> ") + 3 : 0, end)
                            .strip();
            if (file.contains("/")) {
                libraries.add(launch.workingDirectory().resolve(file));
            }
        }
        if (answer.isEmpty()) {
            libraries.addAll(binary.libraries());
            libraries.addAll(onSearchPath(binary));
        }
        return List.copyOf(libraries);
    }

    /** Where no loader can be asked, every library that it might choose counts. */
    private static List<Path> onSearchPath(Binary binary) {
        List<String> folders =
                new ArrayList<>(List.of(String.valueOf(binary.executable().getParent())));
        for (String variable : List.of(Host.WINDOWS ? "PATH" : "DYLD_LIBRARY_PATH", "WINEPATH")) {
            String value = binary.launch()
                    .environment()
                    .getOrDefault(variable, requireNonNullElse(System.getenv(variable), ""));
            folders.addAll(List.of(value.split(variable.equals("WINEPATH") ? ";" : File.pathSeparator, -1)));
        }
        String system = requireNonNullElse(System.getenv("SystemRoot"), "\0");
        return folders.stream()
                .filter(folder -> !folder.regionMatches(true, 0, system, 0, system.length()))
                .flatMap(folder -> Stream.of(requireNonNullElse(new File(folder).listFiles(), new File[0])))
                .filter(file -> file.getName().matches("(?i).*\\.(dll|dylib)"))
                .map(File::toPath)
                .sorted()
                .toList();
    }
}
