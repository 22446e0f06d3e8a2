package dev.boostbridge.engine.listing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListerTest {
    @TempDir
    Path directory;

    private static String complaint(Trial trial) {
        Inventory inventory = trial.inventory();
        assertThat(inventory.modules()).isEmpty();
        return inventory.broken().get(0).message();
    }

    private Trial patched(UnaryOperator<String> change) throws IOException {
        return patched(NativeModule.shared("mishaps"), change);
    }

    private Trial patched(NativeModule module, UnaryOperator<String> change) throws IOException {
        Path copy = Files.writeString(
                directory.resolve("patched"),
                change.apply(Files.readString(module.executable(), ISO_8859_1)),
                ISO_8859_1);
        assertThat(copy.toFile().setExecutable(true)).isTrue();
        return new Trial(copy, directory);
    }

    @Test
    void namesWhyABinaryCannotStart() throws IOException {
        assertThat(complaint(new Trial(directory.resolve("absent"), directory))).contains("absent", "no such file");
        assertThat(complaint(new Trial(Files.createFile(directory.resolve("plain")), directory)))
                .contains("chmod");
        assertThat(complaint(new Trial(Path.of("/bin/true"), directory))).contains("does not look like a Boost.Test");
        assertThat(complaint(new Trial(Path.of("/bin/true"), directory).wrapper("no-such-wrapper")))
                .contains("no-such-wrapper");
        assertThat(complaint(patched(bytes -> bytes.replace("libboost_unit", "libboost_gone"))))
                .contains("shared library libboost_gone");
        assertThat(complaint(patched(bytes -> bytes.substring(0, 18) + (char) 22 + bytes.substring(19))))
                .contains("another architecture", "s390");
    }

    @Test
    void namesWhyABinaryCannotBeListed() throws IOException {
        NativeModule mishaps = NativeModule.shared("mishaps");
        assertThat(complaint(new Trial(mishaps, directory).env("MISHAP", "start-up exits")))
                .contains("trouble in start-up");
        assertThat(complaint(new Trial(mishaps, directory)
                        .env("MISHAP", "start-up hangs")
                        .set(Setting.LIST_TIMEOUT, "300ms")))
                .contains("timed out", "boost.test.listTimeout");
        assertThat(complaint(new Trial(mishaps, directory).options("--no_such_thing")))
                .contains("no_such_thing");
        assertThat(complaint(GeneratedTree.of(directory, List.of()).trial())).contains("empty");
        assertThat(complaint(
                        GeneratedTree.of(directory, List.of("twin", "twin")).trial()))
                .contains("twin");
        assertThat(complaint(GeneratedTree.of(directory, List.of("s/".repeat(Limits.DEPTH + 1) + "deep"))
                        .trial()))
                .contains("nested deeper");
    }

    @Test
    void aBoostWithoutTheListingAndTheLoggersIsTooOld() throws IOException {
        NativeModule headerOnly = NativeModule.compile("linkage", "-DAUTOMATIC", "-DHEADER_ONLY", "-s");
        assertThat(complaint(patched(
                        headerOnly,
                        bytes -> bytes.replace("list_content", "lost_content")
                                .replace("LIST_CONTENT", "LOST_CONTENT")
                                .replace("BOOST_TEST_LOGGER", "BOOST_TEST_LOGGEX")
                                .replace("log level and sink", "log level and sank"))))
                .contains("too old", "with Boost 1.61 or earlier", "1.68 or later");
        assertThat(complaint(patched(
                        headerOnly,
                        bytes -> bytes.replace("list_content", "lost_content")
                                .replace("LIST_CONTENT", "LOST_CONTENT")
                                .replace("LIST_CONTENT", "LOST_CONTENT")
                                .replace("It allows to easily redirect", "it allows to easily redirect"))))
                .contains("with Boost 1.62 to 1.67");
        assertThat(complaint(new Trial(headerOnly, directory).options("--no_such_thing")))
                .doesNotContain("too old");
    }

    @Test
    void readsLabelsAndDescriptions() {
        Trial trial = new Trial(NativeModule.shared("orchard"), directory);
        TestModule module = trial.inventory().modules().get(0);
        Unit blossom = module.tree().find("Trees/blossom").orElseThrow();
        assertThat(blossom.labels()).containsExactly("outdoor", "quick");
        assertThat(trial.workspace().descriptions(module)).isEqualTo(Map.of(blossom, "in spring"));
    }
}
