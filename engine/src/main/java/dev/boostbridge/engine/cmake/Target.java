package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One target of the code model.
 *
 * @param executable what it builds, if that is a program
 * @param dependencies the ids of the targets that it needs
 * @param namesBoostTest whether its compiler or linker flags show Boost.Test; a header-only module's do not
 */
record Target(
        String id,
        String name,
        Optional<Path> executable,
        List<Path> sources,
        List<Path> directories,
        Set<String> dependencies,
        boolean namesBoostTest) {
    static Target from(JsonNode json, Path sourceRoot, Path buildRoot) {
        Optional<Path> executable = json.path("type").asText().equals("EXECUTABLE")
                ? Optional.of(buildRoot
                        .resolve(json.path("artifacts").path(0).path("path").asText())
                        .normalize())
                : Optional.empty();
        String flags = json.path("link").path("commandFragments").toString() + json.path("compileGroups");
        return new Target(
                json.path("id").asText(),
                json.path("name").asText(),
                executable,
                json.path("sources").findValuesAsText("path").stream()
                        .map(path -> sourceRoot.resolve(path).normalize())
                        .toList(),
                List.of(
                        buildRoot,
                        buildRoot
                                .resolve(json.path("paths").path("build").asText())
                                .normalize(),
                        sourceRoot
                                .resolve(json.path("paths").path("source").asText())
                                .normalize()),
                Set.copyOf(json.path("dependencies").findValuesAsText("id")),
                flags.contains("unit_test_framework")
                        || flags.contains("test_exec_monitor")
                        || flags.contains("BOOST_TEST_"));
    }

    /** Whether it is meant to be a Boost.Test module, as far as can be told before it is built. */
    boolean looksLikeTests() {
        return executable.isPresent() && (namesBoostTest || sources.stream().anyMatch(Target::includesBoostTest));
    }

    private static boolean includesBoostTest(Path source) {
        try (InputStream in = Files.newInputStream(source)) {
            return new String(in.readNBytes(1 << 14), ISO_8859_1).contains("boost/test/");
        } catch (IOException e) {
            return false;
        }
    }
}
