package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.boost.ExecutableFile;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the executables that paths and globs stand for. */
final class BinarySearch {
    private BinarySearch() {}

    static List<Binary> find(Project project, List<Project.BinarySpec> specs) {
        List<Binary> binaries = new ArrayList<>();
        for (Project.BinarySpec spec : specs) {
            for (Path executable : executables(project.baseDirectory(), spec.path())) {
                binaries.add(Binary.of(Binary.nameOf(executable), executable, spec.launch()));
            }
        }
        return specs.size() == 1 ? binaries : binaries.stream().distinct().toList();
    }

    static boolean matchesAnyFile(Path base, String path) {
        return Glob.isGlob(path)
                ? !Glob.expand(base, path).isEmpty()
                : Files.exists(executables(base, path).get(0));
    }

    private static List<Path> executables(Path base, String path) {
        if (!Glob.isGlob(path)) {
            Path plain = base.resolve(path.replace('\\', '/')).normalize();
            Path forWindows = Path.of(plain + ".exe");
            return List.of(!Files.exists(plain) && Files.exists(forWindows) ? forWindows : plain);
        }
        List<Path> files = Glob.expand(base, path);
        Set<Path> seen = new HashSet<>();
        List<Path> tests = files.stream()
                .filter(ExecutableFile::isBoostTest)
                .filter(file -> seen.add(Folders.real(file)))
                .toList();
        if (tests.isEmpty()) {
            throw new BridgeException("The glob " + path + " in " + base + " matches "
                    + (files.isEmpty()
                            ? "no file. Build the binaries before the test phase, or correct it."
                            : "no Boost.Test executable among its " + files.size()
                                    + " files. Correct it; a path without wildcards is started unchecked."));
        }
        return tests;
    }
}
