package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.toCollection;

import dev.boostbridge.engine.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Which files a project's globs may find. Their patterns are mostly made of variables, so this errs on the wide side.
 *
 * @param endings of the files' names, in lower case; none if the project has no glob
 * @param folders those that hold a source of some target
 */
record GlobScope(Set<String> endings, Set<String> folders) {
    static final GlobScope NONE = new GlobScope(Set.of(), Set.of());

    private static final Pattern GLOB =
            Pattern.compile("(?i)\\b(?:file\\s*\\(\\s*GLOB(?:_RECURSE)?\\s|aux_source_directory\\s*\\()[^)]*");
    private static final Pattern ENDING =
            Pattern.compile("[*?\\]][^\\s\"/*?]*?(\\.[\\w+]+)(?![^\\s\"])|\\*(?![^\\s\"])");
    private static final Pattern PACKAGE = Pattern.compile("(?i).*(config|targets|dependencies)\\.cmake");
    private static final Set<String> SOURCES =
            Set.of(".c", ".cc", ".cpp", ".cxx", ".c++", ".cppm", ".ixx", ".cu", ".mm", "cmakelists.txt");

    /** @param scripts the files of CMake's language that were read to configure the project */
    static GlobScope of(List<Path> scripts, CodeModel model) throws IOException {
        Set<String> endings = new TreeSet<>();
        for (Path script : scripts) {
            String text = Files.isRegularFile(script) ? SourceText.decode(Files.readAllBytes(script)) : "";
            // Nearly each installed package looks for its own configurations with a glob.
            boolean isPackage = !script.startsWith(model.sourceRoot())
                    && PACKAGE.matcher(script.toString()).matches();
            endings.addAll(isPackage ? Set.of() : endingsIn(text));
        }
        return endings.isEmpty() ? NONE : new GlobScope(endings, foldersOfSources(model));
    }

    /** An empty ending stands for any file. */
    static Set<String> endingsIn(String script) {
        Set<String> endings = new TreeSet<>();
        for (MatchResult glob :
                GLOB.matcher(script.replaceAll("(?m)^\\s*#.*", "")).results().toList()) {
            endings.addAll(SOURCES);
            ENDING.matcher(glob.group())
                    .results()
                    .forEach(end ->
                            endings.add(end.group(1) == null ? "" : end.group(1).toLowerCase(Locale.ROOT)));
        }
        return endings;
    }

    private static Set<String> foldersOfSources(CodeModel model) {
        return model.targets().stream()
                .flatMap(target -> target.compiledSources().stream())
                .filter(source -> !source.startsWith(model.buildRoot()))
                .map(source -> String.valueOf(source.getParent()))
                .collect(toCollection(TreeSet::new));
    }

    boolean takes(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return !name.endsWith("~") && endings.stream().anyMatch(name::endsWith);
    }
}
