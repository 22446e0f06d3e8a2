package dev.boostbridge.engine.history;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.model.Binary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds the inherited variables that a binary may read. The others differ between any two shells. */
final class Variables {
    private static final Pattern INCIDENTAL = Pattern.compile(
            "_|(OLD)?PWD|SHLVL|COLUMNS|LINES|COLORTERM|NO_COLOR|WINDOWID|M2_HOME|_?JAVA_.*|(TERM|TMUX|SSH_|MAVEN_|VSCODE_|XDG_SESSION_|GPG_|=|WT_).*|PROMPT");
    // Any text that ends in an underscore would seem to name the first.
    private static final Set<String> SET_BY_EACH_SHELL = Set.of("_", "OLDPWD", "SHLVL");
    private static final Pattern READ_BY_THE_SYSTEM =
            Pattern.compile("TZ|TMPDIR|.*SAN_OPTIONS|(LD|BOOST_TEST|MALLOC|GLIBC|G?OMP)_.*");
    private static final Pattern OF_THE_LOCALE = Pattern.compile("LANG(UAGE)?|LC_.*");
    private static final List<String> TAKE_A_LOCALE = List.of("setlocale", "newlocale", "_ZNSt6localeC1EPKc");
    private static final List<String> PASS_ALL_ON = List.of(
            "system", "popen", "posix_spawn", "posix_spawnp", "execv", "execve", "dlopen", "environ", "__environ");

    private Variables() {}

    /** Those that the binary's own files name. If it may read any, all others too, but for the terminal's and the session's. */
    static Map<String, String> bearingOn(Binary binary, List<Path> libraries, Map<String, String> inherited) {
        Map<String, String> variables = new TreeMap<>(inherited);
        boolean readsAny = !binary.launch().wrapper().isEmpty();
        List<Path> files = new ArrayList<>(List.of(binary.executable()));
        libraries.stream()
                .filter(file -> !file.toString().matches("(/usr)?/lib(32|64)?/.*"))
                .forEach(files::add);
        Set<String> unread = new HashSet<>(variables.keySet());
        unread.removeIf(READ_BY_THE_SYSTEM.asMatchPredicate());
        for (Path file : files) {
            Optional<Set<String>> imports = Elf.importsOf(file);
            // A library without imports is only data, such as ICU's, and may be very large.
            Optional<String> constants =
                    imports.isPresent() || binary.files().contains(file) ? Elf.constantsOf(file) : Optional.empty();
            readsAny |= constants.isEmpty()
                    || imports.filter(names -> Collections.disjoint(names, PASS_ALL_ON))
                            .isEmpty();
            if (!Collections.disjoint(imports.orElse(Set.of()), TAKE_A_LOCALE)) {
                unread.removeIf(OF_THE_LOCALE.asMatchPredicate());
            }
            List<String> sought = unread.stream()
                    .filter(name -> !SET_BY_EACH_SHELL.contains(name))
                    .toList();
            if (constants.isPresent()) {
                unread.removeAll(namedIn(constants.get(), sought));
            } else if (binary.files().contains(file)) {
                sought.stream()
                        .filter(INCIDENTAL.asMatchPredicate())
                        .filter(name -> ExecutableMarks.containsAny(file, List.of(name + '\0')))
                        .forEach(unread::remove);
            }
        }
        if (readsAny) {
            unread.removeIf(INCIDENTAL.asMatchPredicate().negate());
        }
        variables.keySet().removeAll(unread);
        return variables;
    }

    /** Those that end a string literal, since a linker merges literals that end alike. One pass serves all names. */
    private static Set<String> namedIn(String constants, List<String> names) {
        boolean[] isLastLetter = new boolean[256];
        names.stream()
                .filter(name -> !name.isEmpty())
                .forEach(name -> isLastLetter[name.charAt(name.length() - 1) & 0xFF] = true);
        Set<String> named = new HashSet<>();
        for (int end = 1; end < constants.length(); end++) {
            if (constants.charAt(end) == 0 && isLastLetter[constants.charAt(end - 1)]) {
                for (String name : names) {
                    if (constants.startsWith(name, end - name.length())) {
                        named.add(name);
                    }
                }
            }
        }
        return named;
    }
}
