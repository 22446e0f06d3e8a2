package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.boostbridge.engine.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlobCallsTest {
    private static List<String> callsOf(String file, int frame, String command, String... args) {
        ObjectNode traced = JsonNodeFactory.instance
                .objectNode()
                .put("file", file)
                .put("frame", frame)
                .put("cmd", command);
        Stream.of(args).forEach(traced.putArray("args")::add);
        return GlobCalls.of(traced, List.of(Path.of("/shop"), Path.of("/shop/tests")));
    }

    @Test
    void theOptionsThatChangeWhatIsFoundAreKeptAndAListIsSplit() {
        assertThat(callsOf(
                        "/shop/CMakeLists.txt",
                        1,
                        "FILE",
                        "GLOB_RECURSE",
                        "all",
                        "FOLLOW_SYMLINKS",
                        "LIST_DIRECTORIES",
                        "true",
                        "RELATIVE",
                        "/r",
                        "CONFIGURE_DEPENDS",
                        "a/*;/b/*"))
                .containsExactly(
                        "file(GLOB_RECURSE found FOLLOW_SYMLINKS LIST_DIRECTORIES \"true\" \"/shop/a/*\")",
                        "file(GLOB_RECURSE found FOLLOW_SYMLINKS LIST_DIRECTORIES \"true\" \"/b/*\")");
    }

    @Test
    void withinAFunctionAPatternMayStartAtAnyFolder() {
        assertThat(callsOf("/shop/CMakeLists.txt", 2, "aux_source_directory", "src", "all"))
                .containsExactly("file(GLOB found \"/shop/src/*\")", "file(GLOB found \"/shop/tests/src/*\")");
    }

    @Property(seed = "27", tries = 200)
    void anyPatternStaysOneQuotedArgumentAndNoOtherCommandIsRepeated(
            @ForAll @Chars({'a', '*', '"', '\\', '$', '{', ')', ' ', '\n', '#'}) String pattern) {
        assertThat(callsOf("/shop/CMakeLists.txt", 1, "file", "GLOB", "all", "/" + pattern))
                .singleElement()
                .asString()
                .matches("(?s)file\\(GLOB found \"([^\"\\\\$]|\\\\.)*+\"\\)");
        assertThat(callsOf("/shop/CMakeLists.txt", 1, "file", "REMOVE", "GLOB", pattern))
                .isEmpty();
        assertThat(callsOf("/shop/CMakeLists.txt", 1, "message", "GLOB", "all", pattern))
                .isEmpty();
    }

    @Test
    void theGlobOfAnInstalledPackageDoesNotCount(@TempDir Path directory) throws IOException {
        Folder folder = new Folder(directory);
        String glob = "file(GLOB found *.cmake)";

        assertThat(GlobCalls.scriptsAmong(
                        List.of(
                                folder.write("lib/BoostConfig.cmake", glob),
                                folder.write("common/tests.cmake", glob),
                                folder.write("shop/flags.cmake", "set_property(GLOBAL PROPERTY A 1)")),
                        directory.resolve("shop")))
                .containsExactly("tests.cmake");
    }
}
