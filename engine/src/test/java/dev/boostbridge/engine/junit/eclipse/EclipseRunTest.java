package dev.boostbridge.engine.junit.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.junit.FakeDescriptor;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.select.Query;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

class EclipseRunTest {
    private Folder folder;
    private Trial trial;
    private Path source;
    private Inventory inventory;

    @BeforeEach
    void writeSources(@TempDir Path directory) {
        folder = new Folder(directory);
        trial = new Trial(directory.resolve("unused"), directory);
        folder.write("checks.hpp", "void check();");
        source = folder.write("shop.cpp", "#include \"checks.hpp\"" + "\n".repeat(9));
        inventory = new Inventory(
                List.of(Trees.module(
                        "shop",
                        Stream.of("Cart/adds:2", "Tax/adds:4", "file:5", "rows/:6", "rows/_0:6")
                                .map(unit -> unit.replace(":", " at=" + source + ":"))
                                .toArray(String[]::new))),
                List.of());
    }

    @Test
    void eachLineBelongsToAMethodOfItsOwnUnitThoughNamesRepeat() {
        folder.write(".classpath", "<classpathentry path=\"target/generated-test-sources/boost-test-mirrors\"/>");

        Mirrors mirrors = EclipseRun.mirrors(trial.workspace(), inventory).orElseThrow();

        assertThat(IntStream.rangeClosed(1, 7)
                        .mapToObj(line -> mirrors.memberAt(new Location(source.toString(), line))
                                .orElseThrow()
                                .method()))
                .containsExactly("file", "adds", "adds", "Tax_adds_", "file_", "rows", "rows");
        assertThat(mirrors.memberAt(new Location("/elsewhere/shop.cpp", 2))).isEmpty();
        assertThat(trial.notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {".classpath", "no eclipse project"})
    void untilTheMirrorsAreOnTheBuildPathTheyAreOnlyWrittenHeadersToo(String file) {
        folder.write(file, "<classpath/>");

        assertThat(EclipseRun.mirrors(trial.workspace(), inventory)).isEmpty();
        assertThat(trial.notices).singleElement().asString().contains("Use as Source Folder");
        assertThat(Glob.expand(folder.path(), "target/**/boostmirrors/*"))
                .map(mirror -> mirror.getFileName().toString())
                .containsExactly("checks_hpp.java", "shop_cpp.java");
    }

    @Test
    void aCaseRunsForTheFirstClassThatAsksButAPrerequisiteWhereverItIsNeeded() {
        TestModule module = Trees.module("asked_for_twice", "opens", "adds", "sells needs=opens");
        Function<String, List<Unit>> cases =
                test -> EclipseRun.withoutRepeats(Trees.plan(module, test.split(",", -1)), Query.parse(test))
                        .cases();

        assertThat(cases.apply("opens,adds")).map(Unit::name).containsExactly("opens", "adds");
        assertThat(cases.apply("opens,adds,sells")).map(Unit::name).containsExactly("opens", "sells");
        assertThat(cases.apply("opens,adds"))
                .as("the first class, discovered again")
                .hasSize(2);
    }

    @Test
    void failuresFirstKnowsACaseByItsMirrorsMethod() {
        assertThat(Stream.of(MethodSource.from("m.shop", "adds"), MethodSource.from("m.tax", "adds"), null))
                .map(place -> EclipseRun.failedBefore("sells(m.shop);adds(m.shop)")
                        .test(new FakeDescriptor("[engine:boost-test]", place)))
                .containsExactly(true, false, false);
    }
}
