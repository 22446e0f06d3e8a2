package dev.boostbridge.engine.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Manifest;
import dev.boostbridge.engine.os.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptFilesTest {
    private static final Map<String, KeptFiles.Reading> INDEX = Map.of("/shop/maße", new KeptFiles.Reading(-1, 2));
    private static final Manifest MANIFEST = new Manifest(Map.of("/shop/Aa", 1L, "/shop/BB", 2L));

    @TempDir
    Path directory;

    @Test
    void aTableComesBackWholeOrIfItIsCutAnywhereNotAtAll() throws IOException {
        KeptFiles kept = new KeptFiles(directory);
        kept.keepIndex(INDEX);
        long id = kept.keep(MANIFEST);
        assertThat(kept.index()).isEqualTo(INDEX);
        assertThat(kept.manifest(id)).contains(MANIFEST);

        for (Path file : Glob.expand(directory, "files/*")) {
            byte[] whole = Files.readAllBytes(file);
            for (int length = 0; length < whole.length; length++) {
                Files.write(file, Arrays.copyOf(whole, length));
                assertThat(
                                file.endsWith("index")
                                        ? kept.index().isEmpty()
                                        : kept.manifest(id).isEmpty())
                        .isTrue();
            }
        }
        assertThat(kept.manifest(kept.keep(MANIFEST))).as("it is written anew").contains(MANIFEST);
    }

    @Test
    void twoFilesThatExchangeTheirContentsGiveAnotherId() {
        assertThat(new Manifest(Map.of("/shop/Aa", 2L, "/shop/BB", 1L)).id()).isNotEqualTo(MANIFEST.id());
    }

    @Test
    void onlyTheManifestsThatWereUsedLastStay() throws IOException {
        KeptFiles kept = new KeptFiles(directory);
        long inUse = kept.keep(MANIFEST);
        for (long other = 0; other < 40; other++) {
            for (Path file : Glob.expand(directory, "files/*")) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(0));
            }
            assertThat(kept.manifest(inUse)).isPresent();
            kept.keep(new Manifest(Map.of("/shop/rates", other)));
        }

        assertThat(Glob.expand(directory, "files/*")).hasSize(32);
    }
}
