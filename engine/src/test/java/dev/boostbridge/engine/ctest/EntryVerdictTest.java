package dev.boostbridge.engine.ctest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.model.CTestEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryVerdictTest {
    @ParameterizedTest
    @CsvSource({
        "WILL_FAIL=ON, 201, '', Excused",
        "WILL_FAIL=ON, 0, '', Accused",
        "SKIP_CODE=77, 77, '', Skipped",
        "SKIP_CODE=77, 1, '', Failed",
        "SKIP=no gpu, 1, no gpu, Skipped",
        "FAIL=leak, 0, a leak, Accused",
        "FAIL=leak, 0, fine, Passed",
        "PASS=ok, 0, bad, Accused",
        "PASS=ok, 201, ok, Excused"
    })
    void followsCTest(String property, int exitCode, String output, String judgement) {
        CTestEntry entry = Entries.entry("e", "t", property);
        assertThat(EntryVerdict.of(entry, exitCode, false, output).getClass().getSimpleName())
                .isEqualTo(judgement);
        assertThat(EntryVerdict.of(entry, exitCode, true, output)).isInstanceOf(EntryVerdict.Failed.class);
    }

    @Test
    void aRepeatedGroupSurvivesLongOutput() {
        assertThat(CMakeRegex.isFound("begin(.|\n)*end", "begin" + "x\n".repeat(500_000) + "end"))
                .isTrue();
    }

    @Test
    void expressionsMeanWhatTheyMeanToCMake(@TempDir Path directory) throws IOException {
        Random random = new Random(5);
        List<String> atoms = List.of(
                "a", "b", "d", ".", "\\d", "\\.", "{", "2}", "[ab]", "[^a]", "[a-d]", "[]a]", "[\\]", "[a-]", "(a|b)",
                "\n", "a*", "b+", ".?");
        StringBuilder script = new StringBuilder();
        StringBuilder ours = new StringBuilder();
        for (int i = 0; i < 2000; i++) {
            String expression = (random.nextInt(4) == 0 ? "^" : "")
                    + random.ints(1 + random.nextInt(3), 0, atoms.size())
                            .mapToObj(atoms::get)
                            .collect(joining())
                    + (random.nextInt(4) == 0 ? "$" : "");
            String text = random.ints(random.nextInt(6), 0, 11)
                    .mapToObj(index -> "abd2.{}]\\-\n".substring(index, index + 1))
                    .collect(joining());
            script.append("if([=[\n" + text + "]=] MATCHES [=[\n" + expression
                    + "]=])\nstring(APPEND r 1)\nelse()\nstring(APPEND r 0)\nendif()\n");
            ours.append(CMakeRegex.isFound(expression, text) ? 1 : 0);
        }
        Files.writeString(
                directory.resolve("match.cmake"),
                "cmake_minimum_required(VERSION 3.16)\n" + script + "file(WRITE theirs ${r})");
        assertThat(NativeModule.execute(new ProcessBuilder("cmake", "-P", "match.cmake").directory(directory.toFile())))
                .isZero();
        assertThat(directory.resolve("theirs")).hasContent(ours.toString());
    }
}
