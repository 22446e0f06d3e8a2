package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads CTest's files without CTest, which may be absent, and would follow their paths to a build's old place. It knows
 * what CMake writes into them. A file with anything else is never guessed at, but run by CMake.
 */
final class TestScripts {
    private static final int DEEPEST = 100;
    private static final List<String> OF_CTEST =
            List.of(Declarations.ADD, Declarations.OF_TESTS, Declarations.OF_FOLDER, "subdirs", "add_subdirectory");
    // It writes a command down as it was called, for this class to read.
    private static final String NOTING = """
            function(%1$s)
              set(text "")
              math(EXPR last "${ARGC} - 1")
              foreach(i RANGE ${last})
                string(APPEND text " [=======[\\n${ARGV${i}}]=======]")
              endforeach()
              file(APPEND %2$s "%3$s(${text})\\n")
            endfunction()
            """;
    private static final String NOTING_SETTINGS = """
            get_cmake_property(boost_test_all VARIABLES)
            list(FILTER boost_test_all INCLUDE REGEX "^CTEST_")
            foreach(name ${boost_test_all})
              boost_test_set(${name} "${${name}}")
            endforeach()
            """;

    private final Relocation relocation;
    private final BuildTool tool;
    private final List<Path> withoutEntries = new ArrayList<>();
    private int depth;

    /** A call of one of CTest's own commands, in the folder of the test file that has led to it. */
    record Declaration(String command, List<String> words, Path folder) {}

    TestScripts(Relocation relocation, BuildTool tool) {
        this.relocation = relocation;
        this.tool = tool;
    }

    /** Those of this file and of all that it leads to. The scope keeps what they set. */
    List<Declaration> read(Path file, Path folder, ScriptScope scope) throws IOException {
        if (!Files.isRegularFile(file) || ++depth > DEEPEST) {
            throw new BridgeException("CTest's entries need " + file
                    + (depth > DEEPEST ? ", which includes itself." : ", which is not there. Copy it with the build."));
        }
        String text = new String(Files.readAllBytes(file), UTF_8);
        if (text.isEmpty() && file.endsWith(CTestListing.TEST_FILE)) {
            withoutEntries.add(folder);
        }
        ScriptScope own = scope.copy();
        own.variables().put("CMAKE_CURRENT_LIST_FILE", Relocation.spell(file));
        own.variables().put("CMAKE_CURRENT_LIST_DIR", Relocation.spell(requireNonNull(file.getParent())));
        ScriptScope untouched = own.copy();
        List<Declaration> declarations;
        try {
            declarations = evaluate(text, folder, own);
        } catch (IllegalArgumentException e) {
            own = untouched;
            declarations = evaluate(runByCMake(file, text, folder, own, String.valueOf(e.getMessage())), folder, own);
        }
        for (String name : List.of("CMAKE_CURRENT_LIST_FILE", "CMAKE_CURRENT_LIST_DIR")) {
            own.variables().put(name, scope.variables().getOrDefault(name, ""));
        }
        scope.take(own);
        depth--;
        return declarations;
    }

    private List<Declaration> evaluate(String text, Path folder, ScriptScope scope) throws IOException {
        List<Declaration> declarations = new ArrayList<>();
        Deque<Branch> branches = new ArrayDeque<>(List.of(Branch.TAKEN));
        for (ScriptParser.Call call : ScriptParser.parse(text)) {
            Supplier<List<String>> words = () -> scope.expand(call.arguments(), relocation);
            Supplier<Branch> chosen = () -> scope.holds(words.get(), folder) ? Branch.TAKEN : Branch.AWAITED;
            if (branches.size() == 1 && call.name().matches("else|elseif|endif")) {
                throw new IllegalArgumentException(call.name() + " without if");
            }
            switch (call.name()) {
                case "if" -> branches.push(branches.element() == Branch.TAKEN ? chosen.get() : Branch.PASSED);
                case "elseif" -> branches.push(branches.pop() == Branch.AWAITED ? chosen.get() : Branch.PASSED);
                case "else" -> branches.push(branches.pop() == Branch.AWAITED ? Branch.TAKEN : Branch.PASSED);
                case "endif" -> branches.pop();
                default -> {
                    if (branches.element() == Branch.TAKEN) {
                        declarations.addAll(perform(call.name(), words.get(), folder, scope));
                    }
                }
            }
        }
        if (branches.size() > 1) {
            throw new IllegalArgumentException("if without endif");
        }
        return declarations;
    }

    private enum Branch {
        AWAITED,
        TAKEN,
        PASSED
    }

    private List<Declaration> perform(String command, List<String> words, Path folder, ScriptScope scope)
            throws IOException {
        List<Declaration> declarations = new ArrayList<>();
        if (command.equals("set")) {
            scope.set(words);
        } else if (command.equals("include")
                && words.size() == 1
                && words.get(0).endsWith(".cmake")) {
            declarations.addAll(read(folder.resolve(words.get(0)).normalize(), folder, scope));
        } else if (command.equals("subdirs") || command.equals("add_subdirectory")) {
            for (String name :
                    command.equals("subdirs") ? words : words.stream().limit(1).toList()) {
                declarations.addAll(readBelow(folder.resolve(name).normalize(), scope));
            }
        } else if (OF_CTEST.contains(command)) {
            declarations.add(new Declaration(command, words, folder));
        } else {
            throw new IllegalArgumentException(command + "()");
        }
        return declarations;
    }

    /** CTest passes over a folder that is not there. Here it has more likely been lost on the way, and its tests with it. */
    private List<Declaration> readBelow(Path folder, ScriptScope scope) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BridgeException(
                    "CTest's entries need the folder " + folder + ", which is not there. Copy it with the build.");
        }
        if (!Origin.hasEntries(folder)) {
            withoutEntries.add(folder);
            return List.of();
        }
        return read(folder.resolve(CTestListing.TEST_FILE), folder, scope);
    }

    /** The folders that are named, yet have no test file or an empty one. CMake leaves them so if they are added before testing is enabled. */
    List<Path> withoutEntries() {
        return withoutEntries;
    }

    /** Gives a plain script that declares the same. */
    private String runByCMake(Path file, String text, Path folder, ScriptScope scope, String unknown)
            throws IOException {
        if (Host.findProgram("cmake").isEmpty()) {
            throw new BridgeException(file + " has " + unknown + ", which only CMake can read. Install CMake here.");
        }
        Path scratch = tool.newFolder();
        Path noted = Files.createFile(scratch.resolve("noted.cmake"));
        StringBuilder moved = new StringBuilder();
        scope.variables().forEach((name, value) -> moved.append("set(" + name + " " + Cache.quoted(value) + ")\n"));
        Path copy = Files.writeString(
                scratch.resolve(String.valueOf(file.getFileName()) + ".moved"), moved + relocation.apply(text));
        String functions = OF_CTEST.stream()
                        .map(name -> NOTING.formatted(name, Cache.quoted(noted), name))
                        .collect(joining())
                + NOTING.formatted("boost_test_set", Cache.quoted(noted), "set");
        ScriptVariables changes = new ScriptVariables(tool.newFolder());
        try {
            tool.evaluate(
                    copy,
                    List.of(),
                    folder,
                    scope.environment(),
                    include -> functions + changes.around(include) + NOTING_SETTINGS);
        } catch (BridgeException e) {
            throw new BridgeException(e.getMessage().replace(copy.toString(), file.toString()));
        }
        scope.environment().putAll(changes.appliedTo(scope.environment()));
        return new String(Files.readAllBytes(noted), UTF_8);
    }
}
