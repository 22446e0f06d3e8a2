package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the programs and libraries that a case may use, though CMake has no target for them. */
final class Helpers {
    private final BuildLayout build;
    private final int most;
    private final Optional<List<Path>> made;

    /** @param most it gives up on more, before it reads any of them whole */
    Helpers(ProjectFiles files, BuildLayout build, int most) {
        this.build = build;
        this.most = most;
        this.made = withoutTargets(files.all().values().stream().filter(FoundFile::isProduct));
    }

    /** Those that lie among the products, and those that the binary's launch names. Nothing if there are too many. */
    Optional<List<Path>> of(Binary binary) {
        Stream<FoundFile> named = NamedFiles.of(binary.launch()).values().stream()
                .map(NamedPath::path)
                .filter(Files::isRegularFile)
                .flatMap(file -> FoundFile.at(file, false).stream());
        return made.flatMap(products -> withoutTargets(named)
                .map(others -> Stream.concat(products.stream(), others.stream())
                        .distinct()
                        .toList()));
    }

    private Optional<List<Path>> withoutTargets(Stream<FoundFile> files) {
        List<Path> code = files.filter(
                        file -> file.looksLikeCode() || !file.link().isEmpty())
                .map(file -> Folders.real(file.path()))
                .distinct()
                .filter(file ->
                        !build.tests().contains(file) && !build.helpers().contains(file))
                .filter(file -> Files.isRegularFile(file) && Elf.isDynamic(file))
                .limit(most + 1L)
                .toList();
        if (code.size() > most) {
            return Optional.empty();
        }
        return Optional.of(code.stream()
                .filter(file -> Elf.interpreterOf(file).isEmpty() || !ExecutableMarks.isIn(file))
                .sorted()
                .toList());
    }
}
