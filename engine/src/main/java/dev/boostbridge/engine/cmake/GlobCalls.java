package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.Json;
import dev.boostbridge.engine.text.SourceText;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a project's globs from CMake's trace, where their variables are expanded, and spells them as calls for a script. */
final class GlobCalls {
    /** A regular expression for the files of CMake and git, which a recursive glob may find too. */
    static final String OF_TOOLS = "/CMakeFiles/|/\\.git/";

    private static final Pattern TOOLS_FILE = Pattern.compile(OF_TOOLS);
    private static final Pattern LAST_ARGUMENT = Pattern.compile("(?s).* \"(.*)\"\\)");
    private static final Pattern GLOB = Pattern.compile("(?i)\\bGLOB(_RECURSE)?\\s|\\baux_source_directory\\b");
    private static final Pattern PACKAGE = Pattern.compile("(?i).*(config|targets|dependencies)\\.cmake");

    private GlobCalls() {}

    /** The names of those of the scripts that may hold a glob. */
    static Set<String> scriptsAmong(List<Path> scripts, Path sourceRoot) throws IOException {
        Set<String> names = new TreeSet<>();
        for (Path script : scripts) {
            // Nearly each installed package looks for its own configurations with a glob.
            boolean isPackage = !script.startsWith(sourceRoot)
                    && PACKAGE.matcher(script.toString()).matches();
            if (!isPackage
                    && Files.isRegularFile(script)
                    && GLOB.matcher(SourceText.decode(Files.readAllBytes(script)))
                            .find()) {
                names.add(String.valueOf(script.getFileName()));
            }
        }
        return names;
    }

    /** Each call leaves its files in {@code found}. */
    static Set<String> in(Path trace, List<Path> sourceFolders) throws IOException {
        Set<String> calls = new TreeSet<>();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(trace), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.contains("\"GLOB") || line.toLowerCase(Locale.ROOT).contains("\"aux_source_directory\"")) {
                    calls.addAll(of(Json.read(line), sourceFolders));
                }
            }
        }
        return calls;
    }

    static List<String> of(JsonNode traced, List<Path> sourceFolders) {
        String command = traced.path("cmd").asText().toLowerCase(Locale.ROOT);
        Deque<String> words = Json.texts(traced.path("args")).stream()
                .flatMap(list -> Stream.of(list.split(";", -1)))
                .filter(word -> !word.isEmpty())
                .collect(toCollection(ArrayDeque::new));
        String first = requireNonNullElse(words.poll(), "");
        StringBuilder call = new StringBuilder("file(" + (command.equals("file") ? first : "GLOB") + " found");
        List<String> patterns = new ArrayList<>();
        if (command.equals("aux_source_directory")) {
            patterns.add(first + "/*");
        } else if (command.equals("file") && first.matches("GLOB(_RECURSE)?") && words.poll() != null) {
            for (String word = words.poll(); word != null; word = words.poll()) {
                switch (word) {
                    case "CONFIGURE_DEPENDS" -> {}
                    case "RELATIVE" -> words.poll();
                    case "FOLLOW_SYMLINKS" -> call.append(" " + word);
                    case "LIST_DIRECTORIES" ->
                        call.append(" " + word + " " + Cache.quoted(String.valueOf(words.poll())));
                    default -> patterns.add(word);
                }
            }
        }
        return patterns.stream()
                .flatMap(pattern -> new File(pattern).isAbsolute()
                        ? Stream.of(pattern)
                        : startsOf(traced, sourceFolders).stream()
                                .map(folder -> folder.replace('\\', '/') + "/" + pattern))
                .map(pattern -> call + " " + Cache.quoted(pattern) + ")")
                .toList();
    }

    /** About what one of these calls finds, for a look that cannot wait for CMake. A class stands for any character. */
    static Stream<Path> filesOf(String call) {
        String pattern = LAST_ARGUMENT
                .matcher(call)
                .replaceFirst("$1")
                .replaceAll("\\\\(.)", "$1")
                .replaceAll("\\[[^]/]*]", "?");
        String glob = call.startsWith("file(GLOB_RECURSE") ? pattern.replaceFirst("/(?=[^/]*$)", "/**/") : pattern;
        if (!Host.canSpell(glob.replaceAll("[*?]", ""))) {
            return Stream.empty();
        }
        return (Glob.isGlob(glob)
                        ? Glob.expand(Path.of(""), glob).stream()
                        : Stream.of(Path.of(glob)).filter(Files::isRegularFile))
                .filter(file ->
                        !TOOLS_FILE.matcher(file.toString().replace('\\', '/')).find());
    }

    /** A pattern starts at the current folder, which the trace shows only for a call outside any function. */
    private static List<String> startsOf(JsonNode traced, List<Path> sourceFolders) {
        File script = new File(traced.path("file").asText());
        return script.getName().equals("CMakeLists.txt") && traced.path("frame").asInt() == 1
                ? List.of(String.valueOf(script.getParent()))
                : sourceFolders.stream().map(Path::toString).toList();
    }
}
