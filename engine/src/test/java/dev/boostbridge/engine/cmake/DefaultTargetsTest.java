package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultTargetsTest {
    @Test
    void aMakefileMayNameTheFoldersOfTargetsByHashes(@TempDir Path build) throws IOException {
        new Folder(build).write("CMakeFiles/Makefile2", """
                all: .o/11/all
                all: sub\\ dir/all
                sub\\ dir/all: sub\\ dir/.o/22/all
                c : .o/11/rule
                stock: sub\\ dir/.o/22/rule
                spare: .o/33/rule
                .PHONY : .o/33/rule
                """);
        Target[] targets = Stream.of("c", "stock", "spare")
                .map(name -> Models.target(name, "EXECUTABLE", true, Path.of("a.cpp")))
                .toArray(Target[]::new);

        assertThat(DefaultTargets.of(Models.of(build, targets)))
                .map(Target::name)
                .containsExactlyInAnyOrder("c", "stock");
    }
}
