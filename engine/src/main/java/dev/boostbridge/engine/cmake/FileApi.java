package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** CMake's File API: what a configured build directory says about itself. */
final class FileApi {
    private static final String CLIENT = "client-boost-test";
    private static final String CODE_MODEL = "codemodel-v2";
    private static final String INPUTS = "cmakeFiles-v1";

    private final Path buildDirectory;
    private final Path replies;

    FileApi(Path buildDirectory) {
        this.buildDirectory = buildDirectory;
        this.replies = buildDirectory.resolve(".cmake/api/v1/reply");
    }

    /** Leaves the queries that CMake answers when it next configures. */
    void ask() {
        for (String query : List.of(CODE_MODEL, INPUTS)) {
            Folders.replace(
                    buildDirectory
                            .resolve(".cmake/api/v1/query")
                            .resolve(CLIENT)
                            .resolve(query),
                    new byte[0]);
        }
    }

    /** Whether there is an answer, and no CMake file has changed since. */
    boolean isCurrent() {
        try {
            long answered = index().toFile().lastModified();
            for (Path input : inputs()) {
                long changed = input.toFile().lastModified();
                if (changed == 0 || changed > answered) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** The files that the configuration has read. */
    List<Path> inputs() throws IOException {
        return inputs(input -> true);
    }

    /** Those of the inputs that are in CMake's language, and neither come with CMake nor are made by it. */
    List<Path> projectScripts() throws IOException {
        return inputs(input -> !input.path("isCMake").asBoolean()
                && !input.path("isGenerated").asBoolean()
                && input.path("path").asText().matches("(?s).*(CMakeLists\\.txt|\\.cmake)"));
    }

    /** The files outside the project that the configuration has read as data, as {@code configure_file} does. */
    List<Path> externalData() throws IOException {
        return inputs(input -> input.path("isExternal").asBoolean()
                && !input.path("isCMake").asBoolean()
                && !input.path("path").asText().matches("(?s).*(CMakeLists\\.txt|\\.cmake)"));
    }

    /** It is another one each time that CMake has configured. */
    String answerName() throws IOException {
        return String.valueOf(index().getFileName());
    }

    private List<Path> inputs(Predicate<JsonNode> isWanted) throws IOException {
        JsonNode inputs = reply(INPUTS);
        Path root = Path.of(inputs.path("paths").path("source").asText());
        List<Path> files = new ArrayList<>();
        for (JsonNode input : inputs.path("inputs")) {
            if (isWanted.test(input)) {
                files.add(root.resolve(input.path("path").asText()));
            }
        }
        return files;
    }

    /** @param choice picks one of the configurations that the generator offers */
    CodeModel codeModel(Function<List<String>, String> choice) throws IOException {
        JsonNode model = reply(CODE_MODEL);
        List<String> names = new ArrayList<>();
        model.path("configurations")
                .forEach(configuration -> names.add(configuration.path("name").asText()));
        String name = choice.apply(names);
        JsonNode configuration = model.path("configurations").path(names.indexOf(name));
        Path sourceRoot = Path.of(model.path("paths").path("source").asText());
        Path buildRoot = Path.of(model.path("paths").path("build").asText());
        List<Target> targets = new ArrayList<>();
        for (JsonNode target : configuration.path("targets")) {
            targets.add(Target.from(
                    Json.read(replies.resolve(target.path("jsonFile").asText())), sourceRoot, buildRoot));
        }
        Map<Path, Path> parents = new LinkedHashMap<>();
        JsonNode directories = configuration.path("directories");
        List<Path> folders = new ArrayList<>();
        for (JsonNode directory : directories) {
            folders.add(sourceRoot.resolve(directory.path("source").asText()).normalize());
            JsonNode parent = directories.path(directory.path("parentIndex").asInt(0));
            parents.put(
                    buildRoot.resolve(directory.path("build").asText()).normalize(),
                    buildRoot.resolve(parent.path("build").asText()).normalize());
        }
        return new CodeModel(name, names.size() > 1, sourceRoot, buildRoot, targets, parents, folders, index());
    }

    /** One for each configuration. */
    List<CodeModel> codeModels() throws IOException {
        List<CodeModel> models = new ArrayList<>();
        for (JsonNode configuration : reply(CODE_MODEL).path("configurations")) {
            models.add(codeModel(offered -> configuration.path("name").asText()));
        }
        return models;
    }

    /** Whether a target has taken in a source that CMake wrote to identify the compiler. */
    boolean namesCompilerProbe() throws IOException {
        return codeModel(configurations -> configurations.get(0)).targets().stream()
                .flatMap(target -> target.sources().stream())
                .anyMatch(source -> String.valueOf(source.getFileName()).matches("CMake\\w+CompilerId\\.\\w+"));
    }

    /** Whether CMake has configured again since it gave this model. */
    boolean hasReplaced(CodeModel model) throws IOException {
        return !model.index().equals(index());
    }

    private JsonNode reply(String query) throws IOException {
        JsonNode file =
                Json.read(index()).path("reply").path(CLIENT).path(query).path("jsonFile");
        if (file.isMissingNode()) {
            throw new IOException("CMake gave no answer to " + query + "; it must be version " + BuildTool.OLDEST_CMAKE
                    + " or later");
        }
        return Json.read(replies.resolve(file.asText()));
    }

    private Path index() throws IOException {
        try (Stream<Path> files = Files.list(replies)) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith("index-"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow(() -> new NoSuchFileException(replies + "/index-*.json"));
        }
    }
}
