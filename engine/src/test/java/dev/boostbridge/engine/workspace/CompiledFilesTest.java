package dev.boostbridge.engine.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompiledFilesTest {
    @Test
    void withoutCMakeTheSourcesOfTheCasesAndTheirHeadersAreCompiledButNoDataFileThatACaseGivesAsItsPlace(
            @TempDir Path directory) throws IOException {
        Folder folder = new Folder(directory.toRealPath());
        Path source = folder.write("shop.cpp", "#include \"rates.hpp\"\n");
        Path header = folder.write("rates.hpp", "");
        Path data = folder.write("samples.csv", "");
        Inventory inventory =
                new Inventory(List.of(Trees.module("shop", "a at=" + source + ":1", "b at=" + data + ":1")), List.of());

        BuildInputs inputs =
                new BuildFiles(Project.of(Configuration.in(directory)), inventory, List.of(), new Sources()).inputs();

        assertThat(inputs.compiled()).containsExactlyInAnyOrder(source, header);
        assertThat(inputs.built()).as("the executable lies outside the project").isEmpty();
    }
}
