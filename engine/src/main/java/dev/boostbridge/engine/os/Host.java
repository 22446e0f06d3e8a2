package dev.boostbridge.engine.os;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Launch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The system that the bridge runs on. Only this package knows which one that is. */
public final class Host {
    private static final String SYSTEM = System.getProperty("os.name", "");
    static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    static final boolean MAC = SYSTEM.startsWith("Mac");

    private Host() {}

    /** The system's name, as CMake spells it. */
    public static String name() {
        return WINDOWS ? "Windows" : MAC ? "Darwin" : SYSTEM;
    }

    /** What people call this machine, or nothing. Java's own answer may wait for a name server. */
    public static String machineName() {
        Optional<String> told = Stream.of("SLURMD_NODENAME", "COMPUTERNAME", "HOSTNAME")
                .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
                .findFirst();
        try {
            return told.isPresent()
                    ? told.get()
                    : Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException e) {
            return "";
        }
    }

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** The POSIX shell, for the bridge's own small scripts. */
    public static Optional<String> shell() {
        return WINDOWS ? Optional.empty() : Optional.of("/bin/sh");
    }

    /** On macOS lldb comes with the compiler, and gdb seldom works. */
    public static boolean prefersLldb() {
        return MAC;
    }

    /** Outside a developer's prompt on Windows, only Visual Studio's own generator finds its compiler. */
    public static boolean suitsNinja() {
        return findProgram("ninja").isPresent()
                && (!WINDOWS
                        || System.getenv("CXX") != null
                        || Stream.of("cl", "g++", "clang++")
                                .anyMatch(compiler -> findProgram(compiler).isPresent()));
    }

    /** ELF, PE or MACH_O. */
    public static String executableFormat() {
        return WINDOWS ? "PE" : MAC ? "MACH_O" : "ELF";
    }

    /** Windows and macOS translate other processors' code by themselves. */
    public static boolean runsCodeFor(String architecture) {
        return WINDOWS
                || MAC
                || switch (System.getProperty("os.arch", "")) {
                    case "amd64", "x86_64" -> List.of("x86-64", "x86").contains(architecture);
                    case "aarch64" -> List.of("aarch64", "arm").contains(architecture);
                    default -> true;
                };
    }

    /** The variable that lists further folders of libraries, on the systems whose loader cannot be asked. */
    public static String libraryPathVariable() {
        return WINDOWS ? "PATH" : "DYLD_LIBRARY_PATH";
    }

    /** How a C function is named among a program's symbols. */
    public static String symbolOf(String function) {
        return MAC ? "_" + function : function;
    }

    /** A copy to change, in which names are compared as the system does: on Windows, Path is PATH. */
    public static Map<String, String> variables(Map<String, String> variables) {
        Map<String, String> copy = WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new TreeMap<>();
        copy.putAll(variables);
        return copy;
    }

    /** The value that a process gets with these changes to the environment; empty if it gets none. */
    public static String variable(String name, Map<String, String> changes) {
        return variables(changes)
                .getOrDefault(name, requireNonNullElse(System.getenv(name), ""))
                .replace(Launch.UNSET, "");
    }

    /** Whether the path ends in these whole levels, with either slash. Windows ignores their case. */
    public static boolean endsWith(String path, String ending) {
        String whole = "/" + path.replace('\\', '/');
        String end = "/" + ending.replace('\\', '/');
        return whole.regionMatches(WINDOWS, whole.length() - end.length(), end, 0, end.length());
    }

    /** As in git, root also owns the files of the user who has called sudo. */
    public static boolean isUsersOwn(Path file) {
        try {
            UserPrincipal owner = Files.getOwner(file);
            Path self = Path.of("/proc/self/");
            return WINDOWS
                    || (Files.exists(self)
                            ? owner.equals(Files.getOwner(self))
                            : owner.getName().equals(System.getProperty("user.name")))
                    || ("root".equals(System.getProperty("user.name"))
                            && owner.getName().equals(System.getenv("SUDO_USER")));
        } catch (IOException e) {
            return false;
        }
    }

    /** The files that this JVM's output is redirected to, where the system tells. */
    public static List<Path> ownStreams() {
        return Stream.of("/proc/self/fd/1", "/proc/self/fd/2")
                .map(stream -> Folders.real(Path.of(stream)))
                .toList();
    }

    /** Whether this JVM can reach a file of this name. In the POSIX locale it knows only ASCII. */
    public static boolean canSpell(String file) {
        try {
            return file.indexOf('\uFFFD') < 0 && Path.of(file).getNameCount() >= 0;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Whether the system would start the file by its first line. */
    public static boolean mayBeScript(Path file) {
        return !WINDOWS && Files.isExecutable(file);
    }

    public static Optional<Path> findProgram(String name) {
        return onPath(
                name, requireNonNullElse(System.getenv("PATH"), ""), Path.of("").toAbsolutePath());
    }

    /** The program that a command's first word stands for. */
    public static Optional<Path> findProgram(String word, Path directory, Map<String, String> changes) {
        return word.contains("/") || word.contains(File.separator)
                ? programAt(from(directory, new File(word)))
                : onPath(word, variable("PATH", changes), directory);
    }

    private static File from(Path directory, File file) {
        return file.isAbsolute() ? file : new File(directory.toFile(), file.getPath());
    }

    private static Optional<Path> onPath(String name, String searchPath, Path directory) {
        for (String folder : searchPath.split(File.pathSeparator, -1)) {
            Optional<Path> program = folder.isEmpty()
                    ? Optional.empty()
                    : programAt(from(directory, new File(WINDOWS ? folder.replace("\"", "") : folder, name)));
            if (program.isPresent()) {
                return program;
            }
        }
        return Optional.empty();
    }

    private static Optional<Path> programAt(File file) {
        for (String name : WINDOWS ? Windows.programNames(file.getPath()) : List.of(file.getPath())) {
            File program = new File(name);
            if (program.isFile() && program.canExecute()) {
                return Optional.of(program.toPath());
            }
        }
        return Optional.empty();
    }
}
