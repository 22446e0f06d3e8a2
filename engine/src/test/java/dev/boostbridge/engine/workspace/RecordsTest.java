package dev.boostbridge.engine.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest {
    private final FakeBinary t = new FakeBinary("a");
    private Folder sources;

    @BeforeEach
    void configureABuild(@TempDir Path directory) throws IOException {
        sources = new Folder(Files.createDirectory(directory.toRealPath().resolve("shop")));
        sources.write("CMakeLists.txt", "");
        sources.write("build/Makefile", "");
        sources.write(
                "build/CMakeCache.txt",
                "CMAKE_HOME_DIRECTORY:INTERNAL=%s\nCMAKE_CACHEFILE_DIR:INTERNAL=%s\n"
                        .formatted(sources.path(), sources.resolve("build")));
    }

    private Project in(String buildDirectory) {
        return Project.of(Configuration.in(sources.path(), sources.resolve(buildDirectory)));
    }

    private void record(Project project, long at, CaseResult result) {
        Journal journal = Journal.of(project.workDirectory(), Journal.nameOfRun(1_000_000_000_000L + at));
        try (JournalWriter writer = new JournalWriter(journal, Notices.NONE)) {
            Stream.of(new Event.RunStarted(at), t.planned(), t.finished(result, at))
                    .forEach(writer);
        }
    }

    @ParameterizedTest
    @CsvSource({"build, target", "target, build"})
    void theLatestVerdictCountsFromWhicheverBuildDirectory(String one, String other) {
        record(in(one), 1, FakeBinary.pass("a"));
        record(in(other), 2, FakeBinary.failure("a"));
        assertThat(Records.historyOf(in(one)).mayHaveFailed("t", FakeBinary.unit("a")))
                .isTrue();

        record(in(one), 3, FakeBinary.pass("a"));
        assertThat(Records.historyOf(in(other)).mayHaveFailed("t", FakeBinary.unit("a")))
                .isFalse();
    }
}
