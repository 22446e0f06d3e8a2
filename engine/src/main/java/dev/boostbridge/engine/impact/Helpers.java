package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the programs and libraries that a case may use, though CMake has no target for them. */
final class Helpers {
    private final BuildLayout build;
    private final List<Path> made;

    Helpers(ProjectFiles files, BuildLayout build) {
        this.build = build;
        this.made = withoutTargets(files.all().values().stream().filter(FoundFile::isProduct));
    }

    /** Those that lie among the products, and those that the binary's launch names. */
    List<Path> of(Binary binary) {
        Stream<FoundFile> named = NamedFiles.of(binary.launch()).values().stream()
                .filter(Files::isRegularFile)
                .flatMap(file -> FoundFile.at(file, false).stream());
        return Stream.concat(made.stream(), withoutTargets(named).stream())
                .distinct()
                .toList();
    }

    private List<Path> withoutTargets(Stream<FoundFile> files) {
        return files.filter(file -> file.looksLikeCode() || !file.link().isEmpty())
                .map(file -> Folders.real(file.path()))
                .filter(file ->
                        !build.tests().contains(file) && !build.helpers().contains(file))
                .filter(file -> Files.isRegularFile(file) && Elf.isDynamic(file))
                .filter(file -> Elf.interpreterOf(file).isEmpty() || !ExecutableMarks.isIn(file))
                .distinct()
                .sorted()
                .toList();
    }
}
