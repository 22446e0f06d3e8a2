package dev.boostbridge.engine.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.BoostCase;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Folders;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StubSourcesTest {
    @Test
    void anyNameCompilesAndComesBackAsItWas(@TempDir Path directory) throws Exception {
        List<String> names = List.of(
                "plain", "class", "wait", "_", "0", "a b", "a_b", "\"; } /* \\u000a \\", "größe", "x".repeat(300));
        TestTree.Builder tree = new TestTree.Builder("m");
        for (String suiteName : List.of("Suite", "suite", "var", "Object", "dev", "a b")) {
            Unit suite =
                    tree.add(tree.master(), new Unit.Traits(suiteName, true, Location.UNKNOWN, true, 0, List.of()));
            names.forEach(name -> tree.add(
                    suite, new Unit.Traits(name, false, new Location("C:\\users\n}.cpp", 1), true, 0, List.of())));
        }
        TestModule module = TestModule.whole(
                Binary.of("new", directory, Launch.in(directory)), tree.build(), UnaryOperator.identity());
        Map<String, String> sources = StubSources.of(module);
        List<String> arguments = new ArrayList<>(List.of(
                "-nowarn",
                "-cp",
                Path.of(BoostCase.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString()));
        sources.forEach((name, source) -> {
            Path file = directory.resolve(name.replace('.', '/') + ".java");
            Folders.replace(file, source.getBytes(UTF_8));
            arguments.add(file.toString());
        });
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();

        List<String> paths = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
            for (String name : sources.keySet()) {
                Stream.of(loader.loadClass(name).getDeclaredMethods())
                        .forEach(method ->
                                paths.add(method.getAnnotation(BoostCase.class).path()));
            }
        }
        assertThat(paths)
                .containsExactlyInAnyOrderElementsOf(
                        module.tree().cases().stream().map(Unit::path).toList());
    }
}
