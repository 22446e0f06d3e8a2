package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.Text;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds what would still lead a moved build to the place where it was made. A test must not pass on what lies there. */
record OldPlace(Relocation relocation) {
    private static final int NAMES_SHOWN = 5;

    /** Asks the loader. */
    Optional<String> reachedBy(Binary binary) {
        if (relocation.isNone()) {
            return Optional.empty();
        }
        if (holds(binary.executable())) {
            return Optional.of("it is a link to " + Folders.real(binary.executable())
                    + ", at the build's old place. Make the link relative");
        }
        return Loader.librariesOf(binary).files().stream()
                .filter(this::holds)
                .findFirst()
                .map(library -> "it would load " + library + ", from the build's old place. Copy that with the build");
    }

    private boolean holds(Path file) {
        return relocation.isOld(file.normalize()) || relocation.isOld(Folders.real(file));
    }

    /** The loader cannot be asked what a case will load or start, so this looks into the folders that it would search. */
    void refuseItsLibraries(CodeModel model, Notices notices) {
        List<Path> files = model.targets().stream()
                .filter(target -> !relocation.isNone()
                        && (target.isSharedLibrary() || target.executable().isPresent()))
                .flatMap(target -> target.artifact().stream())
                .toList();
        Set<Path> leftBehind = new TreeSet<>();
        for (Path file : files) {
            Elf.Linking linking = Elf.linkingOf(file);
            for (Path library : librariesIn(linking.searchPath())) {
                if (linking.winsOverVariable()) {
                    throw new BridgeException(
                            file + " would load its libraries from " + library.getParent()
                                    + ", at the build's old place. Remove that, or configure with -DCMAKE_BUILD_RPATH_USE_ORIGIN=ON.");
                }
                leftBehind.addAll(Files.exists(relocation.apply(library)) ? List.of() : List.of(library));
            }
        }
        for (Path library : leftBehind) {
            List<String> name = List.of(String.valueOf(library.getFileName()));
            files.stream()
                    .filter(file -> ExecutableMarks.containsAny(file, name))
                    .findFirst()
                    .ifPresent(file -> {
                        throw new BridgeException(file + " would load " + library
                                + ", from the build's old place. Copy that with the build.");
                    });
        }
        warn("only there are these libraries, which a case could load", leftBehind.stream(), notices);
    }

    private List<Path> librariesIn(List<String> folders) {
        return folders.stream()
                .filter(folder -> Host.canSpell(folder) && relocation.isOld(Path.of(folder)))
                .flatMap(folder -> Stream.of(requireNonNullElse(new File(folder).listFiles(), new File[0])))
                .filter(file -> BuildScan.isLibrary(file.getName()))
                .map(File::toPath)
                .sorted()
                .toList();
    }

    /** Neither can be changed without changing the build. */
    void warnOfLinksAndScripts(List<Path> links, Stream<Path> namedByEntries, Notices notices) {
        List<String> remaining = relocation.oldFolders().stream()
                .filter(folder -> new File(folder).exists())
                .map(folder -> Text.asBytes(folder + "/"))
                .toList();
        if (!remaining.isEmpty()) {
            Stream<Path> scripts = namedByEntries
                    .distinct()
                    .filter(file -> Files.isRegularFile(file)
                            && !ExecutableFile.isMachineCode(file)
                            && ExecutableMarks.containsAny(file, remaining));
            warn(
                    "these links or scripts lead to it",
                    Stream.concat(links.stream().filter(this::holds), scripts),
                    notices);
        }
    }

    /** An entry may name a file outside the build and its sources that has come along too. */
    static void warnOfNeighbours(Relocation surroundings, List<CTestEntry> entries, Notices notices) {
        Stream<Path> twice = entries.stream()
                .flatMap(entry -> Stream.of(
                        entry.command(), entry.environment().values(), List.of(Relocation.spell(entry.directory()))))
                .flatMap(Collection::stream)
                .distinct()
                .map(word -> word.substring(word.indexOf('=') + 1))
                .filter(word -> !surroundings.apply(word).equals(word)
                        && new File(word).exists()
                        && new File(surroundings.apply(word)).exists())
                .map(Path::of);
        warn("entries still name these files there, though the new place has them too", twice, notices);
    }

    private static void warn(String what, Stream<Path> files, Notices notices) {
        List<String> names = files.map(Path::toString).toList();
        if (!names.isEmpty()) {
            notices.warn(
                    "The build's old place is still there, and " + what + ": " + Names.some(names, NAMES_SHOWN) + ".");
        }
    }
}
