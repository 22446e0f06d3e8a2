package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the executables that paths and globs stand for. */
final class BinarySearch {
    private static final int NAMES_SHOWN = 10;

    private BinarySearch() {}

    static List<Binary> find(Project project, Notices notices) {
        List<Configuration.BinarySpec> specs = project.binaries();
        List<Binary> binaries = new ArrayList<>();
        for (Configuration.BinarySpec spec : specs) {
            for (Path executable : executables(
                    project.baseDirectory(),
                    spec.path(),
                    notices,
                    project.settings().wording())) {
                binaries.add(new Binary(
                        Binary.nameOf(executable),
                        executable,
                        spec.launch(),
                        List.of(),
                        behindLibtool(executable).stream().toList(),
                        true));
            }
        }
        return specs.size() == 1 ? binaries : binaries.stream().distinct().toList();
    }

    static boolean matchesAnyFile(Path base, String path) {
        return Glob.isGlob(path) ? !Glob.expand(base, path).isEmpty() : Files.exists(plainPath(base, path));
    }

    private static Path plainPath(Path base, String path) {
        Path plain = base.resolve(path.replace('\\', '/')).normalize();
        Path forWindows = Path.of(plain + ".exe");
        return !Files.exists(plain) && Files.exists(forWindows) ? forWindows : plain;
    }

    private static List<Path> executables(Path base, String path, Notices notices, Wording wording) {
        if (!Glob.isGlob(path)) {
            return List.of(plainPath(base, path));
        }
        List<Path> files = Glob.expand(base, path);
        Set<Path> seen = new HashSet<>();
        List<Path> tests = new ArrayList<>();
        List<String> passedOver = new ArrayList<>();
        for (Path file :
                files.stream().filter(file -> !isWrappedByLibtool(file)).toList()) {
            if (!ExecutableMarks.isBoostTest(behindLibtool(file).orElse(file))) {
                passedOver.addAll(
                        isProgram(file)
                                ? List.of((file.startsWith(base) ? base.relativize(file) : file).toString())
                                : List.of());
            } else if (seen.add(Folders.real(file))) {
                tests.add(file);
            }
        }
        if (tests.isEmpty()) {
            throw new BridgeException("The glob " + path + " in " + base + " matches "
                    + (files.isEmpty()
                            ? "no file. Build the binaries" + wording.either(" before the test phase", " first")
                                    + ", or correct it."
                            : "no Boost.Test executable among its " + files.size()
                                    + " files. Correct it; a path without wildcards is started unchecked."));
        }
        if (!passedOver.isEmpty()) {
            notices.warn("The glob " + path + " passes over what it does not know for Boost.Test: "
                    + Names.some(passedOver, NAMES_SHOWN)
                    + ". A path without wildcards is started unchecked.");
        }
        return tests;
    }

    private static boolean isProgram(Path file) {
        return ExecutableFile.read(file).isPresent()
                || (Host.mayBeScript(file) && headOf(file).startsWith("#!"));
    }

    /** Until a program is installed, libtool puts a script in its place, which finds its libraries for it. */
    private static Optional<Path> behindLibtool(Path file) {
        Path real = file.resolveSibling(".libs").resolve(String.valueOf(file.getFileName()));
        return Optional.of(real)
                .filter(found -> Files.isRegularFile(found) && headOf(file).contains("temporary wrapper script for"));
    }

    private static boolean isWrappedByLibtool(Path file) {
        Path folder = file.getParent();
        return folder != null
                && folder.endsWith(".libs")
                && behindLibtool(folder.resolveSibling(
                                String.valueOf(file.getFileName()).replaceFirst("^lt-", "")))
                        .isPresent();
    }

    private static String headOf(Path file) {
        try {
            return OutputFile.head(file);
        } catch (IOException e) {
            return "";
        }
    }
}
