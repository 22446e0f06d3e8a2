package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Question;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks CMake and the build tool what the build reads. */
public final class DependencyData {
    private static final Pattern UNESCAPED_SPACE = Pattern.compile("(?<!\\\\)\\s+");

    private final Path directory;
    private final Set<String> compiled = new HashSet<>();
    private final Set<String> others = new HashSet<>();

    private DependencyData(Path directory) {
        this.directory = directory;
    }

    /** What cannot be learnt is left out, and so counts as a file that any case may read. */
    public static BuildInputs of(Path buildDirectory) {
        DependencyData data = new DependencyData(buildDirectory);
        try {
            data.read();
        } catch (IOException e) {
            // It is not configured yet.
        }
        return new BuildInputs(data.real(data.compiled), data.real(data.others), true);
    }

    private void read() throws IOException {
        FileApi api = new FileApi(directory);
        api.inputs().forEach(file -> others.add(file.toString()));
        CodeModel model = api.codeModel(configurations -> configurations.get(0));
        for (Target target : model.targets()) {
            target.sources().forEach(file -> others.add(file.toString()));
            target.compiledSources().forEach(file -> compiled.add(file.toString()));
        }
        if (Files.exists(directory.resolve("build.ninja"))) {
            String ninja = Cache.read(directory).values().getOrDefault("CMAKE_MAKE_PROGRAM", "ninja");
            for (String file : requireNonNullElse(
                    directory.toFile().list((parent, name) -> name.matches("build(-.*)?\\.ninja")), new String[0])) {
                ask(ninja, "-f", file, "-t", "deps")
                        .filter(line -> line.startsWith("    "))
                        .map(String::strip)
                        .forEach(compiled::add);
            }
            ask(ninja, "-t", "targets", "rule").forEach(others::add);
        } else {
            for (Path folder : model.parents().keySet()) {
                readMakefiles(folder.resolve("CMakeFiles").toFile());
            }
        }
    }

    private Stream<String> ask(String... words) {
        return Question.ask(new Command(List.of(words), directory, Map.of()))
                .orElse("")
                .lines();
    }

    private void readMakefiles(File folder) throws IOException {
        for (File file : requireNonNullElse(folder.listFiles(), new File[0])) {
            String name = file.getName();
            if (name.endsWith(".o.d") || name.endsWith(".obj.d") || name.equals("depend.make")) {
                addPrerequisites(file, compiled);
            } else if (name.equals("build.make")) {
                addPrerequisites(file, others);
            } else if (file.isDirectory()) {
                readMakefiles(file);
            }
        }
    }

    private static void addPrerequisites(File makefile, Set<String> files) throws IOException {
        for (String rule : new String(Files.readAllBytes(makefile.toPath()), UTF_8)
                .replace("\\\n", " ")
                .split("\n", -1)) {
            int colon = rule.indexOf(": ");
            if (colon > 0 && !rule.startsWith("\t") && !rule.startsWith("#")) {
                UNESCAPED_SPACE
                        .splitAsStream(rule.substring(colon + 2))
                        .forEach(word ->
                                files.add(word.replaceAll("\\\\([ #])", "$1").replace("$$", "$")));
            }
        }
    }

    private Set<Path> real(Set<String> files) {
        return files.stream()
                .filter(file -> !file.isEmpty() && Host.canSpell(file))
                .map(file -> Folders.real(directory.resolve(file)))
                .collect(toSet());
    }
}
