package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Glob;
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
    // A trace turns on the warnings of these policies, which a project may have made errors.
    private static final String QUIET_POLICIES = """
            foreach(policy 025 047 056 060 065 066 067 082 089 102 112 116 126 128 129 133 156 159 172 179 181 199 200 206)
              if(POLICY CMP0${policy} AND NOT DEFINED CMAKE_POLICY_WARNING_CMP0${policy})
                set(CMAKE_POLICY_WARNING_CMP0${policy} OFF CACHE INTERNAL "")
              endif()
            endforeach()
            """;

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
        found = foundBy(calls);
    }

    static List<String> callsIn(Path buildDirectory) {
        return Json.texts(FILE.read(buildDirectory).path("calls"));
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

    /** For the next time that CMake configures. A project without a glob is not traced. */
    List<String> traceOptions(String cmake) throws IOException {
        tracedScripts.addAll(likelyScripts());
        if (tracedScripts.isEmpty() || !canTrace(cmake)) {
            return List.of();
        }
        Path folder = tool.newFolder();
        Path quiet = Files.writeString(folder.resolve("quiet.cmake"), QUIET_POLICIES);
        trace = Optional.of(folder.resolve("trace"));
        return Stream.concat(
                        Stream.of(
                                "-C",
                                quiet.toString(),
                                "--trace-expand",
                                "--trace-format=json-v1",
                                "--trace-redirect=" + trace.get()),
                        tracedScripts.stream().map(name -> "--trace-source=" + name))
                .toList();
    }

    /** Whether CMake has to configure once more, since the trace lacks a script with a glob. */
    boolean hasMissedAScript(String cmake) throws IOException {
        return tracedScripts.addAll(scriptsWithGlobs()) && canTrace(cmake);
    }

    /** Only CMake knows the project's scripts. A wrong guess costs one more configuration. */
    private Set<String> likelyScripts() throws IOException {
        Path sources = project.cmake().sourceDirectory();
        return GlobCalls.scriptsAmong(
                Stream.concat(
                                Stream.of(sources.resolve("CMakeLists.txt")),
                                Stream.of("*/CMakeLists.txt", "*/*/CMakeLists.txt")
                                        .flatMap(glob -> Glob.expand(sources, glob).stream()))
                        .toList(),
                sources);
    }

    /** CMake has had such a trace since 3.17. */
    private boolean canTrace(String cmake) {
        String version = Question.ask(new Command(List.of(cmake, "--version"), buildDirectory, Map.of()))
                .orElse("");
        return !WITHOUT_TRACE.matcher(version).find();
    }

    /** Without a trace nothing is noted, so that a project with a glob is configured in each run. */
    void noteConfigured() throws IOException {
        if (scriptsWithGlobs().isEmpty()) {
            keep(Set.of(), "");
        } else if (trace.isPresent()) {
            Set<String> now = GlobCalls.in(trace.get(), anyModel().sourceFolders());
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
                + "list(FILTER all EXCLUDE REGEX " + Cache.quoted(GlobCalls.OF_TOOLS + products) + ")\n"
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
