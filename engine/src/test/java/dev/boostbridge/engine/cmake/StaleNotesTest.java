package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.os.Glob;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleNotesTest {
    @Test
    void theNotesAndTheObjectOfASourceThatHasLeftItsTargetAreRemoved(@TempDir Path build) {
        Folder folder = new Folder(build);
        Stream.of(
                        "shop.dir/src/kept.cpp.gcno",
                        "shop.dir/src/kept.cpp.o",
                        "shop.dir/gone.cpp.gcno",
                        "shop.dir/gone.cpp.gcda",
                        "shop.dir/gone.cpp.o",
                        "old.dir/kept.cpp.gcno")
                .forEach(file -> folder.write("sub/CMakeFiles/" + file, ""));

        StaleNotes.remove(Models.of(build, Models.target("shop", "EXECUTABLE", true, Path.of("/shop/src/kept.cpp"))));

        assertThat(Glob.expand(build, "**"))
                .map(file -> build.resolve("sub/CMakeFiles").relativize(file).toString())
                .containsExactly("shop.dir/src/kept.cpp.gcno", "shop.dir/src/kept.cpp.o");
    }
}
