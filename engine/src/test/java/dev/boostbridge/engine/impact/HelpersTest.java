package dev.boostbridge.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpersTest {
    @Test
    void theyAreTheProgramsAndLibrariesAmongTheProductsOrInTheLaunchThatHaveNoCases(@TempDir Path top)
            throws IOException {
        World world = new World(top);
        world.buildIn("out");
        world.shell("""
                echo 'int main() {}' >main.c
                cc main.c -o out/tool
                cc main.c -fPIC -shared -o ../libplugin.so
                ln -s ../../libplugin.so out/link
                for copy in out/t ../named ../unnamed; do cp out/tool $copy; done
                echo true >out/script && chmod +x out/script
                cp '%s' out/other_tests
                """.formatted(NativeModule.shared("orchard").executable()));
        world.launch = world.launch.withMoreArgs(List.of("--tool=../named"));
        Helpers helpers = new Helpers(world.inputs().files(), world.layout(), 10);

        assertThat(helpers.of(world.module().binary()).orElseThrow())
                .map(file -> file.getFileName().toString())
                .containsExactlyInAnyOrder("tool", "libplugin.so", "named");
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, false"})
    void moreThanARunMaySpendOnAreADoubt(int most, boolean isInDoubt, @TempDir Path top) throws IOException {
        World world = new World(top);
        world.buildIn("out");
        world.shell("echo 'int main() {}' | cc -xc - -o out/tool; cp out/tool out/other; ln -s tool out/alias");
        world.effort = new Effort(ProjectFiles.MOST, most, Duration.ofSeconds(30));

        assertThat(world.facts().doubts().contains("the build makes too many programs to ask about"))
                .isEqualTo(isInDoubt);
    }
}
