package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.os.Host;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows the files that build tools keep for themselves, and those of the bridge: objects, static libraries, logs, state. */
final class ToolFiles {
    static final String CACHE = "CMakeCache.txt";

    private static final Pattern OF_THE_BRIDGE = Pattern.compile(
            "boost-test(-\\p{XDigit}{6,16}|\\.(stamp|lock)|-[\\w-]+\\.(json|cmake|txt))(\\.\\d+\\.tmp)?");
    private static final Set<String> OF_CMAKE = Set.of(
            CACHE,
            "CMakeFiles",
            "CTestTestfile.cmake",
            "DartConfiguration.tcl",
            "Makefile",
            "cmake_install.cmake",
            "compile_commands.json",
            "install_manifest.txt",
            "XCBuildData",
            ".cache",
            ".cmake",
            ".ninja_deps",
            ".ninja_lock",
            ".ninja_log",
            ".o",
            ".qtc",
            ".qtc_clangd",
            ".vs");
    // A project's own folder of that name is built in the same place.
    private static final Pattern IN_TESTING = Pattern.compile("Temporary|TAG|\\d{8}-\\d{4}");
    private static final Set<String> ENDINGS_OF_GENERATORS =
            Set.of("ninja", "dir", "sln", "slnx", "vcxproj", "filters", "user", "xcodeproj", "build");
    private static final Set<String> ENDINGS_OF_COMPILERS =
            Set.of("gch", "pch", "dwo", "gcno", "gcda", "ilk", "idb", "tlog");
    // Models, proteins and expected texts have some of these endings too, so the contents decide.
    private static final Set<String> ENDINGS_OF_OBJECTS = Set.of("o", "a", "obj", "lib", "exp", "pdb");
    // Without git, nothing else says that these hold the state of other tools.
    static final Set<String> OF_OTHER_TOOLS = Set.of(".hg", ".svn", ".idea", ".vs", ".vscode", ".cache", ".gradle");

    private ToolFiles() {}

    /** @param target the folder of the bridge's and Maven's files */
    static boolean isBuildDirectory(Path folder, Set<String> names, Path target) {
        return !names.contains("CMakeLists.txt")
                && (names.contains(CACHE)
                        || folder.equals(target)
                        || (names.contains("boost-test") && isBridges(folder, "boost-test"))
                        || (folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"))));
    }

    static boolean isBridges(Path folder, String name) {
        return name.startsWith("boost-test")
                && Host.canSpell(name)
                && (OF_THE_BRIDGE.matcher(name).matches()
                        || Files.exists(folder.resolve(name).resolve("journals")));
    }

    /** @param names all that the folder holds */
    static boolean isBuilds(Path folder, String name, Set<String> names) {
        int dot = name.lastIndexOf('.');
        String stem = name.substring(0, Math.max(0, dot));
        String ending = dot <= 0 ? "" : name.substring(dot + 1);
        return ENDINGS_OF_COMPILERS.contains(ending)
                || (ending.equals("d")
                        && (stem.endsWith(".o")
                                || (names.contains(stem + ".o") && isBuilds(folder, stem + ".o", names))))
                || (ending.equals("lo") && names.contains(".libs"))
                || (ending.equals("recipe") && names.stream().anyMatch(other -> other.endsWith(".tlog")))
                || (ENDINGS_OF_OBJECTS.contains(ending)
                        && Host.canSpell(name)
                        && ExecutableFile.isLinkerInput(folder.resolve(name)))
                || (folder.endsWith("Testing")
                        && IN_TESTING.matcher(name).matches()
                        && Files.isDirectory(folder.resolveSibling("CMakeFiles")))
                || (names.contains("CMakeFiles")
                        && (OF_CMAKE.contains(name) || ENDINGS_OF_GENERATORS.contains(ending)));
    }
}
