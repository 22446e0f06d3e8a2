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
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Asks CMake and the build tool what the build makes. The answer is kept until CMake configures again. */
public final class Products {
    private static final KeptFile FILE = new KeptFile("boost-test-products.json", 1);
    private static final Pattern NINJA_OUTPUT = Pattern.compile("(.*): (CUSTOM_COMMAND|\\w*(_LINKER_|SYMLINK)\\S*)");
    private static final Pattern OF_THE_TOOL = Pattern.compile("CMakeFiles|[/\\\\]\\.o[/\\\\]");
    private static final Pattern CLEANED = Pattern.compile("(?m)^  \"(.*)\"$");

    private Products() {}

    /** What cannot be learnt is left out. All files in the build directory count as products anyway. */
    public static BuildLayout of(Path buildDirectory) {
        Path directory = Folders.real(buildDirectory);
        String configured = FileStamp.of(directory.resolve(".cmake/api/v1/reply"))
                .map(FileStamp::toString)
                .orElse("");
        return read(directory, configured).orElseGet(() -> {
            try {
                BuildLayout layout = ask(directory);
                keep(directory, configured, layout);
                return layout;
            } catch (IOException e) {
                return new BuildLayout(Optional.of(directory), Set.of(), Set.of(), Set.of(), Set.of(), List.of());
            }
        });
    }

    private static BuildLayout ask(Path directory) throws IOException {
        FileApi api = new FileApi(directory);
        List<CodeModel> models = api.codeModels();
        CodeModel first = models.get(0);
        Set<Path> made = new HashSet<>();
        Set<Path> tests = new HashSet<>();
        Set<Path> helpers = new HashSet<>();
        for (CodeModel model : models) {
            for (Target target : model.targets()) {
                target.artifact()
                        .filter(file -> !target.type().equals("OBJECT_LIBRARY"))
                        .ifPresent(made::add);
                if (target.isHelper()) {
                    target.artifact().map(Folders::real).ifPresent(helpers::add);
                } else {
                    target.executable().map(Folders::real).ifPresent(tests::add);
                }
            }
        }
        GeneratedFiles.ninjaFilesIn(directory).stream()
                .flatMap(file -> GeneratedFiles.askNinja(directory, file, "targets", "all"))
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
                        .filter(file -> !OF_THE_TOOL.matcher(file.toString()).find())
                        .map(Folders::real)
                        .collect(toSet()),
                tests,
                helpers,
                new HashSet<>(api.externalData()),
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

    private static Optional<BuildLayout> read(Path directory, String configured) {
        JsonNode json = FILE.read(directory);
        Function<String, List<Path>> paths = name -> Json.texts(json.path(name)).stream()
                .filter(Host::canSpell)
                .map(Path::of)
                .toList();
        return json.has("configured") && json.path("configured").asText().equals(configured)
                ? Optional.of(new BuildLayout(
                        Optional.of(directory),
                        new HashSet<>(paths.apply("products")),
                        new HashSet<>(paths.apply("tests")),
                        new HashSet<>(paths.apply("helpers")),
                        new HashSet<>(paths.apply("externals")),
                        paths.apply("sourceFolders")))
                : Optional.empty();
    }

    private static void keep(Path directory, String configured, BuildLayout layout) {
        Function<Collection<Path>, List<String>> texts =
                paths -> paths.stream().map(Path::toString).toList();
        try {
            FILE.write(directory, json -> {
                json.writeStringField("configured", configured);
                KeptFile.writeTexts(json, "products", texts.apply(layout.products()));
                KeptFile.writeTexts(json, "tests", texts.apply(layout.tests()));
                KeptFile.writeTexts(json, "helpers", texts.apply(layout.helpers()));
                KeptFile.writeTexts(json, "externals", texts.apply(layout.externals()));
                KeptFile.writeTexts(json, "sourceFolders", texts.apply(layout.sourceFolders()));
            });
        } catch (BridgeException e) {
            // The next run asks again.
        }
    }
}
