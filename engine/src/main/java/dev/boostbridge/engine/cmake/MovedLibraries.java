package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Leads the programs of a moved build to its own libraries. CMake links them with the paths of its old place. */
final class MovedLibraries {
    private static final String VARIABLE = "LD_LIBRARY_PATH";

    private final Relocation relocation;
    private final Map<Path, List<String>> foldersByFile = new HashMap<>();
    private final List<String> ofHelpers;

    MovedLibraries(CodeModel model, Relocation relocation) {
        this.relocation = relocation;
        Programs programs = new Programs(model);
        // A case may start any program of the build that is no test, and load any library.
        ofHelpers = model.targets().stream()
                .filter(target -> !relocation.isNone()
                        && (target.isSharedLibrary()
                                || (target.executable().isPresent() && !programs.isBoostTest(target))))
                .flatMap(target -> target.artifact().stream())
                .flatMap(file -> foldersOf(file).stream())
                .distinct()
                .toList();
    }

    /** The new folders come after those of the variable, as the old ones did. */
    Map<String, String> environmentOf(Stream<Path> programs, Map<String, String> environment) {
        List<String> folders = Stream.concat(programs.flatMap(file -> foldersOf(file).stream()), ofHelpers.stream())
                .distinct()
                .toList();
        if (folders.isEmpty()) {
            return environment;
        }
        Map<String, String> changed = Host.variables(environment);
        changed.put(
                VARIABLE,
                Stream.concat(Stream.of(relocation.apply(Host.variable(VARIABLE, environment))), folders.stream())
                        .filter(folder -> !folder.isEmpty())
                        .collect(joining(File.pathSeparator)));
        return changed;
    }

    private List<String> foldersOf(Path file) {
        return foldersByFile.computeIfAbsent(
                file,
                key -> relocation.isNone() || !Files.isRegularFile(file)
                        ? List.of()
                        : Elf.linkingOf(file).searchPath().stream()
                                .filter(folder -> !relocation.apply(folder).equals(folder))
                                .map(relocation::apply)
                                .toList());
    }
}
