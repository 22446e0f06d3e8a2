package dev.boostbridge.engine.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.CMakeProject;
import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.project.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchTest {
    @TempDir
    Path directory;

    private final BlockingQueue<String> waits = new LinkedBlockingQueue<>();
    private final AtomicBoolean isClosed = new AtomicBoolean();
    private final FakeDisplay display = new FakeDisplay(Path.of("")) {
        @Override
        public void info(String message) {
            if (message.startsWith("Waiting for changes")) {
                waits.add(printed.toString());
            }
        }

        @Override
        public boolean isClosed() {
            return isClosed.get();
        }
    };

    @Test
    @Timeout(120)
    void aSaveThatBreaksACaseIsRunAndTheRunsOwnFilesStartNothing() throws Exception {
        GeneratedTree tree = GeneratedTree.of(directory, List.of("a leaves=run.log"));
        Files.delete(directory.resolve("tree.ran"));
        Path page = directory.resolve("run.html");
        FakeRun.writeGreenPage(page);
        Projects projects = tree.projects().withProperty(Setting.HTML.key(), page.toString());
        CompletableFuture<Integer> code =
                CompletableFuture.supplyAsync(new Watch(projects, List.of(), Setting.Only.CHANGED, display)::run);
        try {
            assertThat(waits.take()).contains("1 passed, 0 failed").hasLineCount(1);
            Files.writeString(tree.file(), "a fails\n");
            assertThat(waits.take()).contains("0 passed, 1 failed");
        } finally {
            isClosed.set(true);
        }

        assertThat(code.get()).isEqualTo(Totals.CLOSED_OUTPUT);
        assertThat(tree.ran()).containsExactly("a", "a");
    }

    @Test
    @Timeout(120)
    void aHeaderElsewhereThatBrokeTheFirstBuildAndAnIgnoredPresetAreWatched() throws Exception {
        Folder folder = new Folder(directory.resolve("project"));
        CMakeProject unused = new CMakeProject(folder.path(), """
                enable_language(C)
                add_library(tax STATIC tax.c)
                add_test(NAME t COMMAND ${t})
                """);
        String presets = """
                {"version": 3, "configurePresets": [{"name": "mine", "generator": "Ninja", "displayName": "%s"}]}
                """;
        folder.write("tax.c", "#include \"../rate.h\"\n");
        folder.write("../rate.h", "oops\n\n!");
        folder.write("CMakeUserPresets.json", presets.formatted("one"));
        folder.write(".gitignore", "CMakeUserPresets.json");
        folder.write("boost-test.toml", "cmake.preset = 'mine'");
        assertThat(NativeModule.execute(
                        new ProcessBuilder("git", "init", "-q", folder.path().toString())))
                .isZero();
        CompletableFuture<Integer> code = CompletableFuture.supplyAsync(new Watch(
                GeneratedTree.projectsIn(folder.path()), List.of("five"), Setting.Only.CHANGED, display)::run);
        try {
            assertThat(waits.take()).doesNotContain("passed");
            folder.write("../rate.h", "");
            assertThat(waits.take()).contains("1 passed");
            folder.write("CMakeUserPresets.json", presets.formatted("two"));
            assertThat(waits.take()).contains("0 passed");
        } finally {
            isClosed.set(true);
        }

        assertThat(code.get()).isEqualTo(Totals.CLOSED_OUTPUT);
    }

    @Test
    @Timeout(120)
    void theCacheAndAHelpersLibraryElsewhereAreWatched() throws Exception {
        Folder folder = new Folder(directory.resolve("project"));
        CMakeProject unused = new CMakeProject(folder.path(), """
                enable_language(C)
                add_executable(helper helper.c)
                target_link_directories(helper PRIVATE ..)
                target_link_libraries(helper rate)
                add_test(NAME t COMMAND ${t})
                set_tests_properties(t PROPERTIES ENVIRONMENT FAILS=${BROKEN})
                """);
        folder.write("helper.c", "int rate(); int main() { return rate(); }");
        String library = "echo 'int rate() { return %d; }' | cc -xc - -fPIC -shared -o new && mv new librate.so";
        shell(library.formatted(0));
        CompletableFuture<Integer> code = CompletableFuture.supplyAsync(new Watch(
                GeneratedTree.projectsIn(folder.path()), List.of("five"), Setting.Only.CHANGED, display)::run);
        try {
            assertThat(waits.take()).contains("1 passed").hasLineCount(1);
            shell(library.formatted(1));
            assertThat(waits.take().lines()).last().asString().contains("1 passed");
            shell("echo BROKEN:STRING=five >>project/target/cmake/Debug/CMakeCache.txt");
            assertThat(waits.take()).contains("1 failed");
        } finally {
            isClosed.set(true);
        }

        assertThat(code.get()).isEqualTo(Totals.CLOSED_OUTPUT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo more >seed",
                "touch project/local.ini",
                "touch project/corpus/b.txt",
                "touch elsewhere/deep/b.txt"
            })
    @Timeout(120)
    void soIsWhatAFixtureNamesAndANewFileThatAnEntryOrAGlobAsksFor(String save) throws Exception {
        Folder folder = new Folder(directory.resolve("project"));
        CMakeProject unused = new CMakeProject(folder.path(), """
                file(GLOB samples corpus/[a-z].txt)
                file(GLOB_RECURSE more ../elsewhere/*.txt)
                file(GLOB_RECURSE all *.log *.jsonl)
                add_test(NAME fill COMMAND sh -c "date +%N >run.log" ${CMAKE_SOURCE_DIR}/../seed WORKING_DIRECTORY ${CMAKE_SOURCE_DIR})
                add_test(NAME t COMMAND ${t})
                set_tests_properties(fill PROPERTIES FIXTURES_SETUP data)
                set_tests_properties(t PROPERTIES FIXTURES_REQUIRED data
                  ENVIRONMENT "INI=${CMAKE_SOURCE_DIR}/local.ini;SAMPLES=$<JOIN:${samples};${more},:>")
                """);
        shell("""
                mkdir -p project/corpus elsewhere/deep; touch seed project/run.log
                git init -q project; printf 'corpus\\n*.ini\\n*.log' >project/.gitignore
                """);
        CompletableFuture<Integer> code = CompletableFuture.supplyAsync(new Watch(
                GeneratedTree.projectsIn(folder.path()), List.of("five"), Setting.Only.CHANGED, display)::run);
        try {
            assertThat(waits.take()).contains("passed").hasLineCount(1);
            assertThat(waits.poll(3, TimeUnit.SECONDS))
                    .as("a round for the run's own log or record")
                    .isNull();
            shell(save);
            assertThat(waits.poll(30, TimeUnit.SECONDS))
                    .isNotNull()
                    .hasLineCount(2)
                    .doesNotContain("0 passed");
        } finally {
            isClosed.set(true);
        }

        assertThat(code.get()).isEqualTo(Totals.CLOSED_OUTPUT);
    }

    private void shell(String commands) {
        assertThat(NativeModule.execute(new ProcessBuilder("sh", "-ec", commands).directory(directory.toFile())))
                .isZero();
    }

    @Test
    void eachWriteBirthAndDeathOfAFileIsSeenOnceAlsoOutsideTheProject(@TempDir Path elsewhere) throws IOException {
        Path old = Files.writeString(directory.toRealPath().resolve("old"), "");
        Path header = Files.writeString(elsewhere.resolve("rate.h"), "");
        try (WatchedFiles files = new WatchedFiles(Map.of())) {
            assertThat(files.follow(
                            List.of(new WatchedFiles.Scope(
                                    Project.of(Configuration.in(directory)),
                                    BuildLayout.NONE,
                                    Set.of(header),
                                    project -> Stream.empty())),
                            Long.MAX_VALUE))
                    .isEmpty();
            Files.writeString(header, "longer");
            Path born = Files.move(old, old.resolveSibling("new"));

            assertThat(files.look())
                    .containsExactlyInAnyOrder(
                            new WatchedFiles.Change(header.toString(), false, false, true),
                            new WatchedFiles.Change(born.toString(), true, false, true),
                            new WatchedFiles.Change(old.toString(), false, true, true));
            assertThat(files.look()).isEmpty();

            Files.writeString(header, "longer");
            Files.writeString(old.resolveSibling(".new.swp"), "");
            assertThat(files.look())
                    .as("the same bytes, and an editor's own file")
                    .isEmpty();
        }
    }

    @Test
    void aTrackedFileIsNoEditorsScratchWhateverItsName() throws IOException {
        Path tracked = Files.writeString(directory.toRealPath().resolve("rates~"), "");
        shell("git init -q; git add -f rates~");
        try (WatchedFiles files = new WatchedFiles(Map.of())) {
            files.follow(
                    List.of(new WatchedFiles.Scope(
                            Project.of(Configuration.in(directory)),
                            BuildLayout.NONE,
                            Set.of(),
                            project -> Stream.empty())),
                    Long.MAX_VALUE);
            shell("echo 19 | tee rates~ >zones~");

            assertThat(files.look()).map(WatchedFiles.Change::file).containsExactly(tracked.toString());
        }
    }
}
