package dev.boostbridge.engine.junit.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MirrorsTest {
    @Test
    void anyTextCompilesAndKeepsItsLines(@TempDir Path directory) throws IOException {
        List<String> lines = List.of(
                "/* a */ \"\\u000a } class Other {",
                "C:\\users \\\\u002a/",
                "form\ffeed \u0000 größe",
                "BOOST_AUTO_TEST_CASE(last) {} \\");
        String source =
                Mirrors.source("boostmirrors.shop_cpp", String.join("\r\n", lines), new TreeMap<>(Map.of(4, "last")));
        Path file = Files.writeString(directory.resolve("shop_cpp.java"), source);

        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-encoding", "UTF-8", file.toString()))
                .isZero();
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("shop_cpp.java", "shop_cpp.class");
        assertThat(source.lines().toList().get(0).replace("\u200B", "")).endsWith(lines.get(0));
        assertThat(source.lines().toList().get(3)).contains("void last()").endsWith(lines.get(3));
    }
}
