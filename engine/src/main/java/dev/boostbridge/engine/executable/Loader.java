package dev.boostbridge.engine.executable;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.os.Windows;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the libraries that a binary would be given now. */
public final class Loader {
    private static final Pattern LIBRARY = Pattern.compile("(?i).*\\.(dll|drv|dylib)");

    private Loader() {}

    /**
     * The libraries of a binary.
     *
     * @param files as the loader spells them, links and all
     * @param doubt why it may get others
     */
    public record Libraries(List<Path> files, Optional<String> doubt) {}

    public static Libraries librariesOf(Binary binary) {
        Set<Path> libraries = new LinkedHashSet<>();
        Launch launch = binary.launch();
        Optional<String> interpreter = Elf.interpreterOf(binary.executable());
        Optional<List<Path>> answer = interpreter.flatMap(loader -> ask(loader, binary.executable(), launch));
        answer.ifPresent(libraries::addAll);
        if (answer.isEmpty()) {
            libraries.addAll(binary.libraries());
            libraries.addAll(onSearchPath(binary));
        }
        boolean isKnown = interpreter.isPresent() ? answer.isPresent() : needsNoAnswer(binary.executable());
        return new Libraries(
                List.copyOf(libraries),
                !launch.wrapper().isEmpty()
                        ? Optional.of("the loader cannot be asked which libraries are used behind a wrapper")
                        : isKnown
                                ? Optional.empty()
                                : Optional.of("the loader cannot be asked which libraries are used"));
    }

    /** Nothing if the loader fails, as it does for a missing library. */
    static Optional<List<Path>> ask(String loader, Path file, Launch launch) {
        List<String> words = List.of(loader, "--list", Folders.real(file).toString());
        return Question.ask(new Command(words, launch.workingDirectory(), launch.environment()))
                .map(answer -> answer.lines()
                        .map(Loader::fileIn)
                        .filter(name -> name.contains("/"))
                        .map(launch.workingDirectory()::resolve)
                        .toList());
    }

    private static String fileIn(String line) {
        int end = line.lastIndexOf(" (0x");
        return end < 0
                ? ""
                : line.substring(line.contains("=> ") ? line.indexOf("=> ") + 3 : 0, end)
                        .strip();
    }

    /** A static program has no libraries, and Windows takes them from the search path. */
    private static boolean needsNoAnswer(Path executable) {
        return ExecutableFile.read(executable)
                .filter(file -> !file.isForeign() && file.format() != ExecutableFile.Format.MACH_O)
                .isPresent();
    }

    /** Where no loader can be asked, every library that it might choose counts. */
    private static List<Path> onSearchPath(Binary binary) {
        String system = requireNonNullElse(System.getenv("SystemRoot"), "\0");
        return librariesIn(searchPathOf(binary)
                        .filter(folder -> !folder.regionMatches(true, 0, system, 0, system.length())))
                .sorted()
                .toList();
    }

    /** The DLLs that a Windows program needs, itself or through others, and that are nowhere to be found. */
    public static Set<String> missingDlls(Binary binary) {
        Set<String> missing = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, Path> unread = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        librariesIn(Stream.of(Windows.systemFolder(binary.launch().environment())))
                .forEach(file -> known.add(String.valueOf(file.getFileName())));
        if (known.isEmpty()) {
            return missing;
        }
        librariesIn(searchPathOf(binary)).forEach(file -> unread.putIfAbsent(String.valueOf(file.getFileName()), file));
        Deque<String> needed = new ArrayDeque<>(Pe.importsOf(binary.executable()));
        while (!needed.isEmpty()) {
            String name = needed.remove();
            // These two kinds are names for parts of the system, not files.
            if (known.add(name) && !name.matches("(?i)(api|ext)-ms-.*")) {
                Optional.ofNullable(unread.remove(name))
                        .ifPresentOrElse(file -> needed.addAll(Pe.importsOf(file)), () -> missing.add(name));
            }
        }
        return missing;
    }

    private static Stream<String> searchPathOf(Binary binary) {
        Launch launch = binary.launch();
        return Stream.of(
                        Stream.of(
                                String.valueOf(binary.executable().getParent()),
                                launch.workingDirectory().toString()),
                        Stream.of(Host.variable(Host.libraryPathVariable(), launch.environment())
                                .split(File.pathSeparator, -1)),
                        Stream.of(
                                Host.variable("WINEPATH", launch.environment()).split(";", -1)))
                .flatMap(folders -> folders)
                .distinct();
    }

    private static Stream<Path> librariesIn(Stream<String> folders) {
        return folders.flatMap(folder -> Stream.of(requireNonNullElse(new File(folder).listFiles(), new File[0])))
                .filter(file -> LIBRARY.matcher(file.getName()).matches())
                .map(File::toPath);
    }
}
