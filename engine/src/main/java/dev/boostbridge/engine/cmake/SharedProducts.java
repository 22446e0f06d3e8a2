package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.os.FileStamp;
import java.nio.file.Path;
import java.util.List;

/**
 * The programs and libraries that a build leaves outside its directory, as in a {@code bin} among the sources. Another
 * build directory may overwrite them, and Make and Ninja would take that one's for their own.
 */
final class SharedProducts {
    private static final KeptFile FILE = new KeptFile("boost-test-shared.json", 1);
    // In 1982, since FAT knows no year before 1980.
    private static final long LONG_AGO = 400_000_000_000L;

    private final CodeModel model;
    private final List<Path> files;

    SharedProducts(CodeModel model) {
        this.model = model;
        files = model.targets().stream()
                .flatMap(target -> target.artifact().stream())
                .filter(file -> !file.startsWith(model.buildRoot()))
                .toList();
    }

    /** Dates back those that are not as our last build left them, so that they are linked again. */
    void outdateForeign() {
        if (!files.isEmpty()) {
            JsonNode ours = FILE.read(model.buildRoot()).path("stamps");
            for (Path file : files) {
                boolean unused = !ours.path(file.toString()).asText().equals(stampOf(file))
                        && file.toFile().setLastModified(LONG_AGO);
            }
        }
    }

    void noteAsOurs() {
        if (!files.isEmpty()) {
            FILE.write(model.buildRoot(), json -> {
                json.writeObjectFieldStart("stamps");
                for (Path file : files) {
                    json.writeStringField(file.toString(), stampOf(file));
                }
                json.writeEndObject();
            });
        }
    }

    private String stampOf(Path file) {
        return model.configuration() + " "
                + FileStamp.of(file).map(FileStamp::toString).orElse("");
    }
}
