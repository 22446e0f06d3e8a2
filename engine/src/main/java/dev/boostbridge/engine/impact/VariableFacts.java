package dev.boostbridge.engine.impact;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.TestModule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inherited variables that a binary may read. The others differ between any two shells. */
record VariableFacts(Map<String, String> inherited, Function<Binary, List<Path>> libraries) implements FactSource {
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

    private static final int CHUNK_BYTES = 1 << 20;
    private static final int LONGEST_NAME = 1 << 10;

    /** Those that the binary's own files name. If it may read any, all others too, but for the terminal's and the session's. */
    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        Binary binary = module.binary();
        boolean readsAny = !binary.launch().wrapper().isEmpty();
        Set<String> unread = new HashSet<>(inherited.keySet());
        unread.removeIf(READ_BY_THE_SYSTEM.asMatchPredicate());
        for (Path file : module.isCommands() ? List.<Path>of() : codeOf(binary)) {
            Elf.Linkage linkage = Elf.linkageOf(file);
            readsAny |= linkage.constants().isEmpty()
                    || linkage.imports().isEmpty()
                    || !Collections.disjoint(linkage.imports(), PASS_ALL_ON);
            if (!Collections.disjoint(linkage.imports(), TAKE_A_LOCALE)) {
                unread.removeIf(OF_THE_LOCALE.asMatchPredicate());
            }
            // A library without imports is only data, such as ICU's, and may be very large.
            if (!linkage.imports().isEmpty() || binary.files().contains(file)) {
                List<String> sought = unread.stream()
                        .filter(name -> !SET_BY_EACH_SHELL.contains(name))
                        .toList();
                unread.removeAll(namedIn(file, linkage.constants().orElse(new Elf.Extent(0, Long.MAX_VALUE)), sought));
            }
        }
        if (readsAny) {
            unread.removeIf(INCIDENTAL.asMatchPredicate().negate());
        }
        inherited.forEach((name, value) -> {
            if (!unread.contains(name)) {
                facts.add("variable " + name, value);
            }
        });
    }

    /** Without the system's libraries. */
    private List<Path> codeOf(Binary binary) {
        return Stream.concat(
                        Stream.of(binary.executable()),
                        libraries.apply(binary).stream()
                                .filter(file -> !file.toString().matches("(/usr)?/lib(32|64)?/.*")))
                .toList();
    }

    /** A file that cannot be read may name them all. */
    private static Collection<String> namedIn(Path file, Elf.Extent extent, List<String> names) {
        Set<String> named = new HashSet<>();
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(extent.start());
            String text = "";
            for (long left = extent.length(); left > 0; left -= CHUNK_BYTES) {
                byte[] chunk = in.readNBytes((int) Math.min(left, CHUNK_BYTES));
                if (chunk.length == 0) {
                    break;
                }
                text = text.substring(Math.max(0, text.length() - LONGEST_NAME)) + new String(chunk, ISO_8859_1);
                named.addAll(namedIn(text, names));
            }
            return named;
        } catch (IOException e) {
            return names;
        }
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
