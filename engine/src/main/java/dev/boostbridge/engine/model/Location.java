package dev.boostbridge.engine.model;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A line of a C++ file. The file is an absolute path where it was found, and Boost's word for it otherwise. */
public record Location(String file, int line) {
    public static final Location UNKNOWN = new Location("", 0);

    public boolean isKnown() {
        return !file.isEmpty() && line > 0;
    }

    public Location or(Location fallback) {
        return isKnown() ? this : fallback;
    }

    public Location withFile(UnaryOperator<String> respelling) {
        return isKnown() ? new Location(respelling.apply(file), line) : this;
    }

    public String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    /** The file, if it is on this machine. */
    public Optional<Path> path() {
        File found = new File(file);
        return found.isAbsolute() && found.isFile() ? Optional.of(found.toPath()) : Optional.empty();
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
