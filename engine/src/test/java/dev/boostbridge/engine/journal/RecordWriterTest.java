package dev.boostbridge.engine.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.model.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordWriterTest {
    private static void write(Path file) {
        new RecordWriter(file, path -> path, true, Notices.NONE).close();
    }

    @Test
    void itReplacesAnEmptyFileOrARecordButNoSource(@TempDir Path directory) throws IOException {
        Path source = Files.writeString(directory.resolve("shop.cpp"), "int main() {}");
        Path record = Files.createFile(directory.resolve("1.run"));

        write(record);
        write(record);
        assertThatThrownBy(() -> write(source)).hasMessageContaining("which is no record");

        assertThat(RunRecord.read(record).state()).isEqualTo(RunRecord.State.SEALED);
        assertThat(source).hasContent("int main() {}");
    }
}
