package dev.boostbridge.engine.select;

import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.source.SourceFinder;
import dev.boostbridge.engine.source.Sources;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a selection may consult beside the trees.
 *
 * @param directories those that a relative path may start from
 */
public record SourceLookup(
        List<Path> directories, SourceFinder finder, Sources sources, Notices notices, Wording wording) {
    public Optional<Path> existingFile(String path) {
        return directories.stream()
                .map(directory -> new File(path).isAbsolute() ? new File(path) : new File(directory.toFile(), path))
                .filter(File::isFile)
                .map(file -> file.toPath().normalize())
                .findFirst();
    }
}
