package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.model.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    /** The next configuration answers. */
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
            JsonNode inputs = reply(INPUTS);
            long answered = index().toFile().lastModified();
            Path root = Path.of(inputs.path("paths").path("source").asText());
            return inputs.path("inputs").findValuesAsText("path").stream()
                    .map(path -> root.resolve(path).toFile().lastModified())
                    .allMatch(changed -> changed > 0 && changed <= answered);
        } catch (IOException e) {
            return false;
        }
    }

    List<String> configurations() throws IOException {
        List<String> names = new ArrayList<>();
        reply(CODE_MODEL)
                .path("configurations")
                .forEach(configuration -> names.add(configuration.path("name").asText()));
        return names;
    }

    List<Target> targets(String configuration) throws IOException {
        JsonNode model = reply(CODE_MODEL);
        Path sourceRoot = Path.of(model.path("paths").path("source").asText());
        List<Target> targets = new ArrayList<>();
        for (JsonNode target : model.path("configurations")
                .path(configurations().indexOf(configuration))
                .path("targets")) {
            targets.add(Target.from(
                    Tool.json(replies.resolve(target.path("jsonFile").asText())), sourceRoot, buildDirectory));
        }
        return targets;
    }

    private JsonNode reply(String query) throws IOException {
        JsonNode file =
                Tool.json(index()).path("reply").path(CLIENT).path(query).path("jsonFile");
        if (file.isMissingNode()) {
            throw new IOException("CMake gave no answer to " + query + "; it must be version 3.14 or later");
        }
        return Tool.json(replies.resolve(file.asText()));
    }

    private Path index() throws IOException {
        try (Stream<Path> files = Files.list(replies)) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith("index-"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow(() -> new NoSuchFileException(replies + "/index-*.json"));
        }
    }
}
