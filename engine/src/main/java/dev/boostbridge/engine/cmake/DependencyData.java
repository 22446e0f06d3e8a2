package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Asks CMake and the build tool what the build reads. */
public final class DependencyData {
    private static final Pattern UNESCAPED_SPACE = Pattern.compile("(?<!\\\\)\\s+");

    private final Path directory;
    private final Set<Path> compiled = new HashSet<>();
    private final Set<Path> others = new HashSet<>();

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
        return new BuildInputs(real(data.compiled), real(data.others));
    }

    private void read() throws IOException {
        FileApi api = new FileApi(directory);
        others.addAll(api.inputs());
        CodeModel model = api.codeModel(configurations -> configurations.get(0));
        for (Target target : model.targets()) {
            others.addAll(target.sources());
            compiled.addAll(target.compiledSources());
        }
        if (Files.exists(directory.resolve("build.ninja"))) {
            GeneratedFiles.askNinja(directory, "deps")
                    .filter(line -> line.startsWith("    "))
                    .forEach(line -> add(directory, line.strip(), compiled));
            GeneratedFiles.askNinja(directory, "targets", "rule").forEach(file -> add(directory, file, others));
        } else {
            for (Path folder : model.parents().keySet()) {
                for (File file : GeneratedFiles.ofTargetsIn(folder)) {
                    readMakefile(file, folder);
                }
            }
        }
    }

    /** Make runs at the top of the build, and starts each compiler in the folder of its target. */
    private void readMakefile(File file, Path folder) throws IOException {
        String name = file.getName();
        if (name.endsWith(".o.d") || name.endsWith(".obj.d")) {
            addPrerequisites(file, folder, compiled);
        } else if (name.equals("depend.make")) {
            addPrerequisites(file, directory, compiled);
        } else if (name.equals("build.make")) {
            addPrerequisites(file, directory, others);
        }
    }

    private static void addPrerequisites(File makefile, Path start, Set<Path> files) throws IOException {
        for (String rule : new String(Files.readAllBytes(makefile.toPath()), UTF_8)
                .replace("\\\n", " ")
                .split("\n", -1)) {
            int colon = rule.indexOf(": ");
            if (colon > 0 && !rule.startsWith("\t") && !rule.startsWith("#")) {
                UNESCAPED_SPACE
                        .splitAsStream(rule.substring(colon + 2))
                        .forEach(word ->
                                add(start, word.replaceAll("\\\\([ #])", "$1").replace("$$", "$"), files));
            }
        }
    }

    private static void add(Path start, String file, Set<Path> files) {
        if (!file.isEmpty() && Host.canSpell(file)) {
            files.add(start.resolve(file));
        }
    }

    private static Set<Path> real(Set<Path> files) {
        return files.stream().map(Folders::real).collect(toSet());
    }
}
