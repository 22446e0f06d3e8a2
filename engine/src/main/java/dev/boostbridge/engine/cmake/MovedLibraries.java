package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Leads the programs of a moved build to its own libraries. CMake links them with the paths of its old place. */
final class MovedLibraries {
    private static final String VARIABLE = "LD_LIBRARY_PATH";

    private final Relocation relocation;
    private final Map<Path, List<String>> foldersByFile = new HashMap<>();
    private final List<Path> tests = new ArrayList<>();
    // A case may start any program of the build that is no test, and load any library.
    private final List<Path> helpers = new ArrayList<>();
    private final List<String> ofHelpers;

    MovedLibraries(CodeModel model, Relocation relocation) {
        this.relocation = relocation;
        Programs programs = new Programs(model);
        for (Target target : relocation.isNone() ? List.<Target>of() : model.targets()) {
            if (target.isSharedLibrary()) {
                target.artifact().ifPresent(helpers::add);
            } else if (target.executable().isPresent()) {
                target.artifact().ifPresent(programs.isBoostTest(target) ? tests::add : helpers::add);
            }
        }
        ofHelpers = helpers.stream()
                .flatMap(file -> foldersOf(file).stream())
                .distinct()
                .toList();
    }

    /** The variable holds for all that a case starts or loads, so it cannot lead those to two libraries of one name. */
    void refuseNamesakes() {
        List<String> searched = foldersFor(tests.stream());
        helpers.stream()
                .flatMap(this::librariesOf)
                .distinct()
                .forEach(library -> filesCalled(library.getName(), searched)
                        .filter(other -> differ(library, other))
                        .findFirst()
                        .ifPresent(other -> {
                            throw new BridgeException("The build has moved, and its programs could load " + other
                                    + " in place of " + library
                                    + ". Keep its old path, or configure with -DCMAKE_BUILD_RPATH_USE_ORIGIN=ON.");
                        }));
    }

    private Stream<File> librariesOf(Path file) {
        return Elf.linkingOf(file).needed().stream()
                .flatMap(name -> filesCalled(name, foldersOf(file)).limit(1));
    }

    private static Stream<File> filesCalled(String name, List<String> folders) {
        return folders.stream().map(folder -> new File(folder, name)).filter(File::isFile);
    }

    private static boolean differ(File one, File other) {
        try {
            return Files.mismatch(one.toPath(), other.toPath()) >= 0;
        } catch (IOException e) {
            return true;
        }
    }

    /** Its command may set the variable again, through {@code env}. A word with spaces may be a shell's script, and stays. */
    CTestEntry leading(CTestEntry entry) {
        List<String> folders = foldersFor(entry.files());
        if (folders.isEmpty()) {
            return entry;
        }
        return entry.withEnvironment(withFolders(entry.environment(), folders))
                .withCommand(entry.command().stream()
                        .map(word -> word.matches(VARIABLE + "=\\S*")
                                ? VARIABLE + "=" + joined(word.substring(VARIABLE.length() + 1), folders)
                                : word)
                        .toList());
    }

    Map<String, String> environmentOf(Stream<Path> programs, Map<String, String> environment) {
        List<String> folders = foldersFor(programs);
        return folders.isEmpty() ? environment : withFolders(environment, folders);
    }

    private Map<String, String> withFolders(Map<String, String> environment, List<String> folders) {
        Map<String, String> changed = Host.variables(environment);
        changed.put(VARIABLE, joined(relocation.apply(Host.variable(VARIABLE, environment)), folders));
        return changed;
    }

    /** The new folders come after those of the variable, as the old ones did. */
    private static String joined(String value, List<String> folders) {
        return Stream.concat(Stream.of(value), folders.stream())
                .filter(folder -> !folder.isEmpty())
                .collect(joining(File.pathSeparator));
    }

    private List<String> foldersFor(Stream<Path> programs) {
        return Stream.concat(programs.flatMap(file -> foldersOf(file).stream()), ofHelpers.stream())
                .distinct()
                .toList();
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
