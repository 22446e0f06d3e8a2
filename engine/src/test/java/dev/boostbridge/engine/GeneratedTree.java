package dev.boostbridge.engine;

import static java.util.stream.Collectors.groupingBy;

import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.project.CommandLine;
import dev.boostbridge.engine.project.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** A tree for generated.cpp, and the record of what really ran. */
public record GeneratedTree(Path file) {
    public static GeneratedTree of(Path directory, List<String> lines) throws IOException {
        Files.createDirectories(directory);
        Files.writeString(directory.resolve("tree.ran"), "");
        return new GeneratedTree(Files.write(directory.resolve("tree"), lines));
    }

    /** Small trees whose names resemble each other, with disabled cases, labels and prerequisites in their own suite or before it. */
    public static Arbitrary<List<String>> arbitrary() {
        return Arbitraries.longs().map(Random::new).map(random -> {
            List<String> lines = new ArrayList<>();
            List<String> paths = new ArrayList<>();
            for (String suite : List.of("", "A/", "A/B/", "AB/")) {
                for (String name : List.of("x", "xy", "yx")) {
                    if (paths.isEmpty() || random.nextInt(4) > 0) {
                        boolean needs = !paths.isEmpty() && random.nextInt(5) == 0;
                        lines.add(suite
                                + name
                                + (!paths.isEmpty() && random.nextInt(5) == 0 ? " off" : "")
                                + (random.nextInt(3) == 0 ? " @l" : "")
                                + (needs ? " needs=" + paths.get(random.nextInt(paths.size())) : ""));
                        paths.add(suite + name);
                    }
                }
            }
            return lines;
        });
    }

    public Trial trial() {
        return new Trial(NativeModule.shared("generated"), file.getParent()).args(file.toString());
    }

    /** As the command finds it, by a boost-test.toml. */
    public Projects projects() throws IOException {
        Files.writeString(
                file.resolveSibling(TomlSettings.FILE),
                "[[binaries]]\npath = '%s'\nargs = ['tree']\n"
                        .formatted(NativeModule.shared("generated").executable()));
        return projectsIn(file.getParent());
    }

    /** What the command finds there without any option. */
    public static Projects projectsIn(Path folder) {
        return new Projects(
                new CommandLine(
                        folder,
                        Map.of(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Map.of(),
                        List.of(),
                        ""),
                (module, goal, profiles) -> {});
    }

    public List<String> ran() throws IOException {
        return records().stream()
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .toList();
    }

    /** The cases of each process. */
    public Collection<List<String>> processes() throws IOException {
        return records().stream()
                .collect(groupingBy(
                        line -> line.substring(0, line.indexOf(' ')),
                        Collectors.mapping(line -> line.substring(line.indexOf(' ') + 1), Collectors.toList())))
                .values();
    }

    private List<String> records() throws IOException {
        return Files.readAllLines(Path.of(file + ".ran"));
    }
}
