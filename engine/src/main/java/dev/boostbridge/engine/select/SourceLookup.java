package dev.boostbridge.engine.select;

import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.source.SourceFinder;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a selection may consult beside the trees.
 *
 * @param directories those that a relative path may start from
 */
public record SourceLookup(
        List<Path> directories, SourceFinder finder, Sources sources, Notices notices, Wording wording) {
    public Optional<Path> existingFile(String path) {
        return readingsOf(path).filter(Files::isRegularFile).findFirst();
    }

    public Optional<Path> existingFolder(String path) {
        return readingsOf(path.replace('\\', '/')).filter(Files::isDirectory).findFirst();
    }

    /** The folder need not exist, since a build may be here without its sources. */
    Optional<Path> folder(String path) {
        return existingFolder(path).or(() -> readingsOf(path).findFirst());
    }

    private Stream<Path> readingsOf(String path) {
        return path.isEmpty() || !Host.canSpell(path)
                ? Stream.empty()
                : directories.stream().map(directory -> directory.resolve(path).normalize());
    }
}
