package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.CMakeProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CTestOptionsTest {
    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.strings()
                .withChars("a \t'\"\\")
                .ofMinLength(1)
                .ofMaxLength(6)
                .list()
                .ofMaxSize(5);
    }

    @Property(seed = "27", tries = 300)
    void wordsSurviveEitherQuoteAndEscapes(@ForAll("words") List<String> words) {
        String command = words.stream().map(CTestOptionsTest::spelled).collect(joining(" \t", "run ", " "));

        assertThat(CTestOptions.wordsOf(command).stream().skip(1).toList()).isEqualTo(words);
    }

    private static String spelled(String word) {
        if (!word.contains("'")) {
            return "'" + word + "'";
        }
        return word.contains("\"") ? word.replaceAll("[^a]", "\\\\$0") : '"' + word + '"';
    }

    @Test
    void aPathOfWindowsKeepsItsBackslashes() {
        assertThat(CTestOptions.wordsOf("C:\\bin\\seed.exe db\\ 'a b'"))
                .containsExactly("C:\\bin\\seed.exe", "db\\", "a b");
    }

    @Test
    void aCommandBeforeTheTestsGetsTheWordsThatCTestGivesIt(@TempDir Path directory) throws IOException {
        CMakeProject project = new CMakeProject(directory, """
                add_test(NAME e COMMAND ${t} -t five)
                file(WRITE ${CMAKE_BINARY_DIR}/CTestCustom.cmake
                  [==[set(CTEST_CUSTOM_PRE_TEST [=[sh -c 'printf "<%s>" "$@" >words' sh a\\ b c"d e" 'f'g]=])]==])
                """);
        Path words = directory.resolve("target/cmake/Debug/words");
        project.run("five");
        String ours = Files.readString(words);
        Files.delete(words);

        assertThat(project.passesUnderCTest(1)).isTrue();
        assertThat(words).hasContent(ours);
    }
}
