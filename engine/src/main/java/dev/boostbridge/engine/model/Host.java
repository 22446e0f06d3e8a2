package dev.boostbridge.engine.model;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** What the bridge needs to know of the system that it runs on. */
public final class Host {
    private static final String SYSTEM = System.getProperty("os.name", "");
    public static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    public static final boolean MAC = SYSTEM.startsWith("Mac");

    private Host() {}

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public static Optional<Path> findProgram(String name) {
        for (String directory : requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
            File program = new File(directory, WINDOWS && !name.contains(".") ? name + ".exe" : name);
            if (!directory.isEmpty() && program.isFile() && program.canExecute()) {
                return Optional.of(program.toPath());
            }
        }
        return Optional.empty();
    }
}
