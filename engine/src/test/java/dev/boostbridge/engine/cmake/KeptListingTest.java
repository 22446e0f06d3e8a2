package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.os.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptListingTest {
    @TempDir
    Path directory;

    private Path program;

    @BeforeEach
    void createProgram() throws IOException {
        program = Files.createFile(directory.resolve("cart_tests"));
    }

    private KeptListing declaring(String text, String... options) throws IOException {
        Files.writeString(directory.resolve(CTestListing.TEST_FILE), text.replace("PROGRAM", program.toString()));
        List<String> words =
                Stream.concat(Stream.of("ctest"), Stream.of(options)).toList();
        return new KeptListing(new Command(words, directory, Map.of()), KeptListing.declarationsIn(List.of(directory)));
    }

    private KeptListing keeping(String text) throws IOException {
        KeptListing kept = declaring(text);
        kept.keep(("{\"tests\": [{\"command\": [\"" + program + "\"]}]}").getBytes(UTF_8));
        return kept;
    }

    @Test
    void itHoldsUntilTheFilesTheWordsOrAProgramChange() throws IOException {
        String plain = "add_test(a \"PROGRAM\")";
        KeptListing kept = keeping(plain);
        assertThat(declaring(plain).read()).isPresent();
        assertThat(declaring(plain.replace("(a", "(b")).read()).isEmpty();
        assertThat(declaring(plain, "-C", "Release").read()).isEmpty();
        Files.delete(program);
        assertThat(kept.read()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "include(\"more.cmake\")\nadd_test(a \"PROGRAM\")",
                "add_test(a \"PROGRAM\" \"$ENV{X}\")",
                "add_test(a \"cart_tests\")"
            })
    void nothingIsKeptThatCouldComeOutDifferently(String text) throws IOException {
        assertThat(keeping(text).read()).isEmpty();
    }

    @Test
    void aDamagedFileIsNoAnswer() throws IOException {
        KeptListing kept = keeping("add_test(a \"PROGRAM\")");
        Path file = directory.resolve("boost-test-entries.json");
        Files.writeString(file, Files.readString(file).replace("]}]}", ""));
        assertThat(kept.read()).isEmpty();
    }
}
