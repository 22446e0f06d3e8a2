package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.Location;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;

/** Turns places into sources that a launcher can open. Each file is looked for only once. */
final class FileSources {
    private final Map<String, Optional<File>> files = new HashMap<>();

    /** Nothing unless the file is on this machine. */
    Optional<TestSource> at(Location place) {
        return files.computeIfAbsent(place.file(), file -> place.path().map(Path::toFile))
                .filter(file -> place.isKnown())
                .map(file -> FileSource.from(file, FilePosition.from(place.line())));
    }
}
