package dev.boostbridge.engine.coverage;

import static dev.boostbridge.engine.Entries.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs are no Boost.Test modules, since the counters are the compiler's business alone. */
@Tag("matrix")
class CoverageTest {
    private final List<Event> told = new ArrayList<>();
    private final Heard heard = new Heard();
    private Folder folder;
    private Path source;

    @BeforeEach
    void writeSource(@TempDir Path directory) {
        folder = new Folder(directory.resolve("my shop+"));
        source = folder.write("rate.cpp", """
                #ifdef REDUCED
                int rate() { return 7; }
                #else
                int rate() { return 19; }
                #endif
                int main(int count, char**) {
                    if (count > 1)
                        return 1;
                    return rate() == 0;
                }
                """);
    }

    private void execute(String... words) {
        assertThat(Question.ask(new Command(List.of(words), folder.path(), Map.of())))
                .isPresent();
    }

    private Plan compiled(String name, String... flags) {
        Path program = folder.write("build/" + name + "/tests", "");
        execute(Stream.concat(Stream.of("g++", source.toString(), "-o", program.toString()), Stream.of(flags))
                .toArray(String[]::new));
        return Trees.plan(Trees.module(name, "a").withBinary(Binary.of(name, program, Launch.in(folder.path()))));
    }

    private void run(Plan plan) {
        execute(plan.binary().executable().toString());
    }

    private Coverage begin(Plan... plans) {
        return Coverage.begin(Project.of(Configuration.in(folder.path())), List.of(plans), Optional.empty(), heard);
    }

    @Test
    void onlyThisRunCountsAndTwoVariantsOfASourceAddUp() {
        folder.write("build/CMakeCache.txt", "");
        Plan full = compiled("full", "--coverage");
        Plan reduced = compiled("reduced", "--coverage", "-DREDUCED");
        Plan commands = Trees.plan(
                Entries.resolve(Notices.NONE, entry("lint", "linter")).modules().get(1));
        run(full);

        Coverage coverage = begin(full, reduced, commands);
        run(full);
        run(reduced);

        coverage.report(Optional.empty(), told::add);

        assertThat(told)
                .last()
                .isEqualTo(new Event.Covered(source.toString(), Map.of(2, 1L, 4, 1L, 6, 2L, 7, 2L, 8, 0L, 9, 2L)));
        assertThat(folder.resolve("target/site/boost-test-coverage/index.html"))
                .content()
                .contains("rate.cpp");
        assertThat(heard.infos).singleElement().asString().contains("83.3% (5 out of 6)");
    }

    @Test
    void aMissedThresholdFailsTheRunAfterTheReportAndLostCountersGetAWarning() {
        folder.write("gcovr.cfg", "fail-under-line = 99");
        Plan plan = compiled("tests", "--coverage");
        Coverage coverage = begin(plan);
        run(plan);

        assertThatThrownBy(() -> coverage.report(Optional.of("Cart/quits"), told::add))
                .hasMessageContainingAll("misses a threshold", "minimum 99");
        assertThat(told).hasExactlyElementsOfTypes(Event.Noted.class, Event.Covered.class);
        assertThat(heard.warnings).singleElement().asString().contains("may be too low", "Cart/quits");
    }

    @Test
    void aBinaryWithoutCountersOrNotesIsRefusedBeforeItRuns() {
        assertThatThrownBy(() -> begin(compiled("plain"))).hasMessageContaining("is not built for coverage");

        Plan measuring = compiled("measuring", "--coverage");
        Folders.deleteAllBut(folder.path(), ".gcno", Set.of());
        assertThatThrownBy(() -> begin(measuring)).hasMessageContaining("The compiler's notes for");
    }

    @Test
    void aReportThatGcovrCannotMakeFailsTheRunAndLeavesNoOldOne() {
        Path old = folder.write("target/site/boost-test-coverage/index.html", "");
        folder.write("gcovr.cfg", "no-such-option = yes");
        Coverage coverage = begin(compiled("tests", "--coverage"));

        assertThatThrownBy(() -> coverage.report(Optional.empty(), told::add))
                .hasMessageContainingAll("gcovr could not report the coverage", "no-such-option");
        assertThat(old).doesNotExist();
    }
}
