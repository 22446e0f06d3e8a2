package dev.boostbridge.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        Helpers helpers = new Helpers(world.inputs().files(), world.layout());

        assertThat(helpers.of(world.module().binary()))
                .map(file -> file.getFileName().toString())
                .containsExactlyInAnyOrder("tool", "libplugin.so", "named");
    }
}
