package dev.boostbridge.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotationsTest {
    private final List<String> lines = new ArrayList<>();

    @TempDir
    Path directory;

    private FakeRun run(String... cases) {
        return new FakeRun(Annotations.ofOneRun(new Repository(directory), lines::add), cases);
    }

    private static Fault at(int line) {
        return Fault.of(Fault.Cause.CHECK, new Location("shop.cpp", line), "wrong");
    }

    private static Fault[] sixtyChecks() {
        return Collections.nCopies(60, at(1)).toArray(Fault[]::new);
    }

    private Stream<String> titles() {
        return lines.stream().map(line -> line.replaceAll(".*title=shop#?|::.*", ""));
    }

    @Test
    void eachFailedCaseAndEachBinaryGetsOneBeforeAnyGetsASecond() {
        run("table", "total")
                .finish("table", sixtyChecks())
                .finish("total", at(2))
                .problem(at(3))
                .end();

        assertThat(titles()).hasSize(10).startsWith("table", "total", "", "table");
    }

    @Test
    void casesThatFailAlikeMakeWayForAnotherFailure() {
        List<String> cases = IntStream.range(0, 30).mapToObj(i -> "c" + i).toList();
        FakeRun run = run(Stream.concat(cases.stream(), Stream.of("other")).toArray(String[]::new));

        cases.forEach(name -> run.finish(name, at(1).neverRan("its fixture failed"), at(1)));
        run.finish("other", at(2)).end();

        assertThat(titles()).containsExactly("c0", "other", "c1", "c2", "c3", "c4", "c5", "c6", "c7", "c8");
    }

    @Test
    void theModulesOfABuildShareTheTen() {
        AnnotationQueue queue = new AnnotationQueue();

        for (String name : List.of("first", "second")) {
            new FakeRun(new Results(new Annotations(new Repository(directory), queue, lines::add)), name)
                    .finish(name, sixtyChecks())
                    .end();
        }
        queue.end();

        assertThat(titles()).hasSize(10).startsWith("first", "second", "first");
    }

    @Test
    void aFlakeAndAFindingThatFailsNothingAreWarnings() {
        FakeRun run = run("flake", "leaky", "fine");

        run.flake("flake", at(1), false)
                .finish(run.result("leaky").withWarnings(List.of(at(2))), Tries.ONE)
                .finish("fine")
                .end();

        assertThat(lines)
                .containsExactly(
                        "::warning file=shop.cpp,line=1,title=shop#flake is flaky::wrong",
                        "::warning file=shop.cpp,line=2,title=shop#leaky::wrong");
    }

    @Test
    void aTestsTextStaysOnItsOneLine() {
        run("a,b::c").finish("a,b::c", at(9).withMessage("100%\r\n::stop-commands::x"));

        assertThat(lines)
                .containsExactly(
                        "::error file=shop.cpp,line=9,title=shop#a%2Cb%3A%3Ac::100%25%0D%0A::stop-commands::x");
    }
}
