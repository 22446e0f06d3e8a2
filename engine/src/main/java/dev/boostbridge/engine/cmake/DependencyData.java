package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Asks CMake and the build tool what the build reads. */
public final class DependencyData {
    private static final Pattern UNESCAPED_SPACE = Pattern.compile("(?<!\\\\)\\s+");

    private final Path directory;
    private final Set<Path> others = new HashSet<>();
    /** For each source and header, the time of the oldest file made from it, in the configuration where that is latest. */
    private final Map<Path, Long> compiledAt = new HashMap<>();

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
        Set<Path> built = new HashSet<>(data.compiledAt.keySet());
        built.removeIf(file -> file.toFile().lastModified() > requireNonNull(data.compiledAt.get(file)));
        return new BuildInputs(
                data.compiledAt.keySet(),
                built,
                data.others.stream().map(Folders::real).collect(toSet()));
    }

    /** CMake does not count them among its inputs, and git often ignores the user's own. */
    public static List<Path> presetFilesOf(Path sourceDirectory) {
        return new PresetFiles(sourceDirectory)
                .paths().stream().map(Folders::real).toList();
    }

    /** What the project's globs would find now, as far as a run has traced them. */
    public static List<Path> globbedFilesOf(Path buildDirectory) {
        return GlobbedFiles.callsIn(buildDirectory).stream()
                .flatMap(GlobCalls::filesOf)
                .map(Folders::real)
                .toList();
    }

    private void read() throws IOException {
        FileApi api = new FileApi(directory);
        others.addAll(api.inputs());
        List<CodeModel> models = api.codeModels();
        for (String file : GeneratedFiles.ninjaFilesIn(directory)) {
            readNinjaFile(file);
        }
        if (!Files.exists(directory.resolve("build.ninja"))) {
            readMakefiles(models.get(0));
        }
        // Some generators do not say what each object is made from. There a target's own file has to do.
        Set<Path> known = Set.copyOf(compiledAt.keySet());
        for (CodeModel model : models) {
            Map<Path, Long> times = new HashMap<>();
            for (Target target : model.targets()) {
                others.addAll(target.sources());
                long linked = target.artifact()
                        .map(file -> file.toFile().lastModified())
                        .orElse(0L);
                target.compiledSources().stream()
                        .filter(source -> !known.contains(Folders.real(source)))
                        .forEach(source -> times.merge(source, linked, Math::min));
            }
            addConfiguration(times);
        }
    }

    private void addConfiguration(Map<Path, Long> times) {
        Map<Path, Long> real = new HashMap<>();
        times.forEach((file, time) -> real.merge(Folders.real(file), time, Math::min));
        real.forEach((file, time) -> compiledAt.merge(file, time, Math::max));
    }

    private void readNinjaFile(String file) {
        Map<Path, Long> times = new HashMap<>();
        long ofObject = 0;
        for (String line : GeneratedFiles.askNinja(directory, file, "deps").toList()) {
            if (line.startsWith("    ")) {
                long time = ofObject;
                resolved(directory, line.strip()).ifPresent(source -> times.merge(source, time, Math::min));
            } else if (line.contains(": #deps")) {
                ofObject = timeOf(line.substring(0, line.lastIndexOf(": #deps")));
            }
        }
        addConfiguration(times);
        GeneratedFiles.askNinja(directory, file, "targets", "rule")
                .forEach(name -> resolved(directory, name).ifPresent(others::add));
    }

    /** Make runs at the top of the build, and starts each compiler in the folder of its target. */
    private void readMakefiles(CodeModel model) throws IOException {
        Map<Path, Long> times = new HashMap<>();
        for (Path folder : model.parents().keySet()) {
            for (File file : GeneratedFiles.ofTargetsIn(folder)) {
                String name = file.getName();
                if (name.endsWith(".o.d") || name.endsWith(".obj.d")) {
                    long time = new File(file.getPath().replaceFirst("\\.d$", "")).lastModified();
                    readRules(file, folder, (object, source) -> times.merge(source, time, Math::min));
                } else if (name.equals("depend.make")) {
                    readRules(file, directory, (object, source) -> times.merge(source, timeOf(object), Math::min));
                } else if (name.equals("build.make")) {
                    readRules(file, directory, (goal, needed) -> others.add(needed));
                }
            }
        }
        addConfiguration(times);
    }

    private static void readRules(File makefile, Path start, BiConsumer<String, Path> prerequisite) throws IOException {
        for (String rule : new String(Files.readAllBytes(makefile.toPath()), UTF_8)
                .replace("\\\n", " ")
                .split("\n", -1)) {
            int colon = rule.indexOf(": ");
            if (colon > 0 && !rule.startsWith("\t") && !rule.startsWith("#")) {
                String goal = GeneratedFiles.unescapedForMake(rule.substring(0, colon));
                UNESCAPED_SPACE
                        .splitAsStream(rule.substring(colon + 2))
                        .flatMap(word -> resolved(start, GeneratedFiles.unescapedForMake(word)).stream())
                        .forEach(file -> prerequisite.accept(goal, file));
            }
        }
    }

    private long timeOf(String product) {
        return resolved(directory, product)
                .map(file -> file.toFile().lastModified())
                .orElse(0L);
    }

    private static Optional<Path> resolved(Path start, String file) {
        return file.isEmpty() || !Host.canSpell(file) ? Optional.empty() : Optional.of(start.resolve(file));
    }
}
