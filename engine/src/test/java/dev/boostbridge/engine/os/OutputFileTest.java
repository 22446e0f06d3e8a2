package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
    @ParameterizedTest
    @CsvSource({"10, 0123456789", "4, '01|[... 6 bytes cut ...]|89'"})
    void outputPastTheLimitKeepsItsHeadAndItsTail(int limit, String text, @TempDir Path directory) throws IOException {
        assertThat(OutputFile.text(new Folder(directory).write("out", "0123456789"), limit))
                .isEqualTo(text.replace('|', '\n'));
    }
}
