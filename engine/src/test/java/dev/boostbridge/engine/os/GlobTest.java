package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource({"a?_tests, true", "*_tests, true", "'out [1]/{a,b}', false"})
    void onlyAStarOrAQuestionMarkMakesAPathAGlob(String path, boolean isGlob) {
        assertThat(Glob.isGlob(path)).isEqualTo(isGlob);
    }

    @Test
    void aGlobFollowsALinkByNameButNeverInCircles(@TempDir Path directory) throws IOException {
        Folder folder = new Folder(directory);
        Path tests = folder.write("build/a_tests", "");
        Files.createSymbolicLink(folder.resolve("build/again"), tests.getParent());

        assertThat(Glob.expand(folder.path(), "**/?_tests")).containsExactly(tests);
        assertThat(Glob.expand(folder.path(), "build/*/a_*")).containsExactly(folder.resolve("build/again/a_tests"));
    }
}
