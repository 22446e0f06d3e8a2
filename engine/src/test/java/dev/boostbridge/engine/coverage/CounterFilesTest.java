package dev.boostbridge.engine.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Headers;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CounterFilesTest {
    @TempDir
    Path directory;

    @Test
    void eachPathIsFoundEvenWithoutItsNotes() {
        Path program = new Folder(directory)
                .write("tests", Headers.programWith("/b/größe.gcda", "cannot open %s.gcda", "/b/two.gcda"));

        assertThat(CounterFiles.of(program)).containsExactly(Path.of("/b/größe.gcda"), Path.of("/b/two.gcda"));
    }

    /** The last count puts the path where two reads of the file meet. */
    @ParameterizedTest
    @ValueSource(ints = {1, 400, (1 << 16) - 130})
    void constantsBeforeAPathAreNoPartOfIt(int count) {
        Folder folder = new Folder(directory);
        folder.write("cart.gcno", "");
        Path counter = folder.resolve("cart.gcda");

        assertThat(CounterFiles.of(folder.write("tests", Headers.programWith("\n./0".repeat(count) + counter))))
                .containsExactly(counter);
    }
}
