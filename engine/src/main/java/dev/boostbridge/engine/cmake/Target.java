package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.Json;
import dev.boostbridge.engine.text.Text;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One target of the code model.
 *
 * @param type CMake's word, such as {@code EXECUTABLE}
 * @param compiledSources those of its sources that a compiler reads
 * @param directories where it is built and declared
 * @param dependencies the ids of the targets that it needs
 * @param namesBoostTest whether its compiler or linker flags show Boost.Test; a header-only module's do not
 * @param lacksSanitizers whether any of its C or C++ sources is compiled without one
 */
record Target(
        String id,
        String name,
        String type,
        Optional<Path> artifact,
        List<Path> sources,
        List<Path> compiledSources,
        List<Path> directories,
        Set<String> dependencies,
        boolean namesBoostTest,
        boolean lacksSanitizers) {
    static Target from(JsonNode json, Path sourceRoot, Path buildRoot) {
        JsonNode artifact = json.path("artifacts").path(0).path("path");
        String flags = String.join(" ", json.path("link").findValuesAsText("fragment"))
                + String.join(" ", json.path("compileGroups").findValuesAsText("fragment"))
                + String.join(" ", json.path("compileGroups").findValuesAsText("define"));
        List<Path> sources = new ArrayList<>();
        List<Path> compiled = new ArrayList<>();
        for (JsonNode source : json.path("sources")) {
            if (!Host.canSpell(source.path("path").asText())) {
                continue;
            }
            Path file = sourceRoot.resolve(source.path("path").asText()).normalize();
            sources.add(file);
            if (source.has("compileGroupIndex")) {
                compiled.add(file);
            }
        }
        return new Target(
                json.path("id").asText(),
                json.path("name").asText(),
                json.path("type").asText(),
                artifact.isMissingNode()
                        ? Optional.empty()
                        : Optional.of(buildRoot.resolve(artifact.asText()).normalize()),
                sources,
                compiled,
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
                        || flags.contains("BOOST_TEST_"),
                Json.each(json.path("compileGroups"), Target::lacksSanitizers).contains(true));
    }

    private static boolean lacksSanitizers(JsonNode group) {
        String flags = String.join(" ", group.findValuesAsText("fragment"));
        return List.of("C", "CXX").contains(group.path("language").asText())
                && flags.lastIndexOf("fsanitize=") <= flags.lastIndexOf("-fno-sanitize=all");
    }

    Target movedBy(Relocation relocation) {
        UnaryOperator<List<Path>> moved =
                paths -> paths.stream().map(relocation::apply).toList();
        return new Target(
                id,
                name,
                type,
                artifact.map(relocation::apply),
                moved.apply(sources),
                moved.apply(compiledSources),
                moved.apply(directories),
                dependencies,
                namesBoostTest,
                lacksSanitizers);
    }

    /** Its id tells a target from the others of its model, at less cost than all its sources. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Target target && id.equals(target.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    Optional<Path> executable() {
        return type.equals("EXECUTABLE") ? artifact : Optional.empty();
    }

    boolean isInTopFolder() {
        return directories.get(0).equals(directories.get(1));
    }

    boolean isSharedLibrary() {
        return type.equals("SHARED_LIBRARY") || type.equals("MODULE_LIBRARY");
    }

    /** Whether it is a program or a library that a case may start or load, and no test itself. */
    boolean isHelper() {
        return isSharedLibrary() || (executable().isPresent() && !declaresCases());
    }

    /** Whether it is meant to be a Boost.Test module, as far as can be told before it is built. */
    boolean looksLikeTests() {
        return executable().isPresent() && (namesBoostTest || sourcesHold("boost/test/", 1 << 14));
    }

    /** Unlike {@link #looksLikeTests}, this is false for a program that merely links all of Boost. */
    boolean declaresCases() {
        return sourcesHold("boost/test/", 1 << 14)
                || (namesBoostTest
                        && Stream.of("_TEST_CASE", "BOOST_TEST_MODULE")
                                .anyMatch(word -> sourcesHold(word, Integer.MAX_VALUE)));
    }

    /** Visual Studio and Xcode have a target that needs all others. */
    boolean isGeneratorsOwn() {
        return name.equals("ALL_BUILD");
    }

    boolean mayHaveUnit(String name) {
        return Stream.of("(", "( ", "\"").anyMatch(before -> sourcesHold(before + name, Integer.MAX_VALUE));
    }

    /** As a test does that is built again with other macros. */
    boolean mayInclude(Path source) {
        String name = Text.asBytes(String.valueOf(source.getFileName()));
        return anySource(text -> text.contains(name + '"') || text.contains(name + '>'), Integer.MAX_VALUE);
    }

    boolean sourcesHold(String word, int withinBytes) {
        return anySource(text -> text.contains(word), withinBytes);
    }

    private boolean anySource(Predicate<String> test, int withinBytes) {
        for (Path source : sources) {
            try (InputStream in = new FileInputStream(source.toFile())) {
                if (test.test(new String(in.readNBytes(withinBytes), ISO_8859_1))) {
                    return true;
                }
            } catch (IOException e) {
                // It is yet to be generated.
            }
        }
        return false;
    }

    /** Whether the entry has CMake build it, as one does that expects a compile error. */
    boolean isBuiltBy(CTestEntry entry) {
        return entry.command().contains("--build") && entry.command().contains(name);
    }

    boolean liesInFolderNamedBy(CTestEntry entry) {
        return artifact.map(Path::getParent)
                .map(folder -> Pattern.compile(Pattern.quote(folder.toString().replace('\\', '/')) + "/?(?![\\w./-])"))
                .filter(folder -> wordsOf(entry).anyMatch(folder.asPredicate()))
                .isPresent();
    }

    private static Stream<String> wordsOf(CTestEntry entry) {
        return Stream.concat(entry.command().stream(), entry.environment().values().stream());
    }

    /** Whether the entry's command or environment names what this target builds. */
    boolean isNamedBy(CTestEntry entry) {
        if (artifact.isEmpty()) {
            return false;
        }
        String path = Pattern.quote(artifact.get().toString().replace('\\', '/')) + "(?![\\w.-])";
        String fileName = String.valueOf(artifact.get().getFileName());
        // The old form of add_test gives the program's bare name. That counts only as the first word, since a later one
        // may name a target to build.
        return entry.command().get(0).equals(fileName)
                || wordsOf(entry)
                        .anyMatch(word -> word.contains(fileName)
                                && (Pattern.compile(path).matcher(word).find() || word.equals("./" + fileName)));
    }
}
