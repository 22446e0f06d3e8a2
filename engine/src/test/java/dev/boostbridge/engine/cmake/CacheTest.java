package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CacheTest {
    /** CMake itself loses the quotes of a value that begins and ends with one. */
    @Provide
    Arbitrary<Map<String, String>> variables() {
        return Arbitraries.maps(
                        Arbitraries.strings().withChars("aB:-").ofMaxLength(4).map(name -> "V" + name),
                        Arbitraries.strings()
                                .withChars("a =:'\"$\\\t")
                                .ofMaxLength(5)
                                .filter(value -> !value.matches("'.*'")))
                .ofMinSize(20)
                .ofMaxSize(40);
    }

    @Property(seed = "27", tries = 5)
    void eachValueComesBackAsCMakeWasGivenIt(@ForAll("variables") Map<String, String> variables) throws IOException {
        Folder folder = new Folder(Files.createTempDirectory("cache"));
        StringBuilder lists = new StringBuilder("cmake_minimum_required(VERSION 3.16)\nproject(p NONE)\n");
        variables.forEach((name, value) ->
                lists.append("set(" + Cache.quoted(name) + " " + Cache.quoted(value) + " CACHE STRING \"\")\n"));
        folder.write("CMakeLists.txt", lists.toString());
        try {
            assertThat(Question.ask(new Command(List.of("cmake", "."), folder.path(), Map.of())))
                    .isPresent();

            assertThat(Cache.read(folder.path()).values()).containsAllEntriesOf(variables);
        } finally {
            Folders.delete(folder.path());
        }
    }
}
