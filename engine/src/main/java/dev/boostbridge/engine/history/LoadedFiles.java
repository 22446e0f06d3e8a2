package dev.boostbridge.engine.history;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.process.Child;
import dev.boostbridge.engine.process.OutputFile;
import dev.boostbridge.engine.process.Supervisor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a binary's code comes from. */
public final class LoadedFiles {
    private static final Pattern RESOLVED = Pattern.compile("=> (/.*) \\(0x");

    private LoadedFiles() {}

    /** The executable, the libraries that the build system links it with, and those that the system's loader finds for it. */
    public static List<Path> of(Binary binary, Path scratch, Notices notices) {
        List<Path> files = new ArrayList<>(binary.libraries());
        files.add(binary.executable());
        File folder = binary.executable().toFile().getParentFile();
        Stream.of(requireNonNullElse(folder.listFiles(), new File[0]))
                .filter(file -> file.getName().matches("(?i).*\\.(dll|dylib)"))
                .map(File::toPath)
                .forEach(files::add);
        if (Host.findProgram("ldd").isEmpty()) {
            return files;
        }
        try (Supervisor supervisor = new Supervisor(scratch, notices)) {
            Path output = supervisor.newFile(".out");
            Launch launch = binary.launch();
            try (Child ldd = supervisor.start(
                    new Command(
                            List.of("ldd", binary.executable().toString()),
                            launch.workingDirectory(),
                            launch.environment()),
                    output)) {
                ldd.exitCode();
            }
            RESOLVED.matcher(OutputFile.tail(output))
                    .results()
                    .forEach(library -> files.add(Path.of(library.group(1))));
            return files;
        } catch (IOException e) {
            throw new BridgeException("Cannot find the libraries of " + binary.executable(), e);
        }
    }
}
