package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Notices that a file has come or gone which a {@code file(GLOB)} finds. CMake looks only when it configures, so we trace
 * its globs then, and have it repeat just those in each run.
 */
final class GlobbedFiles {
    private static final KeptFile FILE = new KeptFile("boost-test-globs.json", 2);
    private static final Pattern WITHOUT_TRACE = Pattern.compile("version 3\\.1[0-6]\\b");

    private final Project project;
    private final Path buildDirectory;
    private final BuildTool tool;
    private final FileApi api;
    private final JsonNode kept;
    private final Set<String> calls;
    private final Set<String> tracedScripts;
    private final String found;
    private Optional<Path> trace = Optional.empty();

    /** Looks at once, so that a file which comes while CMake runs counts as new afterwards. */
    GlobbedFiles(Project project, Path buildDirectory, BuildTool tool) throws IOException {
        this.project = project;
        this.buildDirectory = buildDirectory;
        this.tool = tool;
        api = new FileApi(buildDirectory);
        kept = FILE.read(buildDirectory);
        calls = new TreeSet<>(Json.texts(kept.path("calls")));
        tracedScripts = new TreeSet<>(Json.texts(kept.path("scripts")));
        tracedScripts.add("CMakeLists.txt");
        found = foundBy(calls);
    }

    /** Whether the globs are sure to find what they found when the directory was last configured. */
    boolean areUnchanged() throws IOException {
        if (kept.path("answer").asText().equals(api.answerName())) {
            return kept.path("found").asText().equals(found);
        }
        // Someone else has configured it, and we do not know which files there were then.
        boolean hasNone = scriptsWithGlobs().isEmpty();
        if (hasNone) {
            keep(Set.of(), "");
        }
        return hasNone;
    }

    /** For the next time that CMake configures. It has had such a trace since 3.17. */
    List<String> traceOptions() throws IOException {
        String version = Question.ask(new Command(List.of("cmake", "--version"), buildDirectory, Map.of()))
                .orElse("");
        if (WITHOUT_TRACE.matcher(version).find()) {
            return List.of();
        }
        trace = Optional.of(tool.newFolder().resolve("trace"));
        return Stream.concat(
                        Stream.of("--trace-expand", "--trace-format=json-v1", "--trace-redirect=" + trace.get()),
                        tracedScripts.stream().map(name -> "--trace-source=" + name))
                .toList();
    }

    /** Whether CMake has to configure once more, since the trace lacks a script with a glob. */
    boolean hasMissedAScript() throws IOException {
        return trace.isPresent() && tracedScripts.addAll(scriptsWithGlobs());
    }

    /** Without a trace nothing is noted, so that a project with a glob is configured in each run. */
    void noteConfigured() throws IOException {
        if (trace.isPresent()) {
            Set<String> now = scriptsWithGlobs().isEmpty()
                    ? Set.of()
                    : GlobCalls.in(trace.get(), anyModel().sourceFolders());
            keep(now, now.equals(calls) ? found : foundBy(now));
        }
    }

    private Set<String> scriptsWithGlobs() throws IOException {
        return GlobCalls.scriptsAmong(api.projectScripts(), anyModel().sourceRoot());
    }

    private CodeModel anyModel() throws IOException {
        return api.codeModel(offered -> offered.get(0));
    }

    /** A checksum of the names, without those that builds write. */
    private String foundBy(Set<String> globs) throws IOException {
        if (globs.isEmpty()) {
            return "";
        }
        String products = Stream.of(buildDirectory, project.buildDirectory())
                .filter(folder -> !project.cmake().sourceDirectory().startsWith(folder))
                .map(folder -> "|^" + folder.toString().replace('\\', '/').replaceAll("[\\p{Punct}&&[^/_]]", "\\\\$0")
                        + "(/|$)")
                .collect(joining());
        String script = "cmake_policy(VERSION " + BuildTool.OLDEST_CMAKE + ")\n"
                + globs.stream()
                        .map(call -> call + "\nlist(APPEND all ${found})\n")
                        .collect(joining())
                + "list(FILTER all EXCLUDE REGEX " + Cache.quoted("/CMakeFiles/|/\\.git/" + products) + ")\n"
                + "string(MD5 checksum \"${all}\")\n";
        Path file = Files.writeString(tool.newFolder().resolve("globs.cmake"), script);
        return String.join(
                "", tool.evaluate(file, List.of("checksum"), buildDirectory).get(0));
    }

    private void keep(Set<String> globs, String checksum) throws IOException {
        String answer = api.answerName();
        FILE.write(buildDirectory, json -> {
            json.writeStringField("answer", answer);
            KeptFile.writeTexts(json, "scripts", tracedScripts);
            KeptFile.writeTexts(json, "calls", globs);
            json.writeStringField("found", checksum);
        });
    }
}
