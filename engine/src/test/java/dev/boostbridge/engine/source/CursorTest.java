package dev.boostbridge.engine.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CursorTest {
    private static final NativeModule LAYOUT = NativeModule.shared("layout");

    @TempDir
    Path directory;

    private static NativeModule knowingOnlyItsFileName() {
        return NativeModule.shared(
                "layout", "-ffile-prefix-map=" + LAYOUT.source().getParent() + "/=");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, LF, false",
        "UTF-8, CRLF, true",
        "UTF-16LE, CRLF, true",
        "UTF-16LE, LF, false",
        "UTF-16BE, LF, true",
        "windows-1252, CR, false"
    })
    void everyMarkedLineSelectsItsUnitsHoweverTheFileIsSaved(String charset, String lineEnd, boolean hasMark)
            throws IOException {
        String text = String.join(lineEnd.replace("CR", "\r").replace("LF", "\n"), LAYOUT.lines())
                .replace("a comment", "größer");
        Files.write(
                Files.createDirectory(directory.resolve("tests")).resolve("layout.cpp"),
                ((hasMark ? "\uFEFF" : "") + text).getBytes(charset));
        Trial trial = new Trial(knowingOnlyItsFileName(), directory);
        Inventory inventory = trial.inventory();
        TestTree tree = inventory.modules().get(0).tree();
        List<String> lines = LAYOUT.lines();
        for (int line = 2; line <= lines.size(); line++) {
            String[] parts = lines.get(line - 1).split("// => ", -1);
            if (parts.length == 2) {
                List<String> expected = Stream.of(parts[1].split(", ", -1))
                        .map(path -> path.equals("all")
                                ? tree.master()
                                : tree.find(path).orElseThrow())
                        .flatMap(unit -> unit.cases().stream())
                        .map(Unit::path)
                        .toList();
                assertThat(Trial.paths(trial.workspace().select(inventory, Query.parse("tests\\layout.cpp:" + line))))
                        .as("line %d", line)
                        .isEqualTo(expected);
            }
        }
    }

    /** The times are set, since files written one after the other often get the same tick of the clock. */
    @ParameterizedTest
    @CsvSource({"-2, 0", "0, 0", "2, 1"})
    void onlyASourceNewerThanItsBinaryIsWarnedAbout(int secondsAfterTheBinary, int warnings) throws IOException {
        NativeModule bare = knowingOnlyItsFileName();
        Instant built = Files.getLastModifiedTime(bare.executable()).toInstant();
        Files.setLastModifiedTime(
                Files.copy(LAYOUT.source(), directory.resolve("layout.cpp")),
                FileTime.from(built.plusSeconds(secondsAfterTheBinary)));
        Trial trial = new Trial(bare, directory);
        assertThat(Trial.paths(trial.select("layout.cpp:" + LAYOUT.lineOf("auto text"))))
                .containsExactly("Shapes/literals");
        assertThat(trial.notices)
                .hasSize(warnings)
                .allMatch(notice -> notice.contains("layout is older than its source"));
    }

    @Test
    void aFileSelectsAllItsCasesAndTheyRun() {
        Trial trial = new Trial(LAYOUT, directory).run("layout.cpp");
        assertThat(trial.verdicts()).isEqualTo("P".repeat(13));
        assertThat(trial.notices).isEmpty();
    }

    @Test
    void anUnknownFileListsTheCandidates() {
        assertThat(new Trial(LAYOUT, directory).miss("layuot.cpp:3"))
                .contains("layuot.cpp", LAYOUT.source().toString());
    }

    @Test
    void anAmbiguousFileListsTheCandidates() throws IOException {
        for (String folder : List.of("old", "new")) {
            Files.writeString(Files.createDirectory(directory.resolve(folder)).resolve("twin.cpp"), "");
        }
        assertThat(new Trial(LAYOUT, directory).miss("twin.cpp:1")).contains("old/twin.cpp", "new/twin.cpp");
    }

    @Test
    void aDebuggerStopsAtTheFirstStatement() {
        TestTree tree =
                new Trial(LAYOUT, directory).inventory().modules().get(0).tree();
        assertThat(new Sources()
                        .bodyOf(tree.find("Shapes/literals").orElseThrow(), tree)
                        .line())
                .isEqualTo(LAYOUT.lineOf("auto text"));
        assertThat(new Sources()
                        .bodyOf(tree.find("By hand/Brush__draws").orElseThrow(), tree)
                        .line())
                .isEqualTo(LAYOUT.lineOf("void Brush::draws") + 1);
    }
}
