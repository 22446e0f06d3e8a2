package dev.boostbridge.engine.session;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A CMake project in a git repository, whose two executables depend on every kind of input. It can also build and start
 * them without the bridge.
 */
final class LoopedProject {
    static final String OUTSIDE_CASES = "(outside the cases)";
    static final String VARIABLE = "LOOPED_MODE";

    /** Each file, with its good text and one that fails a case. A file with no text is deleted. */
    static final Map<String, List<String>> FILES = new TreeMap<>(Map.ofEntries(
            file("a.c", "#include \"rate.h\"\nint rate() { return RATE; }", "int rate() { return 1; }"),
            file("b.c", "#include \"b.tcc\"\nint rate() { return RATE; }", "int rate() { return 1; }"),
            file("rate.h", "#define RATE 0", "#define RATE 1"),
            file("../common/b.tcc", "#define RATE 0", "#define RATE 1"),
            file("plugin.c", "int fee() { return 0; }", "int fee() { return 1; }"),
            file("tool.c", "int main() { return 0; }", "int main() { return 1; }"),
            file("data/rate", "good", ""),
            file("data/order", "", "bad"),
            file("data/teardown", "good", "bad"),
            file("data/debug", "good", "bad"),
            file("data/samples/second", "", "bad"),
            file("check.sh", "! grep -rqs bad data/samples && exec bin/tool", "exit 1"),
            file("boost-test.toml", "", "cmake.cacheVariables.SETTING = \"BAD=1\"")));

    final Path directory;
    private final Path top;

    /** The cases of one binary that ran, and what failed. */
    record Outcome(String binary, Set<String> ran, Set<String> failed) {
        Outcome(String binary) {
            this(binary, new TreeSet<>(), new TreeSet<>());
        }
    }

    /** Only a links the plugin, and both load it. It and the helper are built into folders that git ignores. */
    LoopedProject(Path top) throws IOException {
        this.top = top;
        Folder sources = new Folder(top.resolve("project"));
        directory = sources.path();
        sources.write(".gitignore", "/bin\n/lib\n/notes\n");
        sources.write("data/samples/first", "good");
        sources.write("debug.c", "int is_debug() {\n#ifdef NDEBUG\nreturn 0;\n#endif\nreturn 1; }");
        sources.write("CMakeLists.txt", """
                cmake_minimum_required(VERSION 3.16)
                project(looped C)
                enable_testing()
                set(OUT ${CMAKE_SOURCE_DIR} CACHE PATH "")
                add_executable(tool tool.c)
                add_library(plugin SHARED plugin.c)
                add_library(mode STATIC debug.c)
                set_target_properties(tool plugin PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${OUT}/bin LIBRARY_OUTPUT_DIRECTORY ${OUT}/lib)
                foreach(name a b)
                  add_executable(${name} ${name}.c)
                  target_include_directories(${name} PRIVATE ../common)
                  target_link_libraries(${name} "%s" %s mode boost_unit_test_framework stdc++ dl)
                  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${CMAKE_SOURCE_DIR})
                  set_tests_properties(${name} PROPERTIES ENVIRONMENT "SHOP=1;${SETTING}")
                  add_dependencies(${name} tool plugin)
                endforeach()
                target_link_libraries(a -Wl,--no-as-needed plugin)
                unset(SETTING CACHE)
                """.formatted(
                        NativeModule.shared("looped", "-c", "-g0").executable(),
                        System.getProperty("native.flags", "").replace(';', ' ')));
    }

    private static Map.Entry<String, List<String>> file(String name, String good, String bad) {
        return Map.entry(name, List.of(good, bad));
    }

    /** All is good and committed, and no run is known. */
    void reset() {
        shell("rm -rf target/boost-test opens.log .git");
        FILES.keySet().forEach(file -> write(file, false));
        setVariable(false);
        shell(
                "git init -q; git config user.name test; git config user.email test@example.org; git add .; git commit -qm first");
    }

    boolean isBroken(String name) {
        try {
            Path file = directory.resolve(name);
            return FILES.get(name).get(1).equals(Files.exists(file) ? Files.readString(file) : "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(String name, boolean breaks) {
        String text = FILES.get(name).get(breaks ? 1 : 0);
        if (text.isEmpty()) {
            Folders.delete(directory.resolve(name));
        } else if (isBroken(name) != breaks || !Files.exists(directory.resolve(name))) {
            shell("");
            new Folder(directory).write(name, text);
        }
    }

    /** The JDK offers no way to change a variable, and a JVM for each run would take ten times as long. */
    @SuppressWarnings("unchecked")
    static void setVariable(boolean isSet) {
        try {
            Field modifiable = System.getenv().getClass().getDeclaredField("m");
            modifiable.setAccessible(true);
            ((Map<String, String>) modifiable.get(System.getenv()))
                    .compute(VARIABLE, (name, old) -> isSet ? "bad" : null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The environment cannot be changed", e);
        }
    }

    /** It waits first, since the build tool cannot tell a source from an object of the same moment. */
    void shell(String commands) {
        assertThat(NativeModule.execute(new ProcessBuilder("sh", "-ec", "sleep 0.015; " + commands)
                        .directory(directory.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)))
                .as(commands)
                .isZero();
    }

    /** In a directory of its own, so that a build which the bridge leaves out is missed too. */
    void buildBare(String type) {
        shell(
                "b=\"$PWD/../%s\"; test -e \"$b\" || cmake -G Ninja -B \"$b\" -DOUT=\"$b\" -DCMAKE_BUILD_TYPE=%s; ninja -C \"$b\""
                        .formatted(type, type));
    }

    /** It works on a copy of the data, so that the loop learns nothing from it. */
    Outcome runBare(String type, String binary, String filter) throws IOException {
        Path copy = top.resolve("copy");
        shell("rm -rf ../copy; mkdir ../copy; cp -R data check.sh ../%s/bin ../%s/lib ../copy".formatted(type, type));
        Path log = copy.resolve("log");
        ProcessBuilder command = new ProcessBuilder(
                        top.resolve(type).resolve(binary).toString(),
                        "--run_test=" + filter,
                        "--log_level=test_suite",
                        "--color_output=no")
                .directory(copy.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // Without this call, the process would get the variables that the JVM began with.
        command.environment().putAll(isBroken("boost-test.toml") ? Map.of("BAD", "1") : Map.of());
        int code = NativeModule.execute(command);
        String text = Files.readString(log);
        Set<String> ran = namesIn(text, "Entering test case \"(\\w+)\"").collect(toSet());
        Set<String> failed = namesIn(text, "error: in \"([^\"]+)\"")
                .map(name -> ran.contains(name) ? name : OUTSIDE_CASES)
                .collect(toSet());
        assertThat(ran).as(text).isNotEmpty();
        assertThat(failed.isEmpty()).as(text).isEqualTo(code == 0);
        return new Outcome(binary, ran, failed);
    }

    private static Stream<String> namesIn(String text, String regex) {
        return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1));
    }
}
