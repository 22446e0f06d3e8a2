package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.Json;
import dev.boostbridge.engine.text.JsonWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Asks CMake and the build tool what the build makes. The answer is kept until CMake configures again. */
public final class Products {
    private static final int VERSION = 1;
    private static final Pattern NINJA_OUTPUT = Pattern.compile("(.*): (CUSTOM_COMMAND|\\w*(_LINKER_|SYMLINK)\\S*)");
    private static final Pattern CLEANED = Pattern.compile("(?m)^  \"(.*)\"$");

    private Products() {}

    /** What cannot be learnt is left out. All files in the build directory count as products anyway. */
    public static BuildLayout of(Path buildDirectory) {
        Path directory = Folders.real(buildDirectory);
        Path kept = directory.resolve("boost-test-products.json");
        String configured = FileStamp.of(directory.resolve(".cmake/api/v1/reply"))
                .map(FileStamp::toString)
                .orElse("");
        return read(kept, configured, directory).orElseGet(() -> {
            try {
                BuildLayout layout = ask(directory);
                keep(kept, configured, layout);
                return layout;
            } catch (IOException e) {
                return new BuildLayout(Optional.of(directory), Set.of(), List.of());
            }
        });
    }

    private static BuildLayout ask(Path directory) throws IOException {
        FileApi api = new FileApi(directory);
        List<String> configurations = new ArrayList<>();
        CodeModel first = api.codeModel(offered -> {
            configurations.addAll(offered);
            return offered.get(0);
        });
        Set<Path> made = new HashSet<>();
        for (String configuration : configurations) {
            CodeModel model =
                    configuration.equals(first.configuration()) ? first : api.codeModel(offered -> configuration);
            model.targets().forEach(target -> target.artifact().ifPresent(made::add));
        }
        GeneratedFiles.askNinja(directory, "targets", "all")
                .map(NINJA_OUTPUT::matcher)
                .filter(output -> output.matches() && Host.canSpell(output.group(1)))
                .forEach(output -> made.add(directory.resolve(output.group(1))));
        if (Files.exists(directory.resolve("Makefile"))) {
            for (Path folder : first.parents().keySet()) {
                made.addAll(cleanedByMake(folder));
            }
        }
        return new BuildLayout(
                Optional.of(directory),
                made.stream()
                        .filter(file -> !file.toString().matches(".*(CMakeFiles.*|\\.(o|obj)(\\.d)?)"))
                        .map(Folders::real)
                        .collect(toSet()),
                first.sourceFolders().stream().map(Folders::real).toList());
    }

    private static List<Path> cleanedByMake(Path folder) throws IOException {
        List<Path> cleaned = new ArrayList<>();
        for (File file : GeneratedFiles.ofTargetsIn(folder)) {
            if (file.getName().equals("cmake_clean.cmake")) {
                CLEANED.matcher(new String(Files.readAllBytes(file.toPath()), UTF_8))
                        .results()
                        .map(line -> line.group(1).replaceAll("\\\\(.)", "$1"))
                        .filter(Host::canSpell)
                        .forEach(name -> cleaned.add(folder.resolve(name)));
            }
        }
        return cleaned;
    }

    private static Optional<BuildLayout> read(Path kept, String configured, Path directory) {
        try {
            JsonNode json = Json.read(kept);
            Function<String, List<Path>> paths = name -> Json.each(json.path(name), file -> Path.of(file.asText()));
            return json.path("version").asInt() == VERSION
                            && json.path("configured").asText().equals(configured)
                    ? Optional.of(new BuildLayout(
                            Optional.of(directory),
                            new HashSet<>(paths.apply("products")),
                            paths.apply("sourceFolders")))
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static void keep(Path kept, String configured, BuildLayout layout) {
        JsonWriter out = new JsonWriter();
        try {
            Folders.replace(kept, out.line(() -> {
                out.number("version", VERSION);
                out.text("configured", configured);
                out.list("products", layout.products(), file -> out.value(file.toString()));
                out.list("sourceFolders", layout.sourceFolders(), folder -> out.value(folder.toString()));
            }));
        } catch (BridgeException e) {
            // The next run asks again.
        }
    }
}
