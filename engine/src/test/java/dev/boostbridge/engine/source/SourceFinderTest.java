package dev.boostbridge.engine.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFinderTest {
    @ParameterizedTest
    @CsvSource({
        "/other/machine/shop/tests/cart.cpp, shop/tests/cart.cpp",
        "C:\\ci\\tax\\tests\\cart.cpp, tax/tests/cart.cpp",
        "/other/tests/cart.cpp, ''",
        "only.cpp, shop/only.cpp"
    })
    void aFileFromAnotherMachineIsTheOneWithTheLongestSharedEndingIfThereIsJustOne(
            String recorded, String found, @TempDir Path directory) throws IOException {
        Folder folder = new Folder(directory);
        Stream.of(
                        "shop/tests/cart.cpp",
                        "tax/tests/cart.cpp",
                        "shop/only.cpp",
                        ".cache/only.cpp",
                        "build/CMakeFiles/only.cpp")
                .forEach(file -> folder.write(file, ""));
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("shop"));

        assertThat(new SourceFinder(Project.of(Configuration.in(directory)))
                        .pathsOf(Trees.binary("shop"))
                        .apply(recorded))
                .isEqualTo(found.isEmpty() ? recorded : folder.resolve(found).toString());
    }
}
