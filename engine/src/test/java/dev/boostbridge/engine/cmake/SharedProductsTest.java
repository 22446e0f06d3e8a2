package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.config.Setting;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedProductsTest {
    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void whatAnotherBuildHasOverwrittenIsLinkedAgainAndNothingElse(String generator, @TempDir Path directory) {
        CopyingProject project = new CopyingProject(directory, generator, """
                set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_SOURCE_DIR}/bin)
                module(cart main.c)
                add_custom_command(TARGET cart POST_BUILD COMMAND echo $<CONFIG> >> ${CMAKE_SOURCE_DIR}/linked)
                """);

        for (String type : new String[] {"Release", "Release", "Debug", "Release", "Release"}) {
            project.properties.put(Setting.BUILD_TYPE.key(), type);
            assertThat(project.binaries("")).containsExactly("cart");
        }

        assertThat(directory.resolve("linked")).hasContent("Release\nDebug\nRelease");
    }
}
